package seaskin.forcing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.cf.DailyAnalysis;
import seaskin.cf.TimeAxis;
import seaskin.cf.VerticalCoordinate;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.select.FieldSource;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.text.Numbers;
import seaskin.time.Millis;
import seaskin.time.TimeSteps;

/**
 * How the given SST relates to the foundation.
 *
 * @param metres the depth at which it holds the day's warming; NaN for a foundation SST
 */
public record SstDepth(Kind kind, double metres) {
  /** What the user gives as the depth of an SST that is to be taken as the foundation. */
  public static final double NONE = Double.POSITIVE_INFINITY;

  private static final SstDepth AS_FOUNDATION = new SstDepth(Kind.FOUNDATION, Double.NaN);

  /** The depth of the analyses that GHRSST's file names call SSTdepth, as ESA CCI's are. */
  private static final double CCI_DEPTH = 0.2;

  /** No daily warming reaches below this many metres. */
  private static final double FOUNDATION_DEPTH = 10;

  /** The kinds of SST that a run can be given. */
  public enum Kind {
    FOUNDATION,
    /** The temperature at a depth from hour to hour, as a buoy measures it. */
    INSTANTS,
    /** The mean at a depth over each day, or over longer intervals. */
    MEANS
  }

  /** Takes the SST of the files, if there is one, and the depth that the user gives or NaN. */
  static SstDepth of(@Nullable RecordSeries sst, double given) {
    boolean isDaily =
        sst != null
            && !sst.isConstant()
            && (sst.spacing() == 0 ? !sst.source().isPlatform() : sst.spacing() >= Millis.DAY);
    double metres =
        !Double.isNaN(given) || sst == null
            ? given
            : isDaily
                ? (sst.source().isSkin() ? Double.NaN : ofAnalysis(sst.source().variable()))
                : ofSensor(sst);
    return Double.isFinite(metres)
        ? new SstDepth(isDaily ? Kind.MEANS : Kind.INSTANTS, metres)
        : AS_FOUNDATION;
  }

  private static double ofSensor(RecordSeries sst) {
    FieldSource source = sst.source();
    return sst.spacing() <= TimeSteps.LONGEST_BRIDGE
            && source.isPlatform()
            && source.sensorMetres() > 0
            && !source.isSkin()
            && !source.variable().standardName().contains("foundation")
        ? source.sensorMetres()
        : Double.NaN;
  }

  /** The depth that a level 4 analysis declares. */
  private static double ofAnalysis(Variable variable) {
    String titles = variable.dataset().name() + " " + variable.dataset().attributes().text("id");
    if (variable.standardName().matches(".*(foundation|skin).*")
        || !DailyAnalysis.isLevel4(variable)) {
      return Double.NaN;
    }
    double stated = VerticalCoordinate.statedDepth(variable);
    return stated > 0 && stated < FOUNDATION_DEPTH
        ? stated
        : titles.contains("SSTdepth") && !(stated > 0) ? CCI_DEPTH : Double.NaN;
  }

  /**
   * The time up to which a run that ends at another may look ahead, by the headers of the SST's
   * files. Null is open.
   */
  public static @Nullable String horizon(@Nullable String end, List<Dataset> files, double given) {
    for (Variable field :
        end == null || given == NONE || files.isEmpty()
            ? List.<Variable>of()
            : files.get(0).variables()) {
      Variable axis = field.dimensions().size() > 2 ? Coordinates.time(field) : null;
      if (axis != null && (!Double.isNaN(given) || !Double.isNaN(ofAnalysis(field)))) {
        TimeAxis time = TimeAxis.of(field, axis);
        long interval =
            time.hasIntervals()
                ? time.bounds()[1] - time.bounds()[0]
                : TimeSteps.median(time.timestamps(), Millis.DAY);
        if (interval < Millis.DAY) {
          return end;
        }
        try {
          // Months differ in length.
          return time.calendar()
              .format(time.calendar().parse(requireNonNull(end)) + 2 * (interval + interval / 9));
        } catch (BadInputException notInThisCalendar) {
          // The forcing's calendar judges the date later.
          return null;
        }
      }
    }
    return end;
  }

  /** The depth at which the model must give the SST at every step; NaN if there is none. */
  public double ofInstants() {
    return kind == Kind.INSTANTS ? metres : Double.NaN;
  }

  /** A line for the summary. */
  String describe() {
    return switch (kind) {
      case FOUNDATION -> "sst is taken as the foundation";
      case INSTANTS ->
          "sst_fnd is sst less the scheme's warming at " + Numbers.brief(metres) + " m";
      case MEANS ->
          "sst is taken as the mean at "
              + Numbers.brief(metres)
              + " m over each record's interval, and sst_fnd is worked out from it";
    };
  }
}
