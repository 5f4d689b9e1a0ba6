package seaskin.cf;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Variable;

/** A variable that says which values of a field are fit for use. */
public record QualityFlags(Variable variable, DoublePredicate isGood) {
  private static final Pattern BAD =
      Pattern.compile(
          "(?i).*(bad|fail|suspect|question|doubt|missing|reject|invalid|spike|out_of).*");

  /** The flags among a field's ancillary variables; null if there are none. */
  public static @Nullable QualityFlags of(Variable field) {
    for (String name : Coordinates.words(field.attributes().text("ancillary_variables"))) {
      Variable flags = field.dataset().find(name);
      if (flags != null && flags.isNumeric() && !name.startsWith("quality_level")) {
        double[] values = flags.attributes().numbers("flag_values");
        List<String> meanings = Coordinates.words(flags.attributes().text("flag_meanings"));
        double[] bad =
            IntStream.range(0, Math.min(values.length, meanings.size()))
                .filter(i -> BAD.matcher(meanings.get(i)).matches())
                .mapToDouble(i -> values[i])
                .toArray();
        if (bad.length > 0) {
          return new QualityFlags(flags, flag -> !Doubles.contains(bad, flag));
        }
      }
    }
    return null;
  }
}
