package seaskin.column.ice;

/** How the water would have taken more heat in the step that it has just made. */
public interface HeatResponse {
  /** What one kelvin metre more in the top node would have added to each node of a point. */
  void toHeatAtTop(int point, double[] into);
}
