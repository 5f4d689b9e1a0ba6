/** Computes the surface fluxes that the files do not give, on plain arrays. */
@NullMarked
package seaskin.flux;

import org.jspecify.annotations.NullMarked;
