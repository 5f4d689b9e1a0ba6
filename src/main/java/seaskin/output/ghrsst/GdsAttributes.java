package seaskin.output.ghrsst;

import com.google.common.collect.ImmutableList;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import seaskin.BadInputException;
import seaskin.output.OutputHeader;
import seaskin.output.Version;

/** The global attributes that GDS requires, and which of them the user may give. */
final class GdsAttributes {
  private static final String QUALITY = "file_quality_level";

  /** The global attributes that the user must supply. */
  private static final ImmutableList<String> USERS =
      ImmutableList.of(
          "institution",
          "references",
          "license",
          "id",
          "product_version",
          "instrument",
          "metadata_link",
          "acknowledgment",
          "publisher_name",
          "publisher_url",
          "publisher_email");

  private static final Pattern FIXED =
      Pattern.compile(
          "uuid|(gds|netcdf)_version_id|processing_level|cdm_data_type|(instrument|keywords|platform)_vocabulary|time_coverage_(start|end)|geospatial_.*");
  private static final Pattern DEPRECATED =
      Pattern.compile(
          "(start|stop)_time|sensor|(north|south)ernmost_latitude|(east|west)ernmost_longitude");

  private GdsAttributes() {}

  /** Refuses the attributes that GDS does not allow, and warns of those that it lacks. */
  static void check(Map<String, String> given, Consumer<String> warnings) {
    given.forEach(
        (name, value) -> {
          String fault = fault(name, value);
          if (!fault.isEmpty()) {
            throw new BadInputException("--metadata " + name + ": " + fault);
          }
        });
    List<String> unknown = USERS.stream().filter(name -> !given.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      warnings.accept(
          "GHRSST requires attributes that only you can give, and these say \"unknown\": "
              + String.join(", ", unknown)
              + ". Give each as --metadata NAME=VALUE");
    }
  }

  private static String fault(String name, String value) {
    if (FIXED.matcher(name).matches()) {
      return "in a GHRSST file this follows from the data and the format; leave it out";
    }
    if (DEPRECATED.matcher(name).matches()) {
      return "GDS 2.1 has deprecated this; leave it out"
          + (name.equals("sensor") ? ", and give instrument" : "");
    }
    return switch (name) {
      case QUALITY ->
          value.matches("[0-3]")
              ? ""
              : "give 0 for unknown, or from 1 for the worst to 3 for the best";
      case "publisher_url", "creator_url" ->
          value.matches("https?://.+")
              ? ""
              : "give an address that begins with https:// or http://";
      case "publisher_type", "creator_type" ->
          value.matches("person|group|institution|position")
              ? ""
              : "give person, group, institution or position";
      case "date_created", "date_modified", "date_issued", "date_metadata_modified" ->
          isDate(value) ? "" : "give an ISO 8601 date, as in 2024-05-01T12:00:00Z";
      default -> "";
    };
  }

  private static boolean isDate(String text) {
    try {
      (text.contains("T") ? DateTimeFormatter.ISO_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE)
          .parse(text);
      return true;
    } catch (DateTimeParseException other) {
      return false;
    }
  }

  static Map<String, Object> of(OutputHeader header, SortedAxis rows, SortedAxis columns) {
    String time = Instant.ofEpochMilli(header.times()[0]).toString();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("Conventions", "CF-1.8, ACDD-1.3");
    all.put("title", "Skin sea surface temperature");
    all.put(
        "summary",
        "A foundation SST with the diurnal warm layer and the cool skin that seaskin has modelled from surface forcing.");
    all.put(
        "comment",
        "The skin is modelled, not observed. The attributes forcing and inputs say from what.");
    all.put("source", "seaskin " + Version.number());
    USERS.forEach(name -> all.put(name, "unknown"));
    all.put("naming_authority", "org.ghrsst");
    all.put("project", "Group for High Resolution Sea Surface Temperature");
    all.put("uuid", UUID.randomUUID().toString());
    all.put("gds_version_id", "2.1");
    all.put("netcdf_version_id", "4");
    all.put("date_created", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    all.put("time_coverage_start", time);
    all.put("time_coverage_end", time);
    all.put("instrument_vocabulary", "CEOS instrument table");
    if (header.provenance().containsKey("platform")) {
      all.put("platform_vocabulary", "CEOS mission table");
    }
    all.put("keywords", "Oceans > Ocean Temperature > Sea Surface Temperature");
    all.put("keywords_vocabulary", "NASA Global Change Master Directory (GCMD) Science Keywords");
    all.put("standard_name_vocabulary", "NetCDF Climate and Forecast (CF) Metadata Convention");
    all.put("processing_level", "L4");
    all.put("cdm_data_type", "grid");
    addExtent(all, rows, columns);
    all.putAll(header.provenance());
    all.put(QUALITY, Integer.valueOf(header.provenance().getOrDefault(QUALITY, "0")));
    return all;
  }

  /** Across 180 degrees the least longitude is the western one, and so the greater number. */
  private static void addExtent(Map<String, Object> all, SortedAxis rows, SortedAxis columns) {
    float south = (float) rows.values()[0];
    float north = (float) rows.values()[rows.values().length - 1];
    int first = columns.west();
    float west = (float) columns.values()[first];
    float east = (float) columns.values()[Math.floorMod(first - 1, columns.values().length)];
    // A single row or column is taken to have square cells.
    float latitudeStep = tidy(rows.step() > 0 ? rows.step() : columns.step());
    float longitudeStep = tidy(columns.step() > 0 ? columns.step() : rows.step());
    all.put(
        "spatial_resolution",
        latitudeStep + (latitudeStep == longitudeStep ? "" : " x " + longitudeStep) + " degree");
    all.put("geospatial_lat_min", south);
    all.put("geospatial_lat_max", north);
    all.put("geospatial_lat_units", "degrees_north");
    all.put("geospatial_lat_resolution", latitudeStep);
    all.put("geospatial_lon_min", west);
    all.put("geospatial_lon_max", east);
    all.put("geospatial_lon_units", "degrees_east");
    all.put("geospatial_lon_resolution", longitudeStep);
    all.put(
        "geospatial_bounds",
        first == 0
            ? "POLYGON " + box(south, north, west, east)
            : "MULTIPOLYGON ("
                + box(south, north, west, 180)
                + ", "
                + box(south, north, -180, east)
                + ")");
    all.put("geospatial_bounds_crs", "EPSG:4326");
  }

  /** Drops the noise of coordinates that were stored in single precision. */
  private static float tidy(double step) {
    double rounded = Math.rint(step * 1e3) / 1e3;
    return (float) (rounded > 0 && Math.abs(rounded - step) < 4e-5 ? rounded : step);
  }

  /** EPSG:4326 has the latitude first. */
  private static String box(float south, float north, float west, float east) {
    return String.format(
        Locale.ROOT,
        "((%1$s %3$s, %2$s %3$s, %2$s %4$s, %1$s %4$s, %1$s %3$s))",
        south,
        north,
        west,
        east);
  }
}
