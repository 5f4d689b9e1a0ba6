/** Steps the Snow-Ice-Thermocline (SIT) water column, on plain arrays. */
@NullMarked
package seaskin.column;

import org.jspecify.annotations.NullMarked;
