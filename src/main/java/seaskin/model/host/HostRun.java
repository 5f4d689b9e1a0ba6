package seaskin.model.host;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import seaskin.BadInputException;
import seaskin.arithmetic.FloatRows;
import seaskin.model.CellForcing;
import seaskin.model.Diagnostic;
import seaskin.model.Diagnostics;
import seaskin.model.Model;
import seaskin.model.SeaPoints;
import seaskin.model.Workspace;
import seaskin.quantity.Quantity;

/** The model as it stands for one set of a host's inputs, with the outputs of its last step. */
public final class HostRun {
  private final Model model;
  private final CellForcing forcing;
  private final Workspace workspace;
  private final int count;

  public HostRun(Model model, HostInputs inputs) {
    this.model = model;
    count = inputs.cells();
    forcing = new CellForcing(model, inputs, UnaryOperator.identity());
    workspace = new Workspace(model, count, /* keepsForcing= */ true);
  }

  /**
   * Advances from a time in milliseconds since 1970. Bad input is refused before anything changes.
   */
  public void step(SeaPoints points, long start, double seconds) {
    model.cross(
        start,
        1000 * seconds,
        (from, to, length, isLast) -> {
          points.update(forcing.sample(from, to));
          workspace.step(points, forcing, length, null);
        });
  }

  /** An output by its name in {@code --variables}, level after level; NaN at masked points. */
  public double[] get(SeaPoints points, String name) {
    Map<String, Diagnostic> known = Diagnostics.byName(model.scheme());
    Diagnostic output = known.get(name);
    if (output == null) {
      throw new BadInputException(
          "scheme "
              + model.scheme().name()
              + " has no output '"
              + name
              + "'. Choose from "
              + String.join(", ", known.keySet())
              + "; temperatureAt gives sst_depth");
    }
    for (Quantity input : output.inputs()) {
      if (!model.knows(input)) {
        throw new BadInputException(
            name
                + " is not known, because the last step neither had nor computed the "
                + input
                + "; set it");
      }
    }
    float[] values = new float[output.field().levels() * count];
    Arrays.fill(values, Float.NaN);
    workspace.revisit(
        points,
        batch -> {
          for (int level = 0; level < output.field().levels(); level++) {
            batch.lanes().scatter(workspace.compute(output, batch, level), values, level * count);
          }
        });
    double[] wide = new double[values.length];
    FloatRows.widen(values, wide, values.length);
    return wide;
  }

  /** The temperature at a depth in metres less the foundation's; NaN at masked points. */
  public double[] warmingAt(SeaPoints points, double depth) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    workspace.revisit(
        points,
        batch -> {
          double[] warming = workspace.warmingAt(depth, batch);
          for (int lane = 0; lane < batch.size(); lane++) {
            if (batch.cell(lane) >= 0) {
              values[batch.cell(lane)] = warming[lane];
            }
          }
        });
    return values;
  }
}
