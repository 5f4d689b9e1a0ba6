package seaskin.format.zarr;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of JSON. What is absent, or of another kind than is asked for, reads as empty. */
record Json(@Nullable Object value) {
  static final Json ABSENT = new Json(null);

  /** Python writes NaN bare. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  static Json parse(byte @Nullable [] bytes) throws IOException {
    if (bytes == null) {
      return ABSENT;
    }
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      return next(parser, parser.nextToken());
    }
  }

  private static Json next(JsonParser parser, @Nullable JsonToken token) throws IOException {
    if (token == JsonToken.START_OBJECT) {
      Map<String, Json> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        members.put(name, next(parser, parser.nextToken()));
      }
      return new Json(members);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      for (JsonToken item = parser.nextToken();
          item != JsonToken.END_ARRAY;
          item = parser.nextToken()) {
        items.add(next(parser, item));
      }
      return new Json(items);
    }
    return token == null || token == JsonToken.VALUE_NULL
        ? ABSENT
        : new Json(token.isNumeric() ? parser.getNumberValue() : parser.getText());
  }

  boolean isPresent() {
    return value != null;
  }

  @SuppressWarnings("unchecked")
  Map<String, Json> members() {
    return value instanceof Map<?, ?> members ? (Map<String, Json>) members : Map.of();
  }

  @SuppressWarnings("unchecked")
  List<Json> items() {
    return value instanceof List<?> items ? (List<Json>) items : List.of();
  }

  Json get(String name) {
    return members().getOrDefault(name, ABSENT);
  }

  Json or(Json other) {
    return isPresent() ? this : other;
  }

  String text() {
    return value instanceof String text ? text : "";
  }

  /** Zarr spells out the numbers that JSON lacks. */
  double number() {
    return value instanceof Number number
        ? number.doubleValue()
        : text().matches("-?Infinity") ? Double.parseDouble(text()) : Double.NaN;
  }

  /** Lengths, each of at least some value. */
  int[] lengths(int least) throws IOException {
    if (!(value instanceof List)
        || items().stream()
            .anyMatch(item -> !(item.number() >= least && item.number() <= Integer.MAX_VALUE))) {
      throw new IOException("a shape is missing or impossible");
    }
    return items().stream().mapToInt(item -> (int) item.number()).toArray();
  }
}
