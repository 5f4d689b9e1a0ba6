/** Joins each variable's records into a series, and samples it at the run's times and cells. */
@NullMarked
package seaskin.forcing.align;

import org.jspecify.annotations.NullMarked;
