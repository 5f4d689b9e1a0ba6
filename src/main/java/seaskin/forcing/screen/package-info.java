/** The guesses from what the values look like, all weighed before a run. */
@NullMarked
package seaskin.forcing.screen;

import org.jspecify.annotations.NullMarked;
