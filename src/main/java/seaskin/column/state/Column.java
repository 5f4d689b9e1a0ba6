package seaskin.column.state;

import java.util.Arrays;
import seaskin.column.mixing.Transported;
import seaskin.column.mixing.WaterBatch;
import seaskin.quantity.Quantity;
import seaskin.scheme.BatchState;
import seaskin.scheme.Field;
import seaskin.scheme.Forcing;
import seaskin.seawater.Constants;
import seaskin.seawater.EquationOfState;

/** One thread's view of a batch of columns: the rows of their state, and their geometry. */
public final class Column {
  /**
   * Fresh water and brine go into at least this much water, in metres: the film holds too little.
   */
  private static final double SURFACE_LAYER = 0.5;

  public final Levels levels;
  public final StateLayout layout;
  public final WaterBatch water;
  public final double[][] temperature;
  public final double[][] salinity;
  public final float[][] east;
  public final float[][] north;

  /** The water that each node stands for, m. Below the bottom it is nominal. */
  public final double[][] thickness;

  /** Each node's thickness in single precision, for the currents, m. */
  public final float[][] singleThickness;

  /**
   * 1 for a node above the bottom, else 0; one more row of zeros closes the column. Over a flat
   * bottom the nodes share one row, which spares the cache.
   */
  public final float[][] wet;

  /** The number of nodes that make up the surface layer. */
  public final int surfaceNodes;

  public double[] warm = {};
  public double[] cool = {};
  public double[] subskin = {};
  public double[] skinThickness = {};
  public double[] foundation = {};
  public int size;

  private final double[] noFlux;

  public Column(Levels levels, StateLayout layout, EquationOfState equationOfState, int capacity) {
    this.levels = levels;
    this.layout = layout;
    noFlux = new double[capacity];
    water = new WaterBatch(levels.layers(), equationOfState, levels.count(), capacity);
    int nodes = levels.count();
    temperature = new double[nodes][];
    salinity = new double[nodes][];
    east = new float[nodes][];
    north = new float[nodes][];
    thickness = new double[nodes][capacity];
    singleThickness = new float[nodes][capacity];
    wet = new float[nodes + 1][];
    Arrays.fill(wet, new float[capacity]);
    wet[nodes] = new float[capacity];
    System.arraycopy(wet, levels.film(), water.wet, 0, water.wet.length);
    int surface = levels.hasSkin() ? 2 : 1;
    while (surface < nodes && levels.top(surface) < SURFACE_LAYER) {
      surface++;
    }
    surfaceNodes = surface;
    for (int point = 0; point < capacity; point++) {
      setBottom(point, levels.bottom());
    }
  }

  /** Switches to another batch of columns. */
  public void bind(BatchState state, Forcing forcing) {
    size = forcing.size();
    warm = state.of(Field.WARM_LAYER_STATE);
    subskin = state.rows[layout.firstRow(StateLayout.SUBSKIN)];
    cool = state.rows[layout.firstRow(StateLayout.COOL_SKIN)];
    skinThickness = state.rows[layout.firstRow(StateLayout.SKIN_THICKNESS)];
    foundation = state.rows[layout.firstRow(StateLayout.FOUNDATION)];
    bind(state, StateLayout.TEMPERATURE, temperature, water.temperature);
    bind(state, StateLayout.SALINITY, salinity, water.salinity);
    bind(state, StateLayout.EAST, east, water.east);
    bind(state, StateLayout.NORTH, north, water.north);
    layout.bind(state, StateLayout.SHEAR, water.shear);
    layout.bind(state, StateLayout.VISCOSITY, water.viscosity);
    layout.bind(state, StateLayout.DIFFUSIVITY, water.diffusivity);
    layout.bind(
        state,
        separatesSalt() ? StateLayout.SALT_DIFFUSIVITY : StateLayout.DIFFUSIVITY,
        water.saltDiffusivity);
  }

  private void bind(BatchState state, String name, double[][] nodes, double[][] cells) {
    layout.bind(state, name, nodes);
    System.arraycopy(nodes, levels.film(), cells, 0, cells.length);
  }

  private void bind(BatchState state, String name, float[][] nodes, float[][] cells) {
    layout.bind(state, name, nodes);
    System.arraycopy(nodes, levels.film(), cells, 0, cells.length);
  }

  public boolean separatesSalt() {
    return layout.has(StateLayout.SALT_DIFFUSIVITY);
  }

  /** Gives each point its own bottom, if there is a bathymetry. */
  public void findBottoms(Forcing forcing) {
    if (forcing.has(Quantity.BOTTOM_DEPTH) && isFlat()) {
      Arrays.setAll(wet, node -> wet[node].clone());
      System.arraycopy(wet, levels.film(), water.wet, 0, water.wet.length);
    }
    for (int point = 0; forcing.has(Quantity.BOTTOM_DEPTH) && point < size; point++) {
      // Mixing needs two cells, however shallow the sea.
      double depth =
          Math.max(forcing.get(Quantity.BOTTOM_DEPTH)[point], levels.depth(levels.film() + 1));
      if (depth != water.bottomDepth[point]) {
        setBottom(point, depth);
      }
    }
  }

  /** Whether every node of every point is wet. */
  public boolean isFlat() {
    return wet[0] == wet[1];
  }

  public void setThickness(int node, int point, double metres) {
    thickness[node][point] = metres;
    singleThickness[node][point] = (float) metres;
  }

  /** A node is wet if it lies above the bottom; the last wet one reaches down to it. */
  private void setBottom(int point, double depth) {
    int last = 0;
    for (int node = 0; node < levels.count(); node++) {
      boolean isWet = levels.depth(node) <= depth;
      wet[node][point] = isWet ? 1 : 0;
      setThickness(node, point, levels.top(node + 1) - levels.top(node));
      last = isWet ? node : last;
    }
    setThickness(last, point, depth - levels.top(last));
    water.bottomDepth[point] = depth;
    water.bottomCell[point] = last - levels.film();
  }

  /** How far the water that the foundation SST stands for was from it after the last step, in K. */
  public double drift(int point) {
    return Constants.ZERO_CELSIUS + subskin[point] - warm[point] - foundation[point];
  }

  /** The deepest wet node of a point. */
  public int lastNode(int point) {
    return water.bottomCell[point] + levels.film();
  }

  /** The thickness of a point's wet nodes above one. */
  public double thicknessAbove(int end, int point) {
    return end > lastNode(point) ? water.bottomDepth[point] : levels.top(end);
  }

  /** Adds so many metres times units to the wet nodes above one, evenly. */
  public void spread(double[][] field, double amount, int end, int point) {
    double change = amount / thicknessAbove(end, point);
    for (int node = Math.min(end - 1, lastNode(point)); node >= 0; node--) {
      field[node][point] += change;
    }
  }

  /** The mean of a field over the surface layer. */
  public double surfaceMean(double[][] field, int point) {
    double sum = 0;
    for (int node = 0; node < surfaceNodes; node++) {
      sum += field[node][point] * thickness[node][point] * wet[node][point];
    }
    return sum / thicknessAbove(surfaceNodes, point);
  }

  /**
   * One of {@link WaterBatch#nonLocal} at the top of a node. The skin is too thin to take a share.
   */
  public double[] nonLocalFlux(Transported which, int node) {
    int face = node - levels.film();
    return face >= (levels.hasSkin() ? 2 : 1) && face < water.layers.cells()
        ? water.nonLocal(which)[face]
        : noFlux;
  }
}
