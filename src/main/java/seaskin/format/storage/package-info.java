/** Turns stored bytes, contiguous or in chunks, into values. */
@NullMarked
package seaskin.format.storage;

import org.jspecify.annotations.NullMarked;
