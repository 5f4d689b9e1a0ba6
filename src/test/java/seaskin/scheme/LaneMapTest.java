package seaskin.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LaneMapTest {
  /** A stretch, two masked lanes, the first cell of all, and one that thawed late. */
  private final LaneMap lanes = new LaneMap(new int[] {3, 4, -1, -1, 0, 2, 99}, 6);

  @Test
  void maskedLanesBorrowFromALiveCell() {
    float[] byLane = new float[6];
    lanes.gather(new float[] {10, Float.NaN, 12, 13, 14}, byLane);
    assertThat(byLane).containsExactly(13, 14, 13, 13, 10, 12);
  }

  @Test
  void maskedLanesWriteNothing() {
    float[] byCell = new float[7];
    lanes.scatter(new float[] {1, 2, 3, 4, 5, 6}, byCell, 2);
    assertThat(byCell).containsExactly(0, 0, 5, 0, 6, 1, 2);
  }
}
