package seaskin.cli;

import com.beust.jcommander.Parameter;
import java.util.List;

/** A command of {@code seaskin}. JCommander fills in its fields, and help lists them in order. */
abstract class Command {
  @Parameter(names = "--debug", description = "Show a stack trace on failure")
  boolean debug;

  @Parameter(
      names = {"-h", "--help"},
      help = true,
      description = "Show this help")
  boolean help;

  final String name;

  /** What follows the name in a call. */
  String synopsis;

  /** One line on what it does. */
  final String purpose;

  /** Calls that show its use, without the leading "seaskin". */
  List<String> examples;

  Command(String name, String synopsis, String purpose, List<String> examples) {
    this.name = name;
    this.synopsis = synopsis;
    this.purpose = purpose;
    this.examples = examples;
  }

  abstract void execute(Console console, String commandLine);

  /** The line that follows a mistake in a call, and begins the help. */
  String usage() {
    return "Usage: seaskin " + name + " " + synopsis;
  }
}
