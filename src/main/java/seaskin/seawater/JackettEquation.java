package seaskin.seawater;

import seaskin.arithmetic.FloatMath;

/**
 * The 25-term rational function of Jackett et al. (2006), with a metre taken as a decibar.
 *
 * <p>N are the terms of its numerator and D those of its denominator, each named for its factors.
 */
public final class JackettEquation implements EquationOfState {
  private static final double N_T = 7.347162586098158;
  private static final double N_TTT = 3.649243910981455e-4;
  private static final double N_ST = -6.7168282786692355e-3;
  private static final double N_SS = 1.920320205576015e-3;

  private static final double D_TT = -4.478726546198392e-5;
  private static final double D_TTTT = 1.3651202389758572e-10;
  private static final double D_S = 1.7632126669040377e-3;
  private static final double D_ST = -8.806658325120647e-6;
  private static final double D_STTT = -1.8832689434804897e-10;

  /** R is the salinity to the power of 3/2. */
  private static final double D_R = 5.74637767454321e-6;

  private static final double D_RTT = 1.4716275472242334e-9;

  /** The terms that vary with the pressure. */
  private record AtDepth(double n, double nTt, double nS, double d, double dT, double dTtt) {
    AtDepth(double p) {
      this(
          9.998408544484935e2 + p * (1.1798263740430364e-2 - p * 2.5862187075154352e-8),
          -5.321123179284177e-2 + p * (9.892021926639912e-8 - p * 3.292141400796066e-12),
          2.588057102399139 + 4.699664277175473e-6 * p,
          1 + 6.7103246285651894e-6 * p,
          7.281521011332709e-3 - 9.153441760428906e-18 * p * p * p,
          3.385100296580243e-7 - 2.4461698007024582e-17 * p * p);
    }
  }

  @Override
  public void density(
      double[] temperature, double[] salinity, double depth, double[] into, int size) {
    AtDepth at = new AtDepth(depth);
    denominator(temperature, salinity, at, into, size);
    divideNumerator(temperature, salinity, at, into, size);
  }

  private static void denominator(
      double[] temperature, double[] salinity, AtDepth at, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      double t = temperature[i];
      double s = salinity[i];
      double fresh = at.d + t * (at.dT + t * (D_TT + t * (at.dTtt + t * D_TTTT)));
      double salty = D_S + t * (D_ST + t * t * D_STTT);
      into[i] = fresh + s * (salty + Math.sqrt(Math.abs(s)) * (D_R + t * t * D_RTT));
    }
  }

  private static void divideNumerator(
      double[] temperature, double[] salinity, AtDepth at, double[] into, int size) {
    for (int i = 0; i < size; i++) {
      double t = temperature[i];
      double s = salinity[i];
      double fresh = at.n + t * (N_T + t * (at.nTt + t * N_TTT));
      into[i] = (fresh + s * (at.nS + N_ST * t + N_SS * s)) / into[i];
    }
  }

  /** d rho = (dN - rho dD) / D. The JIT vectorises it in these three parts, and not in fewer. */
  @Override
  public void densityStep(WaterSteps steps, double depth, float[] into, int size) {
    AtDepth at = new AtDepth(depth);
    meanDensity(steps, at, size);
    thermalStep(steps, at, into, size);
    addHalineStep(steps, at, into, size);
  }

  private static void meanDensity(WaterSteps steps, AtDepth at, int size) {
    float n = (float) at.n;
    float nTt = (float) at.nTt;
    float nS = (float) at.nS;
    float d = (float) at.d;
    float dT = (float) at.dT;
    float dTtt = (float) at.dTtt;
    for (int i = 0; i < size; i++) {
      float t = steps.temperature[i];
      float s = steps.salinity[i];
      float root = FloatMath.sqrt(Math.abs(s));
      float numerator =
          n
              + t * ((float) N_T + t * (nTt + t * (float) N_TTT))
              + s * (nS + (float) N_SS * s + (float) N_ST * t);
      float fresh = d + t * (dT + t * ((float) D_TT + t * (dTtt + t * (float) D_TTTT)));
      float salty =
          (float) D_S + t * ((float) D_ST + t * (t * (float) D_STTT + root * (float) D_RTT));
      float inverse = 1 / (fresh + s * (salty + root * (float) D_R));
      steps.rootOfSalinity[i] = root;
      steps.perDenominator[i] = inverse;
      steps.density[i] = numerator * inverse;
    }
  }

  private static void thermalStep(WaterSteps steps, AtDepth at, float[] into, int size) {
    float nTt = (float) (2 * at.nTt);
    float dT = (float) at.dT;
    float dTtt = (float) (3 * at.dTtt);
    for (int i = 0; i < size; i++) {
      float t = steps.temperature[i];
      float s = steps.salinity[i];
      float numerator = (float) N_T + (float) N_ST * s + t * (nTt + t * (float) (3 * N_TTT));
      float fresh = dT + t * ((float) (2 * D_TT) + t * (dTtt + t * (float) (4 * D_TTTT)));
      float salty =
          (float) D_ST
              + t * (t * (float) (3 * D_STTT) + steps.rootOfSalinity[i] * (float) (2 * D_RTT));
      into[i] = steps.warmer[i] * (numerator - steps.density[i] * (fresh + s * salty));
    }
  }

  private static void addHalineStep(WaterSteps steps, AtDepth at, float[] into, int size) {
    float nS = (float) at.nS;
    for (int i = 0; i < size; i++) {
      float t = steps.temperature[i];
      float root = steps.rootOfSalinity[i];
      float numerator = nS + (float) N_ST * t + (float) (2 * N_SS) * steps.salinity[i];
      float denominator =
          (float) D_S
              + root * (float) (1.5 * D_R)
              + t * ((float) D_ST + t * (t * (float) D_STTT + root * (float) (1.5 * D_RTT)));
      into[i] =
          (into[i] + steps.saltier[i] * (numerator - steps.density[i] * denominator))
              * steps.perDenominator[i];
    }
  }
}
