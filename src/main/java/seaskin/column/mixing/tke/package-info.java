/** Mixes by NEMO's TKE closure. */
@NullMarked
package seaskin.column.mixing.tke;

import org.jspecify.annotations.NullMarked;
