package seaskin.cf;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Consumer;
import seaskin.BadInputException;
import seaskin.format.dataset.Variable;

/**
 * A guess from the look of a variable's values, which is the weakest kind of evidence. Every such
 * guess takes effect through {@link #raise}, so that each is told and the user can overrule it.
 *
 * @param finding the words that follow the variable's name
 * @param fix a sentence that ends in the options to give; empty if none is known
 */
public record Suspicion(Response response, Variable variable, String finding, String fix) {
  /** Only what no real weather could look like is corrected or refused. */
  public enum Response {
    WARN,
    CORRECT,
    REFUSE
  }

  /** The fix for a file of which a part seems lost. */
  public static final String FETCH_AGAIN = "Fetch or write the file again";

  /** Refuses a variable, unless the user has turned guesses off. */
  public static void refuse(Variable variable, String finding, String fix) {
    new Suspicion(Response.REFUSE, variable, finding, fix).raise(warning -> {});
  }

  /** Warns or refuses, unless the user has turned guesses off. Tells whether the guess stands. */
  @CanIgnoreReturnValue
  public boolean raise(Consumer<String> warnings) {
    if (variable.dataset().overrides().asStated()) {
      return false;
    }
    String text =
        variable.describe()
            + " "
            + finding
            + " (--as-stated overrules this guess)"
            + (fix.isEmpty() ? "" : ". " + fix);
    if (response == Response.REFUSE) {
      throw new BadInputException(text);
    }
    warnings.accept(text);
    return true;
  }
}
