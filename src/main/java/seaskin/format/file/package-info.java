/** Gets at the bytes of files, and tells their kind. */
@NullMarked
package seaskin.format.file;

import org.jspecify.annotations.NullMarked;
