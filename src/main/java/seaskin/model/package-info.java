/**
 * The model that both runs and hosts use. It owns batching, masks, bulk fluxes, the scheme and the
 * diagnostics, and reads no files.
 */
@NullMarked
package seaskin.model;

import org.jspecify.annotations.NullMarked;
