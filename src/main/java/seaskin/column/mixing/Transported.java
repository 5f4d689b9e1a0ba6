package seaskin.column.mixing;

/** What mixing carries up and down. */
public enum Transported {
  HEAT,
  SALT,
  EAST_CURRENT,
  NORTH_CURRENT
}
