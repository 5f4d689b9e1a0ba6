/** Reads what lies under the surface: profiles and the sea floor. */
@NullMarked
package seaskin.forcing.profile;

import org.jspecify.annotations.NullMarked;
