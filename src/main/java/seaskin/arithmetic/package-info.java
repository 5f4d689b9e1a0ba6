/** Numbers in rows: functions that vectorise, conversions, and the tridiagonal solvers. */
@NullMarked
package seaskin.arithmetic;

import org.jspecify.annotations.NullMarked;
