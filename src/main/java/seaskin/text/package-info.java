/** Decodes text files, expands file patterns, and words numbers and misspellings. */
@NullMarked
package seaskin.text;

import org.jspecify.annotations.NullMarked;
