/** Decides and checks everything about a run before its first step. */
@NullMarked
package seaskin.engine.plan;

import org.jspecify.annotations.NullMarked;
