package seaskin.column.mixing.gls;

/**
 * The stability functions S in K = S sqrt(2 e) l, of Gh = -N^2 l^2 / 2e and Gm = shear^2 l^2 / 2e.
 * The order is that of NEMO's {@code nn_stab_func}.
 */
public enum GlsStability {
  GALPERIN(0.5544, 0.9884, 0.0233, new QuasiEquilibrium(0, 0)),
  KANTHA_CLAYSON(0.5544, 0.9884, 0.0233, new QuasiEquilibrium(0.7, 0.2)),
  CANUTO_A(0.5268, 0.731, 0.0329, new Canuto(0.107, 0.0032, 0.0864, 0.12, 11.9, 0.4, 0.48)),
  // NEMO gives B the c0 of A; B's own neutral balance lies at 0.554.
  CANUTO_B(0.5268, 0.747, 0.0444, new Canuto(0.127, 0.00336, 0.0906, 0.101, 11.2, 0.4, 0.318));

  private static final double MOST_STABLE = -0.28;

  /** c0: the dissipation is c0^3 e^(3/2) / l, and a log layer has e = (u* / c0)^2. */
  final double neutral;

  /** K / (sqrt(e) l) where there is no shear. */
  final double shearFree;

  private final double mostUnstable;

  @SuppressWarnings("ImmutableEnumChecker") // Both forms hold final numbers only.
  private final Form form;

  GlsStability(double neutral, double shearFree, double mostUnstable, Form form) {
    this.neutral = neutral;
    this.shearFree = shearFree;
    this.mostUnstable = mostUnstable;
    this.form = form;
  }

  /** The factor c0^3 in the rate of dissipation. */
  double dissipationFactor() {
    return neutral * neutral * neutral;
  }

  /** Turns Gm into the function for momentum, and Gh into that for heat. */
  void evaluate(double[] momentum, double[] heat, int size) {
    for (int i = 0; i < size; i++) {
      heat[i] = Math.max(MOST_STABLE, Math.min(heat[i], mostUnstable));
    }
    form.evaluate(momentum, heat, dissipationFactor(), size);
  }

  private interface Form {
    void evaluate(double[] momentum, double[] heat, double dissipationFactor, int size);
  }

  /** Mellor and Yamada's second moments, with the shear eliminated. */
  private record QuasiEquilibrium(double shearPressure, double buoyancyPressure) implements Form {
    private static final double A1 = 0.92;
    private static final double A2 = 0.74;
    private static final double B1 = 16.6;
    private static final double B2 = 10.1;
    private static final double NEUTRAL_MOMENTUM = 1 / Math.cbrt(B1);
    private static final double NEUTRAL_HEAT = A2 * (1 - 6 * A1 / B1);

    @Override
    public void evaluate(double[] momentum, double[] heat, double dissipationFactor, int size) {
      double heatPole = 3 * A2 * (6 * A1 + B2 * (1 - buoyancyPressure));
      double cross = 9 * A1 * (2 * A1 + A2 * (1 - shearPressure));
      for (int i = 0; i < size; i++) {
        double buoyancy = heat[i];
        heat[i] = NEUTRAL_HEAT / (1 - heatPole * buoyancy);
        momentum[i] =
            (NEUTRAL_MOMENTUM + cross * heat[i] * buoyancy) / (1 - 9 * A1 * A2 * buoyancy);
      }
    }
  }

  /**
   * Ratios of polynomials in x = (tau N)^2 and y = (tau shear)^2, where tau = 2e / dissipation. The
   * components are the lambdas of Canuto et al. (2001), whose seventh is zero.
   */
  private record Canuto(double l1, double l2, double l3, double l4, double l5, double l6, double l8)
      implements Form {
    @Override
    public void evaluate(double[] momentum, double[] heat, double dissipationFactor, int size) {
      double anisotropy = 3 * l3 * l3 - l2 * l2;
      double base = 3 * l5 * l5;
      double baseX = l5 * (7 * l4 + 3 * l8);
      double baseY = l5 * l5 * anisotropy - 0.75 * l6 * l6;
      double baseXx = l4 * (4 * l4 + 3 * l8);
      double baseXy = l4 * (l2 * l6 + l5 * (l3 * l3 - l2 * l2)) + l5 * l8 * anisotropy;
      double baseYy = -0.25 * anisotropy * l6 * l6;
      double stress = 1.5 * l1 * l5 * l5;
      double stressX = l4 * (2 * l5 * (l1 - l2 / 3 - l3) - l6) + 1.5 * l1 * l5 * l8;
      double stressY = -0.375 * l1 * l6 * l6;
      double fluxY = l5 * (anisotropy * 2 / 3 - l1 * (3 * l3 - l2) / 2) + 0.75 * l1 * l6;
      double toTimeScale = 8 / (dissipationFactor * dissipationFactor);
      double toLengthScale = Math.sqrt(2) / dissipationFactor;
      for (int i = 0; i < size; i++) {
        double x = -toTimeScale * heat[i];
        double unsheared = base + x * (baseX + x * baseXx);
        double perShear = baseY + x * baseXy;
        // Beyond this shear the stress would fall as the shear grows.
        double y = Math.min(toTimeScale * momentum[i], unsheared / perShear);
        double scale = toLengthScale / (unsheared + y * (perShear + y * baseYy));
        momentum[i] = scale * (stress + x * stressX + y * stressY);
        heat[i] = scale * (2 * (l5 + x * l4) + y * fluxY);
      }
    }
  }
}
