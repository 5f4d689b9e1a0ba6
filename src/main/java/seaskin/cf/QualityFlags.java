package seaskin.cf;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.ComputedVariable;
import seaskin.format.dataset.Variable;

/** Tells which values of a field its file flags as unfit for use. For one thread. */
public final class QualityFlags {
  private static final Pattern BAD =
      Pattern.compile(
          "(?i).*(bad|fail|suspect|question|doubt|missing|reject|invalid|spike|out_of).*");

  /**
   * The suffixes of flags on the scale that OceanSITES, Argo, Copernicus, IMOS and QARTOD share.
   */
  private static final List<String> SUFFIXES = List.of("_QC", "_qc", "_qc_agg", "_quality_control");

  /** PMEL's variables end in a code, and their flags in that code plus 5000. */
  private static final Pattern PMEL = Pattern.compile("(?i)[a-z]+_(\\d{2,3})");

  private record Rule(Broadcast flags, DoublePredicate isBad) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Variable field;
  private final SamplingGeometry geometry;
  private final boolean byMode;

  /** {@code byMode} says that the values are those of {@link DataMode#valid}. */
  public QualityFlags(Variable field, boolean byMode) {
    this.field = field;
    this.byMode = byMode;
    geometry = new SamplingGeometry(field);
    Set<String> names =
        new LinkedHashSet<>(Coordinates.words(field.attributes().text("ancillary_variables")));
    SUFFIXES.forEach(suffix -> names.add(field.name() + suffix));
    names.addAll(List.of("POSITION_QC", "TIME_QC", "JULD_QC"));
    if (field.dataset().find("DATA_MODE") != null) {
      names.add("PRES_QC");
    }
    names.stream()
        .map(field.dataset()::find)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(this::addShared);
    addPmel();
    addSamos();
  }

  private void add(Variable flags, DoublePredicate isBad) {
    if (geometry.fits(flags)) {
      rules.add(new Rule(new Broadcast(flags, geometry), isBad));
    }
  }

  private void addShared(Variable flags) {
    double[] values = flags.attributes().numbers("flag_values");
    List<String> meanings = Coordinates.words(flags.attributes().text("flag_meanings"));
    double[] bad =
        IntStream.range(0, Math.min(values.length, meanings.size()))
            .filter(i -> BAD.matcher(meanings.get(i)).matches())
            .mapToDouble(i -> values[i])
            .toArray();
    Variable codes = byMode ? DataMode.valid(flags) : flags.asCodes();
    if (flags.name().startsWith("quality_level")) {
      return;
    }
    if (bad.length > 0) {
      add(codes, flag -> Doubles.contains(bad, flag));
    } else if (values.length == 0 && SUFFIXES.stream().anyMatch(flags.name()::endsWith)) {
      int zero = flags.isNumeric() ? 0 : '0';
      add(
          codes,
          flag ->
              flag == zero + 3
                  || flag == zero + 4
                  || flag == zero + 9
                  || (zero > 0 && isBadLetter(flag)));
    }
  }

  /** 1 to 3 are the highest, the default and adjusted quality. */
  private void addPmel() {
    Matcher code = PMEL.matcher(field.name());
    for (Variable flags : code.matches() ? field.dataset().variables() : List.<Variable>of()) {
      if (flags.name().matches("(?i)Q[a-z]+_" + (5000 + Integer.parseInt(code.group(1))))) {
        add(flags, flag -> flag == 0 || flag > 3);
      }
    }
  }

  /** One string of letters for each time, in which each variable has its place. */
  private void addSamos() {
    Variable letters = field.dataset().find("flag");
    int place = (int) field.attributes().number("qcindex", 0) - 1;
    if (letters != null
        && !letters.isNumeric()
        && letters.shape().length == 2
        && place >= 0
        && place < letters.shape()[1]
        && field.shape().length == 1) {
      Variable codes = letters.asCodes();
      add(
          new ComputedVariable(
              field,
              (box, into) ->
                  codes.read(
                      new int[] {box.origin()[0], place}, new int[] {box.count()[0], 1}, into)),
          QualityFlags::isBadLetter);
    }
  }

  /** In SAMOS's scheme, Z is good, and A, G, I, N, O and R are remarks on a sound value. */
  private static boolean isBadLetter(double code) {
    return code >= 'A' && code <= 'Z' && "ZAGINOR".indexOf((int) code) < 0;
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Which values of a box are flagged. */
  public BitSet bad(Box box) {
    BitSet bad = new BitSet();
    int size = box.size();
    for (Rule rule : rules) {
      double[] flags = rule.flags().read(box);
      for (int i = 0; i < size; i++) {
        if (rule.isBad().test(flags[i])) {
          bad.set(i);
        }
      }
    }
    return bad;
  }

  /** A field's values that hold, with NaN for those that are flagged. Any thread may read it. */
  public static Variable screened(Variable field) {
    Variable valid = DataMode.valid(field);
    QualityFlags flags = new QualityFlags(field, true);
    return flags.isEmpty()
        ? valid
        : new ComputedVariable(
            field,
            (box, into) -> {
              valid.read(box.origin(), box.count(), into);
              synchronized (flags) {
                flags.bad(box).stream().forEach(index -> into[index] = Double.NaN);
              }
            });
  }
}
