package seaskin.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameterized;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The help texts. An option's description may begin with its argument: "FILE: what it is". */
final class Help {
  private static final int MARGIN = 28;
  private static final int WIDTH = 100;

  private Help() {}

  static String overview(List<Command> commands) {
    StringBuilder text = new StringBuilder("Usage: seaskin COMMAND [options]\n\nCommands:\n");
    commands.forEach(command -> text.append(entry(command.name, command.purpose)));
    return text
        + "\nseaskin COMMAND --help lists a command's options, with examples. seaskin --version gives the version.\n";
  }

  static String of(Command command) {
    StringBuilder text =
        new StringBuilder(command.usage() + "\n" + command.purpose + ".\n\nOptions:\n");
    for (Parameter option : options(command)) {
      text.append(
          entry(String.join(", ", option.names()) + " " + argument(option), meaning(option)));
    }
    text.append("\nExamples:\n");
    command.examples.forEach(example -> text.append("  seaskin ").append(example).append('\n'));
    return text.toString();
  }

  /** The options of a command, or of a group of options within it, in the order of the fields. */
  static List<Parameter> options(Object holder) {
    List<Parameter> options = new ArrayList<>();
    for (Parameterized field : Parameterized.parseArg(holder)) {
      if (field.getDelegateAnnotation() != null) {
        options.addAll(options(field.get(holder)));
      } else if (field.getParameter().names().length > 0) {
        options.add(field.getParameter());
      }
    }
    return options;
  }

  /** The name of an option's argument; empty for a switch. */
  static String argument(Parameter option) {
    int colon = option.description().indexOf(": ");
    String start = option.description().substring(0, Math.max(0, colon));
    return start.equals(start.toUpperCase(Locale.ROOT)) ? start : "";
  }

  /** An option's description without its argument. */
  static String meaning(Parameter option) {
    String argument = argument(option);
    return option.description().substring(argument.isEmpty() ? 0 : argument.length() + 2);
  }

  private static String entry(String term, String description) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder("  " + term);
    for (String word : Splitter.on(' ').split(description)) {
      if (line.length() + word.length() >= WIDTH
          || (text.isEmpty() && line.length() == term.length() + 2 && line.length() >= MARGIN)) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(1, MARGIN - line.length()))).append(word);
    }
    return text.append(line).append('\n').toString();
  }
}
