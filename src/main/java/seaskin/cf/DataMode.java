package seaskin.cf;

import seaskin.format.dataset.ComputedVariable;
import seaskin.format.dataset.Variable;

/**
 * Argo and Copernicus keep raw and adjusted values side by side, and say for each profile which
 * hold.
 */
public final class DataMode {
  private static final String ADJUSTED = "_ADJUSTED";

  private DataMode() {}

  /** Whether a variable is the adjusted twin of another. */
  public static boolean isTwin(Variable variable) {
    return variable.name().endsWith(ADJUSTED)
        && variable.dataset().find(variable.name().replace(ADJUSTED, "")) != null
        && variable.dataset().find("DATA_MODE") != null;
  }

  /** The values that hold, of a raw variable or of its flags. Letters come as their codes. */
  public static Variable valid(Variable raw) {
    Variable modes = raw.dataset().find("DATA_MODE");
    Variable twin = raw.dataset().find(raw.name().replaceFirst("(_QC)?$", ADJUSTED + "$1"));
    Variable plain = raw.asCodes();
    SamplingGeometry geometry = new SamplingGeometry(plain);
    if (modes == null
        || twin == null
        || !twin.dimensions().equals(raw.dimensions())
        || !geometry.fits(modes)) {
      return plain;
    }
    return new ComputedVariable(
        plain,
        (box, into) -> {
          double[] mode = new Broadcast(modes.asCodes(), geometry).read(box);
          double[] adjusted = new double[box.size()];
          twin.asCodes().read(box.origin(), box.count(), adjusted);
          plain.read(box.origin(), box.count(), into);
          for (int i = 0; i < adjusted.length; i++) {
            into[i] = mode[i] == 'A' || mode[i] == 'D' ? adjusted[i] : into[i];
          }
        });
  }
}
