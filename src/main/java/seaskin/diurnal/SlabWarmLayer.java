package seaskin.diurnal;

import java.util.Arrays;
import java.util.stream.IntStream;
import seaskin.scheme.BatchState;
import seaskin.scheme.Forcing;
import seaskin.scheme.Input;
import seaskin.seawater.Constants;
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

  private static final double HEAT_PER_VOLUME = Constants.DENSITY * Constants.HEAT_CAPACITY;

  /** Degrees; it stands in where the grid has no positions. */
  private static final double USUAL_LATITUDE = 15;

  /**
   * The parts of a step's heat and momentum that Ri foresees, which make long steps match short.
   */
  private static final double HEAT_AHEAD = 0.5;

  private static final double MOMENTUM_AHEAD = 0.15;
  private final BestConstants constants;
  private final double richardson;
  private final double[] absorbedAbove = new double[LAYERS + 1];
  private final double[] frictionSquared;
  private final double[] friction;
  private final double[] buoyancy;
  private final double[] currentKept;
  private final double[] slabHeat;
  private final double[] slabMomentum;
  private final double[] pivot;

  /** What the elimination carries from one layer into the next: thickness, heat and momentum. */
  private final double[] carried;

  private final double[] carriedHeat;
  private final double[] carriedMomentum;

  /** The share that each layer takes of the new value below it. */
  private final double[][] gain;

  private final double[] shear;
  private final double[] stable;

  SlabWarmLayer(BestConstants constants, double richardson, int capacity) {
    this.constants = constants;
    this.richardson = richardson;
    SolarBands light = SolarBands.paulsonSimpson("ib");
    Arrays.setAll(absorbedAbove, face -> light.absorbedAbove(FACES[face]));
    frictionSquared = new double[capacity];
    friction = new double[capacity];
    buoyancy = new double[capacity];
    currentKept = new double[capacity];
    slabHeat = new double[capacity];
    slabMomentum = new double[capacity];
    shear = new double[capacity];
    pivot = new double[capacity];
    stable = new double[capacity];
    carried = new double[capacity];
    carriedHeat = new double[capacity];
    carriedMomentum = new double[capacity];
    gain = new double[LAYERS][capacity];
  }

  /** Steps the rows of T, which begin at {@code first}, and those of U, which follow them. */
  void step(BatchState state, int first, Forcing forcing, double seconds) {
    int size = forcing.size();
    double[] solar = forcing.get(Input.SOLAR);
    double[] nonSolar = forcing.get(Input.NON_SOLAR);
    double perFlux = seconds / HEAT_PER_VOLUME;
    int currents = first + LAYERS;
    double kept = 1 / (1 + seconds / HEAT_LIFE);
    stir(forcing);
    turn(forcing, seconds);
    enter(nonSolar, perFlux, kept, seconds, size);
    for (int k = 0; k < LAYERS; k++) {
      double perSolar = perFlux * (absorbedAbove[k + 1] - absorbedAbove[k]);
      if (k + 1 < LAYERS) {
        stratify(
            k + 1,
            state.rows[first + k],
            state.rows[first + k + 1],
            HEAT_AHEAD * perSolar,
            solar,
            size);
        shear(k + 1, state.rows[currents + k], state.rows[currents + k + 1], size);
        eliminate(k + 1, seconds, gain[k], size);
      } else {
        close(size);
      }
      down(k, state.rows[first + k], state.rows[currents + k], kept, kept * perSolar, solar, size);
    }
    for (int k = LAYERS - 2; k >= 0; k--) {
      up(
          gain[k],
          state.rows[first + k],
          state.rows[first + k + 1],
          state.rows[currents + k],
          state.rows[currents + k + 1],
          size);
    }
  }

  private void stir(Forcing forcing) {
    double[] stress = forcing.get(Input.STRESS);
    float[] foundation = forcing.single(Input.FOUNDATION);

    int size = forcing.size();
    for (int i = 0; i < size; i++) {
      frictionSquared[i] = stress[i] * (1 / Constants.DENSITY) + GUST * GUST;
      friction[i] = Math.sqrt(frictionSquared[i]);
    }
    for (int i = 0; i < size; i++) {
      buoyancy[i] = Constants.GRAVITY * Expansion.ofOcean(foundation[i]);
    }
  }

  private void turn(Forcing forcing, double seconds) {
    int size = forcing.size();
    Arrays.fill(currentKept, 0, size, USUAL_LATITUDE);
    if (forcing.has(Input.LATITUDE)) {
      double[] latitude = forcing.get(Input.LATITUDE);
      for (int i = 0; i < size; i++) {
        currentKept[i] = Double.isNaN(latitude[i]) ? USUAL_LATITUDE : latitude[i];
      }
    }
    double fading = seconds / constants.currentLife();
    double atPole = seconds * constants.rotation() * Constants.coriolis(90);
    for (int i = 0; i < size; i++) {
      // The sine to half a percent, in a form that vectorises.
      double angle = currentKept[i] * (Math.PI / 180);
      double turning =
          atPole * angle * (1 - angle * angle * (1.0 / 6 - angle * angle * (1.0 / 128)));
      currentKept[i] = 1 / (1 + Math.sqrt(fading * fading + turning * turning));
    }
  }

  /** Puts in what crosses the surface. */
  private void enter(double[] nonSolar, double perFlux, double kept, double seconds, int size) {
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
      int face, double[] above, double[] below, double perSolar, double[] solar, int size) {
    double thickness = FACES[face] - FACES[face - 1];
    double perDepth = 1 / FACES[face];
    double distance = 0.5 * (NODES[face] - FACES[face] / 2) / richardson;
    for (int i = 0; i < size; i++) {
      slabHeat[i] += thickness * above[i] + perSolar * solar[i];
      double warmer = slabHeat[i] * perDepth - below[i];
      stable[i] = distance * buoyancy[i] * (warmer + Math.abs(warmer));
    }
  }

  /** The same for the denominator. */
  private void shear(int face, double[] above, double[] below, int size) {
    double thickness = FACES[face] - FACES[face - 1];
    double perDepth = 1 / FACES[face];
    double hidden = constants.hiddenShear() * constants.hiddenShear();
    for (int i = 0; i < size; i++) {
      slabMomentum[i] += thickness * above[i];
      double difference = slabMomentum[i] * perDepth - below[i];
      shear[i] = difference * difference + hidden * frictionSquared[i];
    }
  }

  /**
   * The coupling across a face is kept as a fraction, so that one division serves it and the pivot.
   */
  private void eliminate(int face, double seconds, double[] share, int size) {
    double thickness = FACES[face] - FACES[face - 1];
    double conductance = seconds / (NODES[face] - NODES[face - 1]);
    double neutral = conductance * constants.neutralMixing() * Constants.VON_KARMAN * FACES[face];
    double least = conductance * constants.background();
    for (int i = 0; i < size; i++) {
      double square = shear[i] * shear[i];
      double denominator = square + stable[i] * stable[i];
      double numerator = neutral * friction[i] * square + least * denominator;
      double diagonal = thickness + carried[i];
      double inverse = 1 / (diagonal * denominator + numerator);
      pivot[i] = denominator * inverse;
      share[i] = numerator * inverse;
      carried[i] = diagonal * share[i];
    }
  }

  private void close(int size) {
    double thickness = FACES[LAYERS] - FACES[LAYERS - 1];
    for (int i = 0; i < size; i++) {
      pivot[i] = 1 / (thickness + carried[i]);
    }
  }

  private void down(
      int layer,
      double[] warming,
      double[] current,
      double kept,
      double perSolar,
      double[] solar,
      int size) {
    double thickness = FACES[layer + 1] - FACES[layer];
    double keptThickness = kept * thickness;
    double[] share = gain[layer];
    for (int i = 0; i < size; i++) {
      double heat = keptThickness * warming[i] + perSolar * solar[i] + carriedHeat[i];
      double momentum = thickness * current[i] * currentKept[i] + carriedMomentum[i];
      warming[i] = heat * pivot[i];
      current[i] = momentum * pivot[i];
      carriedHeat[i] = heat * share[i];
      carriedMomentum[i] = momentum * share[i];
    }
  }

  private static void up(
      double[] share,
      double[] warming,
      double[] warmingBelow,
      double[] current,
      double[] currentBelow,
      int size) {
    for (int i = 0; i < size; i++) {
      warming[i] += share[i] * warmingBelow[i];
      current[i] += share[i] * currentBelow[i];
    }
  }

  /** T less a reference: linear in the logarithm of depth between the nodes, and zero from 50 m. */
  static void warmingAt(
      double depth, BatchState state, int first, double[] reference, int size, double[] into) {
    int above = 0;
    while (above < LAYERS - 1 && depth >= NODES[above + 1]) {
      above++;
    }
    boolean last = above == LAYERS - 1;
    double next = last ? FACES[LAYERS] : NODES[above + 1];
    double weight =
        Math.min(1, Math.log(Math.max(1, depth / NODES[above])) / Math.log(next / NODES[above]));
    double[] upper = state.rows[first + above];
    double[] lower = last ? reference : state.rows[first + above + 1];
    for (int i = 0; i < size; i++) {
      into[i] = (1 - weight) * (upper[i] - reference[i]) + weight * (lower[i] - reference[i]);
    }
  }
}
