/** Holds the values of the forcing against what nature can give. */
@NullMarked
package seaskin.forcing.screen;

import org.jspecify.annotations.NullMarked;
