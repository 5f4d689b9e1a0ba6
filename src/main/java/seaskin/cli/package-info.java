/** The command line: its commands, progress and messages. */
@NullMarked
package seaskin.cli;

import org.jspecify.annotations.NullMarked;
