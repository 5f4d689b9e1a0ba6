/** Gives the properties of sea water, and of the light in it. */
@NullMarked
package seaskin.seawater;

import org.jspecify.annotations.NullMarked;
