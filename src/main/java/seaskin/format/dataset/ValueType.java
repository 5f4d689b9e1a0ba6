package seaskin.format.dataset;

/** How a variable's values are stored. */
public enum ValueType {
  BYTE,
  SHORT,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  TEXT
}
