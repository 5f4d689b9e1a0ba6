package seaskin.cf;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.ComputedVariable;
import seaskin.format.dataset.Variable;

/** Tells which values of a field its file flags as unfit for use. For one thread. */
public final class QualityFlags {
  /**
   * The suffixes of flags on the scale that OceanSITES, Argo, Copernicus, IMOS and QARTOD share.
   */
  private static final List<String> SUFFIXES = List.of("_QC", "_qc", "_qc_agg", "_quality_control");

  /** PMEL's variables end in a code, and their flags in that code plus 5000. */
  private static final Pattern PMEL = Pattern.compile("(?i)[a-z]+_(\\d{2,3})");

  /** The codes of a flag variable that give a verdict. */
  private record Rule(Variable flags, DoublePredicate holds, Flag.Verdict verdict) {}

  private record Spread(Rule rule, Broadcast codes) {}

  private final List<Spread> rules = new ArrayList<>();
  private final Variable field;
  private final SamplingGeometry geometry;
  private final boolean byMode;

  /**
   * Takes the flags of the values. {@code byMode} says that those are of {@link DataMode#valid}.
   */
  public QualityFlags(Variable field, boolean byMode) {
    this.field = field;
    this.byMode = byMode;
    geometry = new SamplingGeometry(field);
    add(rules(field, byMode, List.of()));
  }

  /** Adds those of the values' depths. */
  @CanIgnoreReturnValue
  public QualityFlags withDepths() {
    VerticalCoordinate depths = VerticalCoordinate.of(field);
    return depths == null ? this : add(rules(depths.variable(), byMode, List.of()));
  }

  /** Adds those of their depths, positions and times. */
  @CanIgnoreReturnValue
  public QualityFlags withPlaces() {
    Stream.of(Coordinates.latitude(field), Coordinates.longitude(field), Coordinates.time(field))
        .filter(Objects::nonNull)
        .forEach(one -> add(rules(one, false, List.of("POSITION_QC", "TIME_QC"))));
    return withDepths();
  }

  /** Adds the masks that no map of land stands for. */
  @CanIgnoreReturnValue
  public QualityFlags withMasks() {
    return add(
        LandMask.further(field)
            .map(mask -> new Rule(mask.variable(), mask.isSea().negate(), Flag.Verdict.BAD))
            .toList());
  }

  @CanIgnoreReturnValue
  private QualityFlags add(List<Rule> more) {
    more.stream()
        .filter(rule -> geometry.fits(rule.flags))
        .forEach(rule -> rules.add(new Spread(rule, new Broadcast(rule.flags, geometry))));
    return this;
  }

  /**
   * Which values of a platform's time or position are flagged, by flags of their own or the named
   * one.
   */
  public static BitSet ofCoordinate(Variable coordinate, String shared) {
    BitSet bad = new BitSet();
    for (Rule rule : rules(coordinate, false, List.of(shared))) {
      double[] codes =
          rule.flags.size() == coordinate.size() ? rule.flags.readAll() : new double[0];
      IntStream.range(0, codes.length).filter(i -> rule.holds.test(codes[i])).forEach(bad::set);
    }
    return bad;
  }

  private static List<Rule> rules(Variable owner, boolean byMode, List<String> shared) {
    Set<String> names =
        new LinkedHashSet<>(Coordinates.words(owner.attributes().text("ancillary_variables")));
    SUFFIXES.forEach(suffix -> names.add(owner.name() + suffix));
    names.addAll(List.of(owner.name() + "_flag", owner.name() + "_flags"));
    names.addAll(shared);
    List<Rule> rules = new ArrayList<>();
    names.stream()
        .map(owner.dataset()::find)
        .filter(Objects::nonNull)
        .distinct()
        // GHRSST sums its flags up in a level, for which compare has an option.
        .filter(flags -> !flags.name().matches("quality_level.*|l2p_flags"))
        .forEach(
            flags -> addDeclared(flags, byMode ? DataMode.valid(flags) : flags.asCodes(), rules));
    addPmel(owner, rules);
    addSamos(owner, rules);
    return rules;
  }

