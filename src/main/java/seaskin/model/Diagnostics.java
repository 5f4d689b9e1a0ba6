package seaskin.model;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.quantity.Quantity;
import seaskin.scheme.Field;
import seaskin.scheme.Scheme;
import seaskin.scheme.VerticalAxis;

/** The output variables that there are, and the choice among them. */
public final class Diagnostics {
  private static final List<String> DEFAULT =
      Stream.of(Quantity.WARM_LAYER, Quantity.COOL_SKIN, Quantity.SKIN, Quantity.FOUNDATION)
          .map(Quantity::key)
          .toList();
  private static final String AT_DEPTH = Quantity.AT_DEPTH.key();

  private static final int MOST_DEPTHS = 1000;
  private static final double DEEPEST = 11_000;

  private static final List<Diagnostic> COMMON =
      List.of(
          result(Quantity.WARM_LAYER, (work, state, level) -> work.warm),
          result(Quantity.COOL_SKIN, (work, state, level) -> work.cool),
          result(
              Quantity.SKIN,
              (work, state, level) -> work.onFoundation(work.sum(work.warm, work.cool))),
          result(Quantity.SUBSKIN, (work, state, level) -> work.onFoundation(work.warm)),
          result(Quantity.FOUNDATION, (work, state, level) -> work.forcing.single(Quantity.SST)),
          used(Quantity.SOLAR),
          used(Quantity.NON_SOLAR),
          used(Quantity.STRESS),
          used(Quantity.LATENT),
          used(Quantity.SENSIBLE),
          used(Quantity.LONGWAVE));

  private Diagnostics() {}

  /** What these outputs need beyond a scheme's own inputs. */
  public static Set<Quantity> inputs(List<Diagnostic> outputs) {
    return outputs.stream().flatMap(output -> output.inputs().stream()).collect(Collectors.toSet());
  }

  /** Refuses an output whose inputs are neither supplied nor computed. */
  public static void requireKnown(List<Diagnostic> outputs, Model model) {
    for (Diagnostic output : outputs) {
      for (Quantity input : output.inputs()) {
        if (!model.knows(input) && !input.isRefinement()) {
          String name = output.field().name();
          throw new BadInputException(
              "--variables: "
                  + name
                  + " is not known, because "
                  + (input.isNetFlux()
                      ? "the files give only the total non-solar flux, not this part of it"
                      : "the files lack the " + input)
                  + "; leave "
                  + name
                  + " out, or add a file that has it");
        }
      }
    }
  }

  public static List<Diagnostic> select(List<String> names, double[] depths, Scheme scheme) {
    Map<String, Diagnostic> known = new LinkedHashMap<>(byName(scheme));
    Set<String> chosen = new LinkedHashSet<>(names.isEmpty() ? DEFAULT : names);
    if (depths.length > 0) {
      known.put(AT_DEPTH, atDepth(depths));
      chosen.add(AT_DEPTH);
    }
    List<Diagnostic> variables = new ArrayList<>();
    for (String name : chosen) {
      Diagnostic variable = known.get(name);
      if (variable == null) {
        throw new BadInputException(
            "--variables: "
                + (name.equals(AT_DEPTH)
                    ? "sst_depth needs --depths"
                    : "scheme "
                        + scheme.name()
                        + " has no output '"
                        + name
                        + "'. Choose from "
                        + String.join(", ", known.keySet())));
      }
      variables.add(variable);
    }
    return variables;
  }

  /**
   * What an analysis of the skin holds: it, its whole error and its parts, and any modelled ice.
   */
  public static List<Diagnostic> ofAnalysis(Scheme scheme) {
    return Stream.of(
            Quantity.SKIN,
            Quantity.SKIN_UNCERTAINTY,
            Quantity.WARM_LAYER,
            Quantity.COOL_SKIN,
            Quantity.ICE_THICKNESS)
        .filter(quantity -> quantity != Quantity.ICE_THICKNESS || scheme.modelsIce())
        .flatMap(quantity -> all(scheme).stream().filter(one -> one.field().quantity() == quantity))
        .map(one -> one.field().quantity() == Quantity.SKIN_UNCERTAINTY ? withSstError(one) : one)
        .toList();
  }

  /** The errors of the scheme and of the foundation are independent, so their squares add. */
  private static Diagnostic withSstError(Diagnostic own) {
    return new Diagnostic(
        own.field(),
        Set.of(Quantity.SST_ERROR),
        (work, state, level) -> {
          float[] error = own.computation().compute(work, state, level);
          if (work.forcing.has(Quantity.SST_ERROR)) {
            float[] other = work.forcing.single(Quantity.SST_ERROR);
            for (int i = 0; i < work.forcing.size(); i++) {
              error[i] =
                  Float.isNaN(other[i])
                      ? error[i]
                      : (float) Math.sqrt(error[i] * error[i] + other[i] * other[i]);
            }
          }
          return error;
        });
  }

  /** Every output of a scheme but the temperature at depth. */
  public static List<Diagnostic> all(Scheme scheme) {
    return Stream.concat(COMMON.stream(), scheme.ownOutputs().stream().map(Diagnostics::of))
        .toList();
  }

  /** {@link #all} in their order, by the names that {@code --variables} takes. */
  public static Map<String, Diagnostic> byName(Scheme scheme) {
    return Maps.uniqueIndex(all(scheme), output -> output.field().name());
  }

  /** The output of all schemes that a field is, or else a scheme's own. */
  public static Diagnostic of(Field field) {
    return COMMON.stream()
        .filter(output -> output.field().equals(field))
        .findFirst()
        .orElseGet(
            () ->
                new Diagnostic(
                    field,
                    Set.of(),
                    (work, state, level) -> {
                      work.stepper.ownOutput(field, level, state, work.forcing, work.scratch);
                      return work.narrowed();
                    }));
  }

  private static Diagnostic result(Quantity quantity, Diagnostic.Computation computation) {
    return new Diagnostic(Field.of(quantity), Set.of(), computation);
  }

  /** An input as the scheme has used it. */
  private static Diagnostic used(Quantity input) {
    return new Diagnostic(
        Field.of(input), Set.of(input), (work, state, level) -> work.forcing.single(input));
  }

  private static Diagnostic atDepth(double[] depths) {
    for (int i = 0; i < depths.length; i++) {
      if (!(depths[i] >= 0 && depths[i] <= DEEPEST)
          || (i > 0 && depths[i] <= depths[i - 1])
          || i >= MOST_DEPTHS) {
        throw new BadInputException(
            "--depths: give up to "
                + MOST_DEPTHS
                + " depths in metres below the surface, in increasing order, as in 0.2,1");
      }
    }
    VerticalAxis axis = new VerticalAxis("depth", "depth below the surface", depths);
    return new Diagnostic(
        Field.of(Quantity.AT_DEPTH).on(axis),
        Set.of(),
        (work, state, level) -> {
          work.stepper.warmingAt(depths[level], state, work.forcing, work.scratch);
          return work.onFoundation(work.narrowed());
        });
  }
}
