/** Knows the quantities, and each producer's names and habits. */
@NullMarked
package seaskin.forcing.producer;

import org.jspecify.annotations.NullMarked;
