/** Makes each of a scheme's inputs from the quantities that the files have. */
@NullMarked
package seaskin.forcing.recipe;

import org.jspecify.annotations.NullMarked;
