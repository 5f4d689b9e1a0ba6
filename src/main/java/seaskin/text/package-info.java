/** Decodes text files, expands file patterns, formats numbers, and suggests spellings. */
@NullMarked
package seaskin.text;

import org.jspecify.annotations.NullMarked;
