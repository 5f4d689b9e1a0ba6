/** Carries out a planned run, and keeps its files and checkpoints. */
@NullMarked
package seaskin.engine;

import org.jspecify.annotations.NullMarked;
