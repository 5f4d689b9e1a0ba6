package seaskin.arithmetic;

import java.util.Arrays;

/**
 * One backward-Euler step of diffusion in single precision, a level at a time while its rows are in
 * the first cache.
 *
 * <pre>
 * (d[k] + c[k] + c[k+1]) x'[k] - c[k] x'[k-1] - c[k+1] x'[k+1] = content[k]
 * </pre>
 *
 * <p>d is a level's thickness plus any implicit loss, and c[k] the step times the conductance to
 * the level above. On the way down each level hands a share of its thickness and content to the
 * next. That subtracts nothing, so it keeps its digits however thin a level is and however strong
 * the mixing. On the way up, x'[k] gains that share of x'[k+1].
 */
public final class FloatSweep {
  /** c[k+1], which the caller fills for each level; zero closes the column. */
  public final float[] coupling;

  /** What turns the content of the level just eliminated into its value. */
  public final float[] pivot;

  public final float[][] share;

  private final float[] carried;
  private final float[] carriedContent;

  public FloatSweep(int levels, int capacity) {
    coupling = new float[capacity];
    pivot = new float[capacity];
    share = new float[levels][capacity];
    carried = new float[capacity];
    carriedContent = new float[capacity];
  }

  /** Begins under a closed surface. */
  public void begin(int size) {
    Arrays.fill(carried, 0, size, 0);
  }

  /** Begins under a fixed value, to which {@link #coupling} ties the first level. */
  public void begin(float[] above, int size) {
    for (int i = 0; i < size; i++) {
      carried[i] = coupling[i];
      carriedContent[i] = coupling[i] * above[i];
    }
  }

  /** Makes the coupling from an eddy coefficient and a molecular one. */
  public void couple(float[] eddy, float molecular, float[] wet, float scale, int size) {
    for (int i = 0; i < size; i++) {
      coupling[i] = scale * wet[i] * (eddy[i] + molecular);
    }
  }

  /** Finds a level's pivot and share, for a caller that carries its own contents. */
  public void eliminate(int level, float[] diagonal, int size) {
    float[] shares = share[level];
    for (int i = 0; i < size; i++) {
      float held = diagonal[i] + carried[i];
      float inverse = 1 / (held + coupling[i]);
      float handed = coupling[i] * inverse;
      pivot[i] = inverse;
      shares[i] = handed;
      carried[i] = held * handed;
    }
  }

  /** Eliminates a level of some thickness for one field, which {@link #rise} then finishes. */
  public void descend(int level, float[] diagonal, float thickness, float[] values, int size) {
    float[] shares = share[level];
    for (int i = 0; i < size; i++) {
      float held = diagonal[i] + carried[i];
      float content = thickness * values[i] + carriedContent[i];
      float inverse = 1 / (held + coupling[i]);
      float handed = coupling[i] * inverse;
      values[i] = content * inverse;
      shares[i] = handed;
      carried[i] = held * handed;
      carriedContent[i] = content * handed;
    }
  }

  /**
   * Finishes a level, from the bottom up, with no less than a least value. {@code below} brings
   * what the level under it had before that floor, and takes the same away for this one.
   */
  public void rise(int level, float[] values, float least, float[] below, int size) {
    float[] shares = share[level];
    for (int i = 0; i < size; i++) {
      float value = values[i] + shares[i] * below[i];
      below[i] = value;
      values[i] = Math.max(value, least);
    }
  }
}
