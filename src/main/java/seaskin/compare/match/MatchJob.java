package seaskin.compare.match;

import java.util.function.Consumer;
import seaskin.compare.measurement.Measurement;
import seaskin.time.CfCalendar;

/** Measurements on their way to a thread, and their match-ups on the way back. It is used again. */
final class MatchJob {
  private static final int CAPACITY = 60_000;

  final MatchUp[] matches = new MatchUp[CAPACITY];
  final ModelPlanes.Sums[] sums = new ModelPlanes.Sums[CAPACITY];
  int size;

  /** The calendar of all its measurements. */
  CfCalendar calendar = CfCalendar.STANDARD;

  MatchCounts tally = new MatchCounts();

  void clear() {
    size = 0;
    tally = new MatchCounts();
  }

  boolean hasRoomFor(Measurement one) {
    return size == 0 || (size < CAPACITY && calendar == one.calendar);
  }

  void add(Measurement one, ModelPlanes.Sums recipes) {
    if (matches[size] == null) {
      matches[size] = new MatchUp();
    }
    matches[size].startFrom(one);
    calendar = one.calendar;
    recipes.storeIn(sums, size++);
  }

  void forEachMatch(Consumer<MatchUp> sink) {
    for (int i = 0; i < size; i++) {
      if (matches[i].matched) {
        sink.accept(matches[i]);
      }
    }
  }
}
