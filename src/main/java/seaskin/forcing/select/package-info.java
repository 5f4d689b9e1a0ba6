/** Chooses the variable that supplies each quantity. */
@NullMarked
package seaskin.forcing.select;

import org.jspecify.annotations.NullMarked;
