/** Reads the bytes of files, recognises their format, and loads the C libraries. */
@NullMarked
package seaskin.format.file;

import org.jspecify.annotations.NullMarked;
