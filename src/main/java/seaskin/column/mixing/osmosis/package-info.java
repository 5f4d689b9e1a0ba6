/** The OSMOSIS boundary layer as NEMO 5.0 runs it in one column. Fluxes are positive upward. */
@NullMarked
package seaskin.column.mixing.osmosis;

import org.jspecify.annotations.NullMarked;
