/** Gives each tile its forcing, step by step, on the schedule that the files allow. */
@NullMarked
package seaskin.forcing;

import org.jspecify.annotations.NullMarked;
