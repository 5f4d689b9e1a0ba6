package seaskin.flux;

import java.util.Arrays;
import seaskin.arithmetic.FloatMath;

/** The albedo of the sea after Payne (1972), from the sun's height and the sky's transmittance. */
final class Albedo {
  /** The value that COARE 3.6 enters the table with, W/m2. */
  private static final float SOLAR_CONSTANT = 1380;

  /** The sines of the sun's altitudes in the table's columns. */
  private static final double[] HEIGHTS =
      Arrays.stream(new double[] {0, 4, 8, 12, 16, 20, 30, 40, 50, 60, 70, 90})
          .map(degrees -> Math.sin(Math.toRadians(degrees)))
          .toArray();

  /** Payne's values in thousandths; a row for each tenth of transmittance from 0 to 1. */
  private static final int[][] TABLE = {
    {61, 61, 61, 61, 61, 61, 61, 61, 61, 61, 61, 61},
    {72, 68, 65, 62, 61, 61, 61, 60, 60, 60, 60, 60},
    {115, 98, 82, 72, 67, 65, 60, 61, 60, 60, 60, 59},
    {235, 174, 131, 103, 83, 74, 64, 60, 59, 59, 59, 58},
    {395, 290, 208, 151, 117, 97, 71, 62, 59, 57, 57, 55},
    {542, 424, 295, 198, 150, 121, 81, 65, 58, 54, 52, 50},
    {655, 556, 358, 236, 164, 130, 84, 60, 51, 47, 45, 42},
    {719, 603, 385, 250, 164, 131, 76, 54, 43, 39, 36, 34},
    {730, 556, 356, 235, 160, 129, 69, 47, 35, 33, 29, 28},
    {581, 393, 288, 211, 158, 126, 66, 45, 32, 28, 26, 25},
    {425, 325, 255, 200, 157, 122, 65, 44, 31, 26, 25, 25}
  };

  /** The table again, at so many even steps of the sun's height, which spares a search. */
  private static final int STEPS = 512;

  private static final float[] EVEN = resample();

  /** A mean height below this is the rounding of a night's zero. */
  private static final float NIGHT = 1e-9f;

  private Albedo() {}

  /**
   * Takes what is reflected off the sunlight that reaches the surface, in W/m2. Light with the sun
   * below the horizon counts as diffuse.
   *
   * @param height the sine of the sun's altitude; it is overwritten
   */
  static void absorb(float[] height, float[] down, float[] net, int size) {
    // Both stop short of the table's far edges.
    findRow(height, down, net, size);
    findColumn(height, size);
    lookUp(height, down, net, size);
  }

  private static void findRow(float[] height, float[] down, float[] row, int size) {
    for (int i = 0; i < size; i++) {
      row[i] =
          FloatMath.atMost(
              9.9999f, down[i] * (10 / SOLAR_CONSTANT) / (Math.abs(height[i]) + NIGHT));
    }
  }

  private static void findColumn(float[] height, int size) {
    for (int i = 0; i < size; i++) {
      height[i] = (height[i] - NIGHT) * (STEPS - 0.001f);
    }
  }

  private static void lookUp(float[] column, float[] down, float[] row, int size) {
    for (int i = 0; i < size; i++) {
      if (!(row[i] > 0 && column[i] > 0)) {
        row[i] = down[i] * (1 - EVEN[0]);
        continue;
      }
      int duller = (int) row[i];
      int lower = (int) column[i];
      float higher = column[i] - lower;
      int at = duller * (STEPS + 1) + lower;
      int next = at + STEPS + 1;
      float dull = EVEN[at] + higher * (EVEN[at + 1] - EVEN[at]);
      float bright = EVEN[next] + higher * (EVEN[next + 1] - EVEN[next]);
      row[i] = down[i] * (1 - dull - (row[i] - duller) * (bright - dull));
    }
  }

  private static float[] resample() {
    float[] even = new float[TABLE.length * (STEPS + 1)];
    int column = 0;
    for (int step = 0; step <= STEPS; step++) {
      double height = (double) step / STEPS;
      column += height > HEIGHTS[column + 1] ? 1 : 0;
      double across = (height - HEIGHTS[column]) / (HEIGHTS[column + 1] - HEIGHTS[column]);
      for (int row = 0; row < TABLE.length; row++) {
        even[row * (STEPS + 1) + step] =
            (float)
                (1e-3
                    * (TABLE[row][column]
                        + across * (TABLE[row][column + 1] - TABLE[row][column])));
      }
    }
    return even;
  }
}
