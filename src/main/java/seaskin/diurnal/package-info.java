/** Steps warm layers and cool skins, on plain arrays. */
@NullMarked
package seaskin.diurnal;

import org.jspecify.annotations.NullMarked;
