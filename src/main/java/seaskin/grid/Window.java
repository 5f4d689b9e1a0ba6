package seaskin.grid;

/** A rectangle of a grid's cells. Its own cells are numbered row by row from 0. */
public record Window(int firstRow, int firstColumn, int rows, int columns) {
  public int cells() {
    return rows * columns;
  }

  /** The grid's row of one of this window's cells. */
  public int row(int cell) {
    return firstRow + cell / columns;
  }

  /** The grid's column of one of this window's cells. */
  public int column(int cell) {
    return firstColumn + cell % columns;
  }

  /** This window's cell at a row and column of the grid. */
  public int cell(int row, int column) {
    return (row - firstRow) * columns + column - firstColumn;
  }

  /** One past its last row. */
  public int endRow() {
    return firstRow + rows;
  }

  /** One of so many nearly equal bands of its rows, counting from 0. */
  public Window band(int index, int count) {
    int from = share(rows, index, count);
    return new Window(firstRow + from, firstColumn, share(rows, index + 1, count) - from, columns);
  }

  /** One of so many nearly equal strips of its columns, counting from 0. */
  public Window strip(int index, int count) {
    int from = share(columns, index, count);
    return new Window(firstRow, firstColumn + from, rows, share(columns, index + 1, count) - from);
  }

  private static int share(int length, int part, int parts) {
    return (int) ((long) length * part / parts);
  }

  public Window shifted(int byRows, int byColumns) {
    return new Window(firstRow + byRows, firstColumn + byColumns, rows, columns);
  }
}
