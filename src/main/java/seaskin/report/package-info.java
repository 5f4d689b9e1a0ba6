/** Draws maps, series and sections, and sets them in HTML pages. */
@NullMarked
package seaskin.report;

import org.jspecify.annotations.NullMarked;
