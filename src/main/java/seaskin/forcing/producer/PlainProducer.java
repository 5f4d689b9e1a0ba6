package seaskin.forcing.producer;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Meaning;
import seaskin.quantity.Quantity;

/** A producer that follows CF, except in what some of its names mean. */
record PlainProducer(
    String name, Predicate<Dataset> test, Function<String, @Nullable Meaning> names)
    implements Producer {

  /**
   * CMIP and the JRA55-do forcing in its format. A model's tos is its top layer, and wins over its
   * ts.
   */
  static final Producer CMIP =
      new PlainProducer(
          "CMIP",
          file -> file.attributes().has("mip_era") || file.attributes().has("table_id"),
          name -> name.equals("ts") ? Meaning.of(Quantity.SST).ranked(Meaning.Rank.SKIN) : null);

  private static final Pattern OISST_TITLE = Pattern.compile("(?is).*\\b(OI ?SST|Daily-OI).*");

  /** NOAA's OISST. Its ice fraction is labelled percent and runs from 0 to 1. */
  static final Producer OISST =
      new PlainProducer(
          "OISST",
          file ->
              OISST_TITLE.matcher(file.attributes().text("title")).matches()
                  || (file.find("zlev") != null && file.find("sst") != null),
          NameTable.of("OISST")::get);

  @Override
  public boolean wrote(Dataset file) {
    return test.test(file);
  }

  @Override
  public @Nullable Meaning meaning(Variable variable) {
    return names.apply(variable.name());
  }
}
