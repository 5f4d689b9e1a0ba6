/** Mixes by NEMO's generic length scale closure. */
@NullMarked
package seaskin.column.mixing.gls;

import org.jspecify.annotations.NullMarked;
