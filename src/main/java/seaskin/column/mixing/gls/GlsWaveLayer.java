package seaskin.column.mixing.gls;

import seaskin.seawater.Constants;

/**
 * The layer under breaking waves, where diffusion balances dissipation: the energy falls as (z +
 * z0)^decay, and the length is slope (z + z0).
 *
 * @param schmidt psi's Schmidt number where nothing produces turbulence
 * @param excess of e^(3/2) at the surface over its value at a wall, relative to that value
 * @param transition per roughness length: how fast the slope turns into von Karman's
 */
record GlsWaveLayer(double schmidt, double decay, double slope, double excess, double transition) {
  /** The decay that a variable Schmidt number is chosen to give. */
  private static final double CHOSEN_DECAY = -1.5;

  static GlsWaveLayer of(GlsClosure closure) {
    GlsVariable variable = closure.variable();
    double m = variable.energyExponent;
    double n = variable.lengthExponent;
    double perSchmidt = 24 * variable.dissipationWeight / variable.energySchmidt;
    double chosenRoot = 1 + 4 * m + 4 * n / CHOSEN_DECAY;
    double schmidt =
        closure.variableSchmidt() ? (chosenRoot * chosenRoot - 1) / perSchmidt : variable.schmidt;
    double decay = 4 * n / (Math.sqrt(1 + perSchmidt * schmidt) - 1 - 4 * m);
    // The energy's own equation then fixes the product of decay and slope.
    double ratio = closure.stability().dissipationFactor() / closure.stability().shearFree;
    double slope =
        closure.breaking() > 0
            ? Math.sqrt(variable.energySchmidt * ratio / 1.5) / -decay
            : Constants.VON_KARMAN;
    double excess = -1.5 * decay * slope * closure.breaking();
    double thickness = Math.pow(excess, -1 / (1.5 * decay)) - 1;
    return new GlsWaveLayer(schmidt, decay, slope, excess, 0.2 / Math.max(thickness, 1e-16));
  }

  /** The length over the distance z + z0, at a depth given in roughness lengths. */
  double slopeAt(double depth) {
    return Constants.VON_KARMAN + (slope - Constants.VON_KARMAN) * Math.exp(-transition * depth);
  }
}
