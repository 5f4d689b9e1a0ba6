/** Defines the arrays and attributes that every format is read as and written from. */
@NullMarked
package seaskin.format.dataset;

import org.jspecify.annotations.NullMarked;
