/** Builds schemes and bulk formulas from the settings. */
@NullMarked
package seaskin.config;

import org.jspecify.annotations.NullMarked;
