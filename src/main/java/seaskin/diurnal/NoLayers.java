package seaskin.diurnal;

import java.util.Arrays;
import java.util.List;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.scheme.Scheme;
import seaskin.scheme.Stepper;

/** What {@code ln_diurnal = .false.} asks for: the foundation SST at every depth. */
public final class NoLayers implements Scheme, Stepper {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public List<Field> state() {
    return List.of(Field.WARM_LAYER_STATE);
  }

  @Override
  public Stepper stepper(int capacity) {
    return this;
  }

  @Override
  public void step(BatchState state, Forcing forcing, double seconds) {
    Arrays.fill(state.of(Field.WARM_LAYER_STATE), 0);
  }

  @Override
  public void warmLayer(BatchState state, Forcing forcing, float[] into) {
    Arrays.fill(into, 0);
  }

  @Override
  public void coolSkin(BatchState state, Forcing forcing, float[] into) {
    Arrays.fill(into, 0);
  }

  @Override
  public void warmingAt(double depth, BatchState state, Forcing forcing, double[] into) {
    Arrays.fill(into, 0);
  }
}
