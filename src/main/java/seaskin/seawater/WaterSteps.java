package seaskin.seawater;

/** Pairs of waters, each as its mean and the step from the first to the second. */
public final class WaterSteps {
  /** Potential, in degrees Celsius. */
  public final float[] temperature;

  public final float[] salinity;
  public final float[] warmer;
  public final float[] saltier;

  /** Work space for an equation of state. */
  final float[] density;

  final float[] rootOfSalinity;
  final float[] perDenominator;

  public WaterSteps(int capacity) {
    temperature = new float[capacity];
    salinity = new float[capacity];
    warmer = new float[capacity];
    saltier = new float[capacity];
    density = new float[capacity];
    rootOfSalinity = new float[capacity];
    perDenominator = new float[capacity];
  }
}
