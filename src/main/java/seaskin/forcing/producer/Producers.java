package seaskin.forcing.producer;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.StatedUnits;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Meaning;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;

/** Tells who wrote a file, and what its variables mean. */
public final class Producers {
  /** A producer without conventions. */
  public static final Producer ANYONE = new PlainProducer("CF", file -> true, name -> null);

  private static final List<Producer> ALL =
      ImmutableList.<Producer>builder()
          .addAll(Platform.ALL)
          .add(
              new Wrf(),
              new Roms(),
              new Jra3q(),
              new Ncep(),
              new Forecast(),
              new Merra2(),
              new Era5(),
              PlainProducer.OISST,
              PlainProducer.CMIP,
              new Nemo(),
              Platform.TABLE)
          .build();

  /** Spreads, errors, extremes and anomalies, which often keep their quantity's standard name. */
  private static final Pattern LOOK_ALIKE =
      Pattern.compile(
          "(?i).*[_ ](std(ev|dev)?|sd|rms|var(iance)?|err(or)?|unc(ertainty)?|min|max|anom(aly)?|gust|qc|flag|dm)");

  private Producers() {}

  /** The producer of a file as a whole. {@link Authorship} tells that of each variable. */
  public static Producer of(Dataset file) {
    return Authorship.of(file).main();
  }

  /** The producers that could have written a file, in the order in which they are tried. */
  static List<Producer> possible(Dataset file) {
    // Names alone do not make a table a model's output, unless they are ERA5's or MERRA-2's.
    return ALL.stream()
        .filter(
            producer ->
                !file.isTable()
                    || producer.isPlatform()
                    || producer instanceof Era5
                    || producer instanceof Merra2)
        .toList();
  }

  /**
   * What a variable holds: by its producer's conventions, else its standard name, else its name.
   */
  public static @Nullable Meaning meaning(Producer producer, Variable variable) {
    Meaning meaning =
        variable.isGiven("standard_name") ? byStandardName(variable) : unstated(producer, variable);
    if (meaning == null) {
      return null;
    }
    // What the user states outranks every convention.
    meaning = variable.isGiven("units") ? meaning.in("") : meaning;
    return variable.isGiven("positive") ? pointed(meaning, variable) : meaning;
  }

  /** A net flux with the sign that its attribute {@code positive} gives, if it has one. */
  public static Meaning pointed(Meaning meaning, Variable variable) {
    String positive = variable.attributes().text("positive").toLowerCase(Locale.ROOT);
    return meaning.quantity().isNetFlux() && positive.startsWith(meaning.sign() > 0 ? "up" : "down")
        ? meaning.negated()
        : meaning;
  }

  private static @Nullable Meaning unstated(Producer producer, Variable variable) {
    Meaning own = producer.meaning(variable);
    if (own != null) {
      return own;
    }
    Meaning common = producer.isLookAlike(variable) ? null : byConvention(variable);
    return common == null || !objection(variable, common.quantity()).isEmpty() ? null : common;
  }

  /** Why a variable with a quantity's name or standard name is not taken as it; empty if it is. */
  static String objection(Variable variable, Quantity quantity) {
    if (!quantity.isUncertainty() && LOOK_ALIKE.matcher(variable.name()).matches()) {
      return "its name is that of a spread, an extreme or a flag";
    }
    return quantity != Quantity.ICE
            && quantity != Quantity.ICE_THICKNESS
            && variable.attributes().text("cell_methods").contains("where sea_ice")
        ? "its cell_methods say that it holds for the ice alone"
        : "";
  }

  /** What a variable holds in anyone's file: by its standard name, else its name. */
  static @Nullable Meaning byConvention(Variable variable) {
    if (isGhrsstIce(variable)) {
      return Meaning.of(Quantity.ICE).in("1");
    }
    Meaning standard = byStandardName(variable);
    Meaning named = byName(variable);
    if (standard == null && named == null && variable.dataset().isTable()) {
      return ColumnNames.meaning(variable);
    }
    if (standard == null) {
      return named != null && saysSkin(named, variable) ? named.ranked(Meaning.Rank.SKIN) : named;
    }
    if (named == null || named.quantity() != standard.quantity()) {
      // NEMO's own files give qns the standard name of the total flux.
      return named != null && named.quantity() == Quantity.NON_SOLAR ? named : standard;
    }
    boolean closer =
        named.rank() == Meaning.Rank.PREFERRED && standard.rank() == Meaning.Rank.USUAL;
    return standard.usuallyIn(named.usualUnits()).ranked(closer ? named.rank() : standard.rank());
  }

  static @Nullable Meaning byStandardName(Variable variable) {
    Meaning meaning = NameTable.STANDARD.get(variable.attributes().text("standard_name"));
    return meaning != null ? meaning : WaveNames.meaning(variable);
  }

  /** What a variable holds by a common name, as far as its own attributes do not gainsay that. */
  public static @Nullable Meaning byName(Variable variable) {
    Meaning named = NameTable.COMMON.get(variable.name());
    if (named == null) {
      return null;
    }
    return named.quantity() == Quantity.SPECIFIC_HUMIDITY && isRelative(variable)
        ? named.as(Quantity.RELATIVE_HUMIDITY)
        : pointed(named, variable);
  }

  private static boolean isRelative(Variable humidity) {
    return StatedUnits.of(humidity).matches("(?i)%|percent.*")
        || humidity.attributes().text("long_name").matches("(?i).*relative.*");
  }

  /** GHRSST's ice runs from 0 to 1, even where it is labelled percent or in a phrase. */
  private static boolean isGhrsstIce(Variable variable) {
    Attributes attributes = variable.attributes();
    return variable.name().equals("sea_ice_fraction")
        && (attributes.text("units").startsWith("fraction")
            || (variable.type() == ValueType.BYTE && attributes.number("scale_factor", 1) < 0.011));
  }

  /** Monthly means have the timestamp of one hour of the month, and would pass for that hour. */
  static BadInputException monthly(Variable variable, String product) {
    return new BadInputException(
        variable.dataset().name()
            + ": "
            + variable.name()
            + " holds monthly means, which cannot drive a daily cycle. Download "
            + product);
  }

  /** Whether a variable is a skin temperature, whatever it is used as. */
  public static boolean isSkin(Producer producer, Variable variable) {
    Meaning meaning = meaning(producer, variable);
    return meaning == null
        ? saysSkin(Meaning.of(Quantity.SST), variable)
            && Measure.TEMPERATURE.from(variable.attributes().text("units")) != null
        : meaning.rank() == Meaning.Rank.SKIN;
  }

  private static boolean saysSkin(Meaning meaning, Variable variable) {
    return meaning.quantity() == Quantity.SST
        && variable.attributes().text("long_name").toLowerCase(Locale.ROOT).contains("skin");
  }

  /** Whether a variable goes by a usual name for its quantity, which settles a tie. */
  public static boolean hasUsualName(Variable variable) {
    return NameTable.COMMON.get(variable.name()) != null;
  }
}
