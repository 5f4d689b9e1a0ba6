package seaskin.diurnal;

import java.util.Arrays;
import java.util.stream.IntStream;
import seaskin.scheme.BatchState;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.seawater.Constants;
import seaskin.seawater.FloatMath;
import seaskin.seawater.SolarBands;

/**
 * The warming T and the wind's current U in seven layers down to 50 m, stepped backward in time.
 *
 * <pre>
 * dT/dt = d/dz (K dT/dz) + sunlight - T / 1.3 days
 * dU/dt = d/dz (K dU/dz) - U sqrt(1 / life^2 + (rotation f)^2)
 * K = neutral kappa z u* / (1 + (Ri / Ri0)^2) + background,   u*^2 = tau / rho + gust^2
 * Ri = g alpha [T] d / ([U]^2 + (hidden u*)^2)
 * </pre>
 *
 * <p>[T] and [U] are the mean of the slab above a face less the layer below it, and d the distance
 * between their centres. A slab changes slowly, so steps of an hour serve, where a gradient
 * Richardson number would flicker. Nothing crosses 50 m but light.
 */
final class SlabWarmLayer {
  static final double[] FACES = {0, 0.1, 0.35, 1, 2.5, 6, 15, 50};
  static final int LAYERS = FACES.length - 1;
  static final double[] NODES =
      IntStream.range(0, LAYERS).mapToDouble(k -> (FACES[k] + FACES[k + 1]) / 2).toArray();

  /** Seconds in which the foundation SST takes up what the layers have stored. */
  static final double HEAT_LIFE = 1.3 * 86_400;

  /**
   * The friction velocity that gusts leave in a dead calm, so that cooled water still sinks, m/s.
   */
  static final double GUST = 5e-4;

  private static final float HEAT_PER_VOLUME =
      (float) (Constants.DENSITY * Constants.HEAT_CAPACITY);

  /** Degrees; it stands in where the grid has no positions. */
  private static final float USUAL_LATITUDE = 15;

  /**
   * The parts of a step's heat and momentum that Ri foresees, which make long steps match short.
   */
  private static final float HEAT_AHEAD = 0.5f;

  private static final float MOMENTUM_AHEAD = 0.15f;
  private final BestConstants constants;
  private final double richardson;
  private final double[] absorbedAbove = new double[LAYERS + 1];
  private final float[] frictionSquared;
  private final float[] friction;
  private final float[] buoyancy;
  private final float[] currentKept;
  private final float[] slabHeat;
  private final float[] slabMomentum;
  private final float[] pivot;

  /** What the elimination carries from one layer into the next: thickness, heat and momentum. */
  private final float[] carried;

  private final float[] carriedHeat;
  private final float[] carriedMomentum;

  /** The share that each layer takes of the new value below it. */
  private final float[][] gain;

  private final float[] shear;
  private final float[] stable;

  SlabWarmLayer(BestConstants constants, double richardson, int capacity) {
    this.constants = constants;
    this.richardson = richardson;
    SolarBands light = SolarBands.paulsonSimpson("ib");
    Arrays.setAll(absorbedAbove, face -> light.absorbedAbove(FACES[face]));
    frictionSquared = new float[capacity];
    friction = new float[capacity];
    buoyancy = new float[capacity];
    currentKept = new float[capacity];
    slabHeat = new float[capacity];
    slabMomentum = new float[capacity];
    shear = new float[capacity];
    pivot = new float[capacity];
    stable = new float[capacity];
    carried = new float[capacity];
    carriedHeat = new float[capacity];
    carriedMomentum = new float[capacity];
    gain = new float[LAYERS][capacity];
  }

