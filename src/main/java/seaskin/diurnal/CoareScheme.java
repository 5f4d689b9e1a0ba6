package seaskin.diurnal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import seaskin.scheme.Field;
import seaskin.scheme.Input;
import seaskin.scheme.Scheme;
import seaskin.scheme.Stepper;
import seaskin.scheme.Watch;

/**
 * Fairall's warm layer and cool skin, as in COARE 3.6.
 *
 * @param foundationDepth the depth that the given SST stands for, m
 */
public record CoareScheme(double foundationDepth) implements Scheme {
  @Override
  public String name() {
    return "coare";
  }

  @Override
  public List<Field> state() {
    return Stream.of(
            Field.WARM_LAYER_STATE,
            Field.of("wl_heat", "J m-2", "heat gained by the warm layer since it formed"),
            Field.of("wl_momentum", "N s m-2", "momentum gained by the warm layer since it formed"),
            Field.of("wl_depth", "m", "depth of the warm layer; 0 before it forms"))
        .map(Field::inSinglePrecision)
        .toList();
  }

  @Override
  public Set<Input> optionalInputs() {
    return Set.of(Input.LATENT);
  }

  @Override
  public Set<Input> requiredInputs() {
    return Set.of(Input.LONGITUDE);
  }

  @Override
  public Stepper stepper(int capacity) {
    return new FairallWarmLayer(foundationDepth, capacity);
  }

  @Override
  public List<Watch> watches() {
    return List.of(FairallCoolSkin.TWO_ANSWERS);
  }
}
