/** Interpolates or averages a field from one grid to another. */
@NullMarked
package seaskin.forcing.regrid;

import org.jspecify.annotations.NullMarked;