  /** Steps the rows of T, which begin at {@code first}, and those of U, which follow them. */
  void step(BatchState state, int first, Forcing forcing, double step) {
    float seconds = (float) step;
    int size = forcing.size();
    float[] solar = forcing.single(Input.SOLAR);
    float[] nonSolar = forcing.single(Input.NON_SOLAR);
    float perFlux = seconds / HEAT_PER_VOLUME;
    int currents = first + LAYERS;
    float kept = (float) (1 / (1 + step / HEAT_LIFE));
    stir(forcing);
    turn(forcing, seconds);
    enter(nonSolar, perFlux, kept, seconds, size);
    for (int k = 0; k < LAYERS; k++) {
      float perSolar = perFlux * (float) (absorbedAbove[k + 1] - absorbedAbove[k]);
      if (k + 1 < LAYERS) {
        stratify(
            k + 1,
            state.singles[first + k],
            state.singles[first + k + 1],
            HEAT_AHEAD * perSolar,
            solar,
            size);
        shear(k + 1, state.singles[currents + k], state.singles[currents + k + 1], size);
        eliminate(k + 1, seconds, gain[k], size);
      } else {
        close(size);
      }
      down(
          k,
          state.singles[first + k],
          state.singles[currents + k],
          kept,
          kept * perSolar,
          solar,
          size);
    }
    for (int k = LAYERS - 2; k >= 0; k--) {
      up(
          gain[k],
          state.singles[first + k],
          state.singles[first + k + 1],
          state.singles[currents + k],
          state.singles[currents + k + 1],
          size);
    }
  }

  private static float thickness(int layer) {
    return (float) (FACES[layer + 1] - FACES[layer]);
  }

  private void stir(Forcing forcing) {
    float[] stress = forcing.single(Input.STRESS);
    float[] foundation = forcing.single(Input.FOUNDATION);

    int size = forcing.size();
    for (int i = 0; i < size; i++) {
      frictionSquared[i] = stress[i] * (float) (1 / Constants.DENSITY) + (float) (GUST * GUST);
      friction[i] = FloatMath.sqrt(frictionSquared[i]);
    }
    for (int i = 0; i < size; i++) {
      buoyancy[i] = (float) Constants.GRAVITY * Expansion.ofOcean(foundation[i]);
    }
  }

  private void turn(Forcing forcing, float seconds) {
    int size = forcing.size();
    Arrays.fill(currentKept, 0, size, USUAL_LATITUDE);
    if (forcing.has(Input.LATITUDE)) {
      float[] latitude = forcing.single(Input.LATITUDE);
      for (int i = 0; i < size; i++) {
        currentKept[i] = Float.isNaN(latitude[i]) ? USUAL_LATITUDE : latitude[i];
      }
    }
    fade(
        (float) (seconds / constants.currentLife()),
        (float) (seconds * constants.rotation() * Constants.coriolis(90)),
        size);
  }

  private void fade(float fading, float atPole, int size) {
    for (int i = 0; i < size; i++) {
      // The sine to half a percent, in a form that vectorises.
      float angle = currentKept[i] * (float) (Math.PI / 180);
      float square = angle * angle;
      float turning = atPole * angle * (1 - square * (1f / 6 - square * (1f / 128)));
      currentKept[i] = 1 / (1 + FloatMath.sqrt(fading * fading + turning * turning));
    }
  }

  /** Puts in what crosses the surface. */
  private void enter(float[] nonSolar, float perFlux, float kept, float seconds, int size) {
    Arrays.fill(carried, 0, size, 0);
    for (int i = 0; i < size; i++) {
      slabHeat[i] = HEAT_AHEAD * perFlux * nonSolar[i];
      carriedHeat[i] = kept * perFlux * nonSolar[i];
      slabMomentum[i] = MOMENTUM_AHEAD * seconds * frictionSquared[i];
      carriedMomentum[i] = seconds * frictionSquared[i] * currentKept[i];
    }
  }

