/** What a restart hands from one run to the next, beside the state of the scheme. */
@NullMarked
package seaskin.carry;

import org.jspecify.annotations.NullMarked;
