package seaskin.engine.step;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import seaskin.scheme.Scheme;
import seaskin.scheme.Watch;

/** A watch on one variable. */
public record Guard(Watch watch, OutputVariable variable) {
  private static final float FREEZING = 271.6f;
  private static final String ADVICE = "Check the forcing there";
  private static final Range<Float> KELVIN = Range.closed(268f, 318f);
  private static final Range<Float> CURRENT = Range.closed(-5f, 5f);
  private static final Range<Float> HEAT = Range.closed(-3000f, 3000f);

  /** Beyond what has been observed anywhere at sea. */
  private static final Map<String, Range<Float>> POSSIBLE =
      ImmutableMap.<String, Range<Float>>builder()
          .put("sst_wl", Range.closed(-3f, 10f))
          .put("sst_cs", Range.closed(-4f, 4f))
          .put("sst_skin", KELVIN)
          .put("sst_subskin", KELVIN)
          .put("sst_depth", KELVIN)
          .put("sst_column", KELVIN)
          .put("thetao", Range.closed(-5f, 45f))
          .put("so", Range.closed(-0.01f, 60f))
          .put("uo", CURRENT)
          .put("vo", CURRENT)
          .put("sithick", Range.closed(0f, 30f))
          .put("sisnthick", Range.closed(0f, 10f))
          .put("qns", HEAT)
          .put("qla", HEAT)
          .put("qsb", HEAT)
          .put("taum", Range.closed(0f, 30f))
          .buildOrThrow();

  /** Those on the two layers, on all that is written, and the scheme's own. */
  static List<Guard> of(Scheme scheme, List<OutputVariable> written, boolean lacksIce) {
    Map<String, OutputVariable> variables = new LinkedHashMap<>();
    Stream.concat(
            OutputVariables.select(List.of("sst_wl", "sst_cs"), new double[0], scheme).stream(),
            written.stream())
        .forEach(variable -> variables.put(variable.field().name(), variable));
    List<Guard> guards = new ArrayList<>();
    variables.forEach(
        (name, variable) -> {
          Range<Float> range = POSSIBLE.get(name);
          if (range != null) {
            String advice =
                name.equals("sst_wl") && scheme.name().equals("nemo")
                    ? "Check the wind there; scheme best stays bounded in a dead calm"
                    : ADVICE;
            guards.add(
                new Guard(
                    new Watch(
                        variable.field(), range.lowerEndpoint(), range.upperEndpoint(), advice),
                    variable));
          }
        });
    scheme
        .watches()
        .forEach(watch -> guards.add(new Guard(watch, OutputVariables.own(watch.field()))));
    if (lacksIce) {
      OutputVariable sst = OutputVariables.select(List.of("sst_fnd"), new double[0], scheme).get(0);
      guards.add(
          new Guard(
              new Watch(
                  sst.field(),
                  FREEZING,
                  1000,
                  "The inputs have no sea ice, and water so near freezing may be covered. Add a file or store with an ice fraction to them"),
              sst));
    }
    return guards;
  }
}
