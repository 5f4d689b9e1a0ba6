package seaskin.forcing.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import seaskin.cli.Call;
import seaskin.format.TestFile;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/**
 * Provokes each message that offers an option as a cure, follows it, and wants the right answer.
 */
class CuresTest extends JobFixture {
  private static final Pattern SPELT_OUT =
      Pattern.compile(
          "(--(?:map|set|scheme|sst-depth|attribute|select)) (?:'([^']*)'|([^\\s;']*[^\\s;,.']))");
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"((?:\\\\.|[^\"\\\\\\n])*)\"(\\s*\\+\\s*(?:(?:\\w+\\.)?option\\(|options\\b|new Overrides))?");
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?i).*\\b(give|use|add|with|as in|choose|leave|lower|check)\\b.*(?<![\\w-])--[a-z].*");

  /**
   * Their texts are help, or need what a test cannot have: a file lost in mid-run, another centre's
   * GRIB.
   */
  private static final Pattern EXEMPT =
      Pattern.compile("Help|.*Command|.*Options|.*Keys|Netcdf4Writer|GribProduct");

  private final List<String> said = new ArrayList<>();
  private CureFiles files;

  @TestFactory
  Stream<DynamicTest> everyCureWorks() throws IOException {
    files = new CureFiles(folder);
    return Stream.concat(
        Resources.readLines(getClass().getResource("cures.txt"), StandardCharsets.UTF_8).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> DynamicTest.dynamicTest(line, () -> follow(line.split(" \\| ")))),
        Stream.of(DynamicTest.dynamicTest("no message is left out", this::noMessageIsLeftOut)));
  }

  private List<String> words(String text) {
    return Stream.of(text.split(" "))
        .map(this::word)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private String word(String word) {
    return word.startsWith("@") ? files.get(word.substring(1)).toString() : word.replace('~', ' ');
  }

  private record Outcome(Call call, Path output) {
    /** The warnings and the error, without the summary. */
    List<String> complaints() {
      return call.err()
          .lines()
          .filter(line -> call.status() != 0 || line.contains("warning: "))
          .toList();
    }
  }

  private Outcome call(List<String> words) {
    List<String> all = new ArrayList<>(words);
    if (!all.contains("-o")) {
      all.addAll(List.of("-o", fresh() + (words.get(0).equals("plot") ? ".png" : "")));
    }
    return new Outcome(Call.of(all.toArray()), Path.of(all.get(all.indexOf("-o") + 1)));
  }

  private void follow(String[] parts) {
    List<String> words = words(parts[0]);
    Outcome first = call(words);
    String message = String.join("\n", first.complaints());
    said.add(message);
    assertThat(message).as(parts[0]).contains("--");
    for (String change : parts[1].split(" ")) {
      apply(change, words, message);
    }

    Outcome second = call(words);
    assertThat(second.call.status()).as("%s gives %s", words, second.call.err()).isZero();
    assertThat(second.output).isNotEmptyFile();
    if (!words.get(0).equals("compare") && !parts[0].contains("@nemo36")) {
      assertThat(second.complaints()).as("after %s", words).noneMatch(line -> line.contains("--"));
    }
    assertThat(second.complaints()).isNotEqualTo(first.complaints());
    if (parts.length > 2) {
      String variable = words.get(0).equals("compare") ? "obs" : "sst_skin";
      ToDoubleFunction<Double> filled = value -> value.isNaN() ? 0 : value;
      Function<Outcome, double[]> answer =
          one ->
              Arrays.stream(TestFile.read(one.output, variable))
                  .boxed()
                  .mapToDouble(filled)
                  .toArray();
      assertThat(answer.apply(second))
          .as("after %s", words)
          .containsExactly(answer.apply(call(words(parts[2]))), within(1e-3));
    }
  }

  private void apply(String change, List<String> words, String message) {
    if (change.equals("*")) {
      SPELT_OUT
          .matcher(message)
          .results()
          .forEach(
              option ->
                  words.addAll(
                      List.of(option.group(1), option.group(option.group(2) == null ? 3 : 2))));
    } else if (change.endsWith(">")) {
      int at = words.lastIndexOf(word(change.replace(">", "")));
      boolean hasValue =
          change.startsWith("--") && at + 1 < words.size() && !words.get(at + 1).startsWith("--");
      words.subList(at, at + (hasValue ? 2 : 1)).clear();
    } else if (change.contains(">")) {
      words.set(words.indexOf(word(change.split(">")[0])), word(change.split(">")[1]));
    } else {
      words.add(word(change));
    }
  }

  /** Every text in the source that advises an option must have been said above. */
  private void noMessageIsLeftOut() throws IOException {
    String all = String.join("\n", Iterables.concat(said, files.said));
    List<String> untried = new ArrayList<>();
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
      for (Path source : sources.filter(path -> path.toString().endsWith(".java")).toList()) {
        String name = source.getFileName().toString().replace(".java", "");
        LITERAL
            .matcher(EXEMPT.matcher(name).matches() ? "" : Files.readString(source))
            .results()
            .filter(text -> text.group(2) != null || ADVICE.matcher(text.group(1)).matches())
            .map(text -> text.group(1).replace("\\n", "\n"))
            .filter(text -> !all.contains(text))
            .forEach(text -> untried.add(name + ": " + text));
      }
    }
    assertThat(untried).isEmpty();
  }

  @Test
  void noCureIsOfferedThatWouldOnlyLetNonsensePass() {
    refused(job(SyntheticForcing.usual(1, 48).field("sst", "K", (hour, y, x) -> 5000 + 900 * x)))
        .hasMessageNotContaining("--map");
  }
}
