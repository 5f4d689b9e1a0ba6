package seaskin.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import seaskin.BadInputException;
import seaskin.text.ShellWords;

/** {@code seaskin completion}: a shell script made from the commands' own options. */
final class CompletionCommand extends Command {
  private static final String SHELLS = "bash zsh";

  /** An empty reply falls back on file names. */
  private static final String BASH =
      """
      _seaskin() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} options= valued= choices=
        COMPREPLY=()
        case ${COMP_WORDS[1]} in
      %s  esac
        if [[ $COMP_CWORD == 1 || $before == help ]]; then
          choices='%s help --help --version'
        elif [[ " $valued " == *" $before "* ]]; then
          compopt +o default 2>/dev/null
          return 0
        elif [[ $word == -* ]]; then
          choices=$options
        elif [[ $before == completion ]]; then
          choices='%s'
        fi
        COMPREPLY=($(compgen -W "$choices" -- "$word"))
      }
      complete -o default -F _seaskin seaskin
      """;

  private static final String ZSH =
      """
      _seaskin() {
        local -a choices
        %s
        if (( CURRENT == 2 )) || [[ $words[2] == help ]]; then
          _describe command choices
          return
        fi
        shift words
        (( CURRENT-- ))
        case $words[1] in
      %s  esac
      }
      compdef _seaskin seaskin
      """;

  @Parameter(description = "SHELL")
  List<String> shell = new ArrayList<>();

  CompletionCommand() {
    super(
        "completion",
        "bash|zsh",
        "Print a script for your shell to eval, which completes commands and options",
        List.of("completion bash >> ~/.bash_completion", "completion zsh"));
  }

  @Override
  void execute(Console console, String commandLine) {
    String script =
        switch (String.join(" ", shell)) {
          case "bash" -> bash(Main.commands());
          case "zsh" -> zsh(Main.commands());
          default -> throw new BadInputException("seaskin completion takes one shell: bash or zsh");
        };
    console.out().print(script);
  }

  private static String bash(List<Command> commands) {
    StringBuilder cases = new StringBuilder();
    for (Command command : commands) {
      cases.append("    ").append(command.name);
      cases.append(") options='").append(names(command, option -> true));
      cases.append("' valued='");
      cases.append(
          names(command, option -> !Help.argument(option).isEmpty() && !takesFile(option)));
      cases.append("' ;;\n");
    }
    return BASH.formatted(
        cases, String.join(" ", commands.stream().map(command -> command.name).toList()), SHELLS);
  }

  private static String names(Command command, Predicate<Parameter> wanted) {
    return Help.options(command).stream()
        .filter(wanted)
        .map(option -> String.join(" ", option.names()))
        .collect(Collectors.joining(" "));
  }

  private static boolean takesFile(Parameter option) {
    return Help.argument(option).contains("FILE");
  }

  private static String zsh(List<Command> commands) {
    StringBuilder cases = new StringBuilder();
    for (Command command : commands) {
      List<String> specifications = new ArrayList<>();
      for (Parameter option : Help.options(command)) {
        String argument = Help.argument(option);
        String value =
            argument.isEmpty()
                ? ""
                : ":" + escaped(argument) + (takesFile(option) ? ":_files" : ": ");
        for (String name : option.names()) {
          specifications.add("*" + name + "[" + escaped(Help.meaning(option)) + "]" + value);
        }
      }
      specifications.add(
          command instanceof CompletionCommand ? ":shell:(" + SHELLS + ")" : "*:file:_files");
      cases.append("    ").append(command.name).append(") ");
      cases.append(ShellWords.join("_arguments", specifications)).append(" ;;\n");
    }
    List<String> described =
        commands.stream().map(command -> command.name + ":" + command.purpose).toList();
    return ZSH.formatted(ShellWords.join("choices=(", described) + " )", cases);
  }

  /** Brackets and colons divide the specification of an option in zsh. */
  private static String escaped(String text) {
    return text.replaceAll("[\\[\\]:\\\\]", "\\\\$0");
  }
}
