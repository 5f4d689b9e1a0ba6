package seaskin.model;

import java.util.Arrays;
import java.util.List;
import seaskin.scheme.Field;

/**
 * One side of a restart, or of a host's copy of a state: it either reads or writes all it is given.
 */
public interface StateLevels {
  /** Reads one level of a field into an array by cell, or writes it from there. */
  void transfer(Field field, int level, double[] byCell);

  /** Transfers fields that are kept in single precision, each in a row with its levels in turn. */
  default void transferRows(List<Field> fields, List<float[]> rows) {
    for (int index = 0; index < fields.size(); index++) {
      Field field = fields.get(index);
      float[] row = rows.get(index);
      double[] byCell = new double[row.length / field.levels()];
      for (int level = 0; level < field.levels(); level++) {
        int first = level * byCell.length;
        Arrays.setAll(byCell, cell -> row[first + cell]);
        transfer(field, level, byCell);
        for (int cell = 0; cell < byCell.length; cell++) {
          row[first + cell] = (float) byCell[cell];
        }
      }
    }
  }
}
