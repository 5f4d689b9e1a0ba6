/** Where a field's values lie on the earth, and how to read them by rows and columns. */
@NullMarked
package seaskin.cf.placement;

import org.jspecify.annotations.NullMarked;
