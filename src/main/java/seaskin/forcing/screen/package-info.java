/**
 * Checks a sample of the values before a run, for faults such as a wrong sign, unit or timestamp.
 */
@NullMarked
package seaskin.forcing.screen;

import org.jspecify.annotations.NullMarked;