  /**
   * Takes one more layer into the slab, and gives the numerator of Ri / Ri0 where it is positive.
   */
  private void stratify(
      int face, float[] above, float[] below, float perSolar, float[] solar, int size) {
    float thickness = thickness(face - 1);
    float perDepth = (float) (1 / FACES[face]);
    float distance = (float) (0.5 * (NODES[face] - FACES[face] / 2) / richardson);
    for (int i = 0; i < size; i++) {
      slabHeat[i] += thickness * above[i] + perSolar * solar[i];
      float warmer = slabHeat[i] * perDepth - below[i];
      stable[i] = FloatMath.flush(distance * buoyancy[i] * (warmer + Math.abs(warmer)));
    }
  }

  /** The same for the denominator. */
  private void shear(int face, float[] above, float[] below, int size) {
    float thickness = thickness(face - 1);
    float perDepth = (float) (1 / FACES[face]);
    float hidden = (float) (constants.hiddenShear() * constants.hiddenShear());
    for (int i = 0; i < size; i++) {
      slabMomentum[i] += thickness * above[i];
      float difference = FloatMath.flush(slabMomentum[i] * perDepth - below[i]);
      shear[i] = difference * difference + hidden * frictionSquared[i];
    }
  }

  /**
   * The coupling across a face is kept as a fraction, so that one division serves it and the pivot.
   */
  private void eliminate(int face, float seconds, float[] share, int size) {
    float thickness = thickness(face - 1);
    double conductance = seconds / (NODES[face] - NODES[face - 1]);
    float neutral =
        (float) (conductance * constants.neutralMixing() * Constants.VON_KARMAN * FACES[face]);
    float least = (float) (conductance * constants.background());
    for (int i = 0; i < size; i++) {
      float square = shear[i] * shear[i];
      float denominator = square + stable[i] * stable[i];
      float numerator = neutral * friction[i] * square + least * denominator;
      float diagonal = thickness + carried[i];
      float inverse = 1 / (diagonal * denominator + numerator);
      pivot[i] = denominator * inverse;
      share[i] = numerator * inverse;
      carried[i] = diagonal * share[i];
    }
  }

  private void close(int size) {
    float thickness = thickness(LAYERS - 1);
    for (int i = 0; i < size; i++) {
      pivot[i] = 1 / (thickness + carried[i]);
    }
  }

  private void down(
      int layer,
      float[] warming,
      float[] current,
      float kept,
      float perSolar,
      float[] solar,
      int size) {
    float thickness = thickness(layer);
    float keptThickness = kept * thickness;
    float[] share = gain[layer];
    for (int i = 0; i < size; i++) {
      float heat =
          FloatMath.flush(keptThickness * warming[i] + perSolar * solar[i] + carriedHeat[i]);
      float momentum =
          FloatMath.flush(thickness * current[i] * currentKept[i] + carriedMomentum[i]);
      warming[i] = heat * pivot[i];
      current[i] = momentum * pivot[i];
      carriedHeat[i] = heat * share[i];
      carriedMomentum[i] = momentum * share[i];
    }
  }

  private static void up(
      float[] share,
      float[] warming,
      float[] warmingBelow,
      float[] current,
      float[] currentBelow,
      int size) {
    for (int i = 0; i < size; i++) {
      warming[i] += share[i] * warmingBelow[i];
      current[i] += share[i] * currentBelow[i];
    }
  }

  /** T less a reference: linear in the logarithm of depth between the nodes, and zero from 50 m. */
  static void warmingAt(
      double depth, BatchState state, int first, float[] reference, int size, double[] into) {
    int above = 0;
    while (above < LAYERS - 1 && depth >= NODES[above + 1]) {
      above++;
    }
    boolean last = above == LAYERS - 1;
    double next = last ? FACES[LAYERS] : NODES[above + 1];
    double weight =
        Math.min(1, Math.log(Math.max(1, depth / NODES[above])) / Math.log(next / NODES[above]));
    float[] upper = state.singles[first + above];
    float[] lower = last ? reference : state.singles[first + above + 1];
    for (int i = 0; i < size; i++) {
      into[i] = (1 - weight) * (upper[i] - reference[i]) + weight * (lower[i] - reference[i]);
    }
  }
}