  private static void addDeclared(Variable flags, Variable codes, List<Rule> rules) {
    Flag flag = new Flag(flags);
    for (Flag.Verdict verdict : List.of(Flag.Verdict.OUT_OF_RANGE, Flag.Verdict.BAD)) {
      DoublePredicate holds = flag.means(meaning -> Flag.verdict(meaning) == verdict);
      if (holds != null) {
        rules.add(new Rule(codes, holds, verdict));
      }
    }
    if (!flag.isDeclared() && SUFFIXES.stream().anyMatch(flags.name()::endsWith)) {
      int zero = flags.isNumeric() ? 0 : '0';
      rules.add(
          new Rule(
              codes,
              code -> code == zero + 3 || code == zero + 4 || code == zero + 9,
              Flag.Verdict.BAD));
      if (!flags.isNumeric() || flags.dataset().isTable()) {
        addLetters(codes, rules);
      }
    }
  }

  /** 1 to 3 are the highest, the default and adjusted quality. */
  private static void addPmel(Variable owner, List<Rule> rules) {
    Matcher code = PMEL.matcher(owner.name());
    for (Variable flags : code.matches() ? owner.dataset().variables() : List.<Variable>of()) {
      if (flags.name().matches("(?i)Q[a-z]+_" + (5000 + Integer.parseInt(code.group(1))))) {
        rules.add(new Rule(flags, flag -> flag == 0 || flag > 3, Flag.Verdict.BAD));
      }
    }
  }

  /** One string of letters for each time, in which each variable has its place. */
  private static void addSamos(Variable owner, List<Rule> rules) {
    Variable letters = owner.dataset().find("flag");
    int place = (int) owner.attributes().number("qcindex", 0) - 1;
    if (letters != null
        && !letters.isNumeric()
        && letters.shape().length == 2
        && place >= 0
        && place < letters.shape()[1]
        && owner.shape().length == 1) {
      Variable codes = letters.asCodes();
      addLetters(
          new ComputedVariable(
              owner,
              (box, into) ->
                  codes.read(
                      new int[] {box.origin()[0], place}, new int[] {box.count()[0], 1}, into)),
          rules);
    }
  }

  /**
   * In SAMOS's scheme Z is good, B is out of bounds, and A, G, I, N, O and R are remarks on a sound
   * value.
   */
  private static void addLetters(Variable codes, List<Rule> rules) {
    rules.add(new Rule(codes, code -> code == 'B', Flag.Verdict.OUT_OF_RANGE));
    rules.add(
        new Rule(
            codes,
            code -> code >= 'A' && code <= 'Z' && "ZABGINOR".indexOf((int) code) < 0,
            Flag.Verdict.BAD));
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Which values of a box are flagged. */
  public BitSet bad(Box box) {
    return bad(box, index -> false);
  }

  /**
   * Which values of a box are flagged, except those that are flagged only as out of range and will
   * be clipped anyway.
   */
  public BitSet bad(Box box, IntPredicate isClipped) {
    BitSet bad = new BitSet();
    int size = box.size();
    for (Spread one : rules) {
      double[] codes = one.codes.read(box);
      for (int i = 0; i < size; i++) {
        if (one.rule.holds.test(codes[i])
            && (one.rule.verdict == Flag.Verdict.BAD || !isClipped.test(i))) {
          bad.set(i);
        }
      }
    }
    return bad;
  }

  /** The field's values that hold, with NaN for those that are flagged. Any thread may read it. */
  public Variable screened(DoublePredicate isClipped) {
    Variable valid = byMode ? DataMode.valid(field) : field;
    return isEmpty()
        ? valid
        : new ComputedVariable(
            field,
            (box, into) -> {
              valid.read(box.origin(), box.count(), into);
              synchronized (this) {
                bad(box, index -> isClipped.test(into[index])).stream()
                    .forEach(index -> into[index] = Double.NaN);
              }
            });
  }
}
