package seaskin.cf;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Overrides;
import seaskin.format.dataset.Variable;
import seaskin.time.Millis;

/**
 * Recognises a daily analysis whose timestamps mark the start of its day, as Copernicus Marine
 * serves it. Its values belong to the middle of the day.
 */
public final class DailyAnalysis {
  /** From the timestamp to the time that the values stand for. */
  public static final long TO_NOON = Millis.DAY / 2;

  private static final Pattern LEVEL_4 = Pattern.compile("(?<![A-Za-z0-9])L4(?![A-Za-z0-9])");

  /** A time coverage from one afternoon or evening to the next morning. */
  private static final Pattern OVERNIGHT =
      Pattern.compile("[-\\d]+[T ](1[2-9]|2[0-3])\\S* [-\\d]+[T ](0[1-9]|1[0-2])\\S*");

  private DailyAnalysis() {}

  /** Whether a field is of a level 4 analysis, by its GHRSST name or its file's. */
  public static boolean isLevel4(Variable field) {
    Dataset file = field.dataset();
    return file.find("analysed_sst") != null
        || Stream.of(
                file.name().replaceFirst("(?s).*[/\\\\](?=.)", ""),
                file.attributes().text("id"),
                file.attributes().text("processing_level"))
            .anyMatch(text -> LEVEL_4.matcher(text).find());
  }

  /**
   * Whether a field's records must be moved to noon.
   *
   * @param spacing the usual time between timestamps, over all files; 0 if there is one
   */
  public static boolean isEarly(Variable field, TimeAxis time, long spacing) {
    Dataset file = field.dataset();
    Attributes global = file.attributes();
    Function<Variable, List<String>> methods =
        one -> CellMethods.overTime(one, time.name(), time.dimensions());
    return spacing % Millis.DAY == 0
        && spacing < (methods.apply(field).contains("mean") ? 3 : 28) * Millis.DAY
        && Arrays.stream(time.timestamps()).allMatch(timestamp -> timestamp % Millis.DAY == 0)
        && !time.withImpliedBounds(spacing).hasIntervals()
        && mayBe(field)
        && !file.overrides().asStated()
        && !field.standardName().contains("skin")
        // What is said of the SST holds for the ice beside it.
        && file.variables().stream().noneMatch(one -> methods.apply(one).contains("point"))
        && !OVERNIGHT
            .matcher(global.text("time_coverage_start") + " " + global.text("time_coverage_end"))
            .matches();
  }

  /**
   * Whether the header allows it. Copernicus Marine's ocean models call themselves means only in
   * their title.
   */
  public static boolean mayBe(Variable field) {
    Attributes global = field.dataset().attributes();
    return isLevel4(field)
        || (global.text("title").matches("(?is).*daily[ -]mean.*")
            && (global.has("copernicusmarine_version")
                || global.text("comment").contains("CMEMS")));
  }

  /** Reports that the timestamps are moved to noon, and how to overrule that. */
  public static String note(Variable field) {
    return "a daily analysis with timestamps at midnight is moved 12 h on, to noon; to keep its times, give "
        + Overrides.option(field, "cell_methods", "time:point");
  }
}
