package seaskin.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterException;
import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import seaskin.BadInputException;
import seaskin.output.Version;
import seaskin.text.LocalFiles;
import seaskin.text.ShellWords;
import seaskin.text.Spelling;

/**
 * The {@code seaskin} command. Exit status 2 is a mistake in the call or its input, 1 any other
 * failure.
 */
public final class Main {
  private static final int FAILURE = 1;
  private static final int MISTAKE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Java can tell only whether standard input and output are terminals, so the launcher says.
    System.exit(
        execute(
            List.of(arguments),
            new Console(System.out, System.err, Boolean.getBoolean("seaskin.terminal"))));
  }

  static List<Command> commands() {
    return List.of(
        new RunCommand(),
        new InspectCommand(),
        new MergeCommand(),
        new CompareCommand(),
        new PlotCommand(),
        new CompletionCommand());
  }

  static int execute(List<String> arguments, Console console) {
    return status(() -> dispatch(arguments, console), arguments, console);
  }

  /** Does some work, and turns its failure into a message and an exit status. */
  static int status(Runnable work, List<String> arguments, Console console) {
    try {
      work.run();
      return 0;
    } catch (RuntimeException | OutOfMemoryError failure) {
      boolean mistake =
          failure instanceof BadInputException || failure instanceof InvalidPathException;
      console.say("seaskin: error: " + explain(failure, mistake));
      if (arguments.contains("--debug")) {
        console.err().print(LocalFiles.withoutSecrets(Throwables.getStackTraceAsString(failure)));
      }
      return mistake ? MISTAKE : FAILURE;
    }
  }

  private static String explain(Throwable failure, boolean mistake) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory. Give Java more memory, as in SEASKIN_JAVA_OPTS=-Xmx8g, or run a smaller region";
    }
    boolean worded =
        mistake
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException;
    return worded
        ? String.valueOf(failure.getMessage())
        : failure + ". This is a fault in seaskin; --debug shows where";
  }

  private static void dispatch(List<String> arguments, Console console) {
    List<String> words = new ArrayList<>(Lists.transform(arguments, LocalFiles::escaped));
    if (!words.isEmpty() && words.get(0).equals("--debug")) {
      words.remove(0);
    }
    if (words.isEmpty()) {
      throw new BadInputException("no command.\n" + Help.overview(commands()).stripTrailing());
    }
    String first = words.remove(0);
    if (first.equals("--version")) {
      console.out().println("seaskin " + Version.number());
    } else if (Set.of("help", "--help", "-h").contains(first)) {
      console
          .out()
          .print(words.isEmpty() ? Help.overview(commands()) : Help.of(command(words.get(0))));
    } else if (words.contains("--help") || words.contains("-h")) {
      console.out().print(Help.of(command(first)));
    } else {
      Command command = command(first);
      parse(command, words);
      command.execute(
          console,
          ShellWords.join(
              "seaskin",
              arguments.stream()
                  .map(LocalFiles::escaped)
                  .map(LocalFiles::withoutSecrets)
                  .toList()));
    }
  }

  private static Command command(String name) {
    for (Command command : commands()) {
      if (command.name.equals(name)) {
        return command;
      }
    }
    throw new BadInputException(
        "there is no command '"
            + name
            + "'. Choose from "
            + commands().stream().map(command -> command.name).collect(Collectors.joining(", ")));
  }

  static void parse(Command command, List<String> words) {
    JCommander parser = new JCommander(command);
    parser.setExpandAtSign(false);
    Map<String, Boolean> takesValue = new HashMap<>();
    List<Parameter> options = Help.options(command);
    for (Parameter option : options) {
      for (String name : option.names()) {
        takesValue.put(name, !Help.argument(option).isEmpty());
      }
    }
    // JCommander would take an unknown option for an input file, and does not know --option=value.
    List<String> split = new ArrayList<>();
    boolean isValue = false;
    for (String word : words) {
      boolean isOption = !isValue && word.startsWith("-") && word.length() > 1;
      String name = isOption && word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
      if (isOption && !takesValue.containsKey(name)) {
        throw new BadInputException(
            "seaskin "
                + command.name
                + " has no option "
                + name
                + Spelling.nearest(name, takesValue.keySet())
                    .map(near -> "; did you mean " + near + "?")
                    .orElse("; --help lists them"));
      }
      split.addAll(
          name.equals(word) ? List.of(word) : List.of(name, word.substring(name.length() + 1)));
      isValue = isOption && name.equals(word) && takesValue.getOrDefault(name, false);
    }
    if (Boolean.getBoolean("seaskin.joinRepeats")) {
      joinRepeats(parser, split);
    }
    try {
      parser.parse(split.toArray(new String[0]));
      // JCommander takes a field's initial value as the required one.
      for (Parameter option : options) {
        if (option.required() && Collections.disjoint(split, List.of(option.names()))) {
          throw new ParameterException("the option " + option.names()[0] + " is required");
        }
      }
    } catch (ParameterException mistake) {
      throw new BadInputException(mistake.getMessage() + "\n" + command.usage(), mistake);
    }
  }

  /**
   * Python repeats an option for each item of a list, since it cannot know which options take
   * commas.
   */
  private static void joinRepeats(JCommander parser, List<String> words) {
    for (var option : parser.getParameters()) {
      boolean takesOne =
          option.getParameterized().getType() != List.class
              && !Help.argument(option.getParameterAnnotation()).isEmpty();
      int at = takesOne ? words.indexOf(option.getLongestName()) : -1;
      while (at >= 0 && at + 3 < words.size() && words.get(at + 2).equals(words.get(at))) {
        words.set(at + 1, words.get(at + 1) + "," + words.get(at + 3));
        words.subList(at + 2, at + 4).clear();
      }
    }
  }
}
