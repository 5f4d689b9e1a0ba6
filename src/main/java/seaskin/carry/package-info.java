/** What a restart passes from one run to the next, besides the state of the scheme. */
@NullMarked
package seaskin.carry;

import org.jspecify.annotations.NullMarked;
