package seaskin.scheme;

/**
 * A range that a quantity should keep to. A run counts the values outside it.
 *
 * @param advice what a warning adds; empty if the count is only a line of the summary
 */
public record Watch(Field field, float lowest, float highest, String advice) {}
