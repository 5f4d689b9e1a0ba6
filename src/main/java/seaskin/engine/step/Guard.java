package seaskin.engine.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import seaskin.model.Diagnostic;
import seaskin.model.Diagnostics;
import seaskin.quantity.Quantity;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;
import seaskin.scheme.Watch;

/** An output variable, with the range outside which a run counts its values. */
public record Guard(Watch watch, Diagnostic variable) {
  /** Open water with an SST below this, in kelvin, may well be ice. */
  public static final float FREEZING = 271.6f;

  /** The guards on the two layers and on all that is written, and the scheme's own. */
  static List<Guard> of(Scheme scheme, List<Diagnostic> written, boolean lacksIce) {
    Map<String, Guard> guards = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(Quantity.WARM_LAYER, Quantity.COOL_SKIN).map(Field::of).map(Diagnostics::of),
            written.stream())
        .forEach(
            variable ->
                Watch.observed(variable.field(), "Check the forcing there")
                    .ifPresent(
                        watch -> guards.put(variable.field().name(), new Guard(watch, variable))));
    List<Watch> watches = new ArrayList<>(scheme.watches());
    if (lacksIce) {
      watches.add(
          new Watch(
              Field.of(Quantity.FOUNDATION),
              FREEZING,
              1000,
              "The inputs have no sea ice, and water so near freezing may be covered. Add a file or store with an ice fraction to them"));
    }
    watches.forEach(
        watch -> guards.put(watch.field().name(), new Guard(watch, Diagnostics.of(watch.field()))));
    return List.copyOf(guards.values());
  }
}
