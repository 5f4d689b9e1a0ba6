/** Zarr stores of versions 2 and 3, in a folder or on a server. */
@NullMarked
package seaskin.format.zarr;

import org.jspecify.annotations.NullMarked;
