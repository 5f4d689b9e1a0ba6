/** Parses Fortran namelists, and knows no key. */
@NullMarked
package seaskin.config.namelist;

import org.jspecify.annotations.NullMarked;
