/** Unpacks ZIP and gzip files. */
@NullMarked
package seaskin.format.archive;

import org.jspecify.annotations.NullMarked;
