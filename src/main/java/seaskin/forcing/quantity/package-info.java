/** What seaskin can read from a file, and what a variable and its time stamps may mean. */
@NullMarked
package seaskin.forcing.quantity;

import org.jspecify.annotations.NullMarked;
