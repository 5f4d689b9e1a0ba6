/** Gives keys their values from namelists and assignments, and checks them. */
@NullMarked
package seaskin.config.settings;

import org.jspecify.annotations.NullMarked;
