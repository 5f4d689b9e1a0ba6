package seaskin.forcing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/** Tells of the gaps that are too long to bridge. */
final class ForcingGaps {
  private static final int LISTED = 3;

  private ForcingGaps() {}

  static Optional<String> warning(List<TimeSpan> spans, boolean restarted, CfCalendar calendar) {
    List<String> gaps = new ArrayList<>();
    for (int i = restarted ? 0 : 1; i < spans.size(); i++) {
      if (spans.get(i).fresh()) {
        gaps.add(
            i == 0
                ? "before " + calendar.format(spans.get(i).from())
                : calendar.format(spans.get(i - 1).to(), spans.get(i).from()));
      }
    }
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the forcing has "
                + Numbers.count(gaps.size(), "gap")
                + " of more than 6 h ("
                + firstFew(gaps)
                + "). The state starts afresh after each, and the variable spin_up marks the day that follows");
  }

  static String firstFew(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(LISTED, items.size())))
        + (items.size() > LISTED ? ", ..." : "");
  }
}
