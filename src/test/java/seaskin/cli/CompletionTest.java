package seaskin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import seaskin.format.Installed;

class CompletionTest {
  /** What a shell prints when it has read its completion script between two pieces of code. */
  private static List<String> printed(String shell, String before, String after) throws Exception {
    Installed.assume(shell, Files.isExecutable(Path.of("/bin", shell)));
    String script = before + "\n" + Call.of("completion", shell).out() + after;
    Process process =
        new ProcessBuilder("/bin/" + shell, "-c", script).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(text).isZero();
    return text.lines().filter(line -> !line.isEmpty()).toList();
  }

  private static List<String> bash(String line) throws Exception {
    return printed(
        "bash",
        "COMP_WORDS=(seaskin " + line + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))",
        "_seaskin; printf '%s\\n' \"${COMPREPLY[@]}\"");
  }

  @Test
  void bashOffersCommandsThenTheirOwnOptions() throws Exception {
    assertThat(bash("co")).containsExactly("compare", "completion");
    assertThat(bash("help pl")).containsExactly("plot");
    assertThat(bash("run --restart")).contains("--restart-in", "--restart-out");
    assertThat(bash("plot --restart")).isEmpty();
    assertThat(bash("completion z")).containsExactly("zsh");
  }

  @Test
  void bashOffersNoOptionWhereAValueOrAFileBelongs() throws Exception {
    assertThat(bash("run --region -")).isEmpty();
    assertThat(bash("run -o ''")).isEmpty();
    assertThat(bash("run --overwrite --thr")).containsExactly("--threads");
  }

  @Test
  void zshIsGivenEachOptionWithItsMeaningAndArgument() throws Exception {
    assertThat(
            printed(
                "zsh",
                "compdef() { }; _arguments() { print -rl -- $@ }; words=(seaskin run -); CURRENT=3",
                "_seaskin"))
        .contains("*--debug[Show a stack trace on failure]", "*:file:_files")
        .anyMatch(line -> line.matches("\\*--namelist\\[.*]:FILE:_files"))
        .anyMatch(line -> line.endsWith(":QUANTITY=\\[-\\]VARIABLE\\[\\:UNITS\\]: "));
  }

  @Test
  void anotherShellIsRefused() {
    assertThat(Call.of("completion", "fish").err()).contains("bash or zsh");
    assertThat(Call.of("completion").status()).isEqualTo(2);
  }

  @Test
  void everyExampleInTheHelpParses() {
    for (int index = 0; index < Main.commands().size(); index++) {
      assertThat(Main.commands().get(index).examples).isNotEmpty();
      for (String example : Main.commands().get(index).examples) {
        Command command = Main.commands().get(index);
        List<String> words = List.of(example.split(" "));
        assertThat(words.get(0)).isEqualTo(command.name);
        Main.parse(command, words.subList(1, words.size()));
      }
    }
  }
}
