package io.snell.request.dated;

import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tidies the times that a table's rows are stamped with, and tells whether they are ends. */
final class Stamps {
  private static final int HOUR = 3600;
  private static final int DAY = 86_400;

  private static final int GRID = MomentReader.GRID_SECONDS;

  /** A day with this many equal gaps shows its own length of period. */
  private static final int ENOUGH_GAPS = 12;

  private static final Pattern MIDNIGHT_AS_END = Pattern.compile("^(?:[^:]*[ T])?24:00");

  private final List<Entry> entries;
  private final Moment[] moments;
  private final TimeColumns times;
  private final Findings findings;

  /** Takes the stamps, which it changes in place. */
  Stamps(List<Entry> entries, Moment[] moments, TimeColumns times, Findings findings) {
    this.entries = entries;
    this.moments = moments;
    this.times = times;
    this.findings = findings;
  }

  /**
   * Returns the seconds by which each stamp lies after the start of its period.
   *
   * @param saidToBeEnds what the user says, or null
   */
  int[] lags(@Nullable Boolean saidToBeEnds) {
    boolean calledEnds =
        Objects.requireNonNullElse(
            saidToBeEnds,
            times.areCalledEnds() && entries.stream().noneMatch(e -> DayParts.isRange(e.time())));
    boolean lastSeconds = all(time -> time.getSecond() == 59 && time.getMinute() % 5 == 4);
    if (calledEnds) {
      moveLastMinutes();
    }
    boolean midnightsClose =
        (calledEnds || (saidToBeEnds == null && moments.length >= DayParts.FEWEST))
            && moveMidnights();
    roundDrift();
    long[] sorted = Arrays.stream(moments).mapToLong(Stamps::seconds).sorted().distinct().toArray();
    int step = usualGap(sorted, 0, sorted.length, 1, DAY);
    if (calledEnds && Meaning.HOUR.isIn(times.heading())) {
      step = Math.min(step, HOUR);
    }
    boolean lookLikeEnds =
        saidToBeEnds == null
            && !Meaning.START.isIn(times.heading())
            && (lastSeconds
                || midnightsClose
                || closeDaysAt24()
                || (step < HOUR && fillWholeDays(sorted, step)));
    if (step >= DAY || !(calledEnds || lookLikeEnds)) {
      if (saidToBeEnds == null && step == HOUR && fillWholeDays(sorted, step)) {
        findings.note(
            "The times run from 01:00 to midnight, as ends do, but were read as the starts of their hours.",
            "stamps");
      }
      return new int[moments.length];
    }
    if (saidToBeEnds == null) {
      findings.note(
          "Each time was read as the end of its period, and moved to its start.", "stamps");
    }
    return lengths(sorted, step);
  }

  /** A period that is said to end at 00:59 ends at 01:00. */
  private void moveLastMinutes() {
    if (all(time -> time.getMinute() % 5 == 4 && time.getSecond() == 0) && !isDaily()) {
      Arrays.setAll(moments, i -> moments[i].plusSeconds(60));
    }
  }

  /**
   * Some files give a day's last period the end 00:00 under that same day's date. Moves those to
   * the next day, and returns whether there were any.
   */
  private boolean moveMidnights() {
    int[] midnights =
        IntStream.range(0, moments.length).filter(i -> moments[i].isMidnight()).toArray();
    boolean allClose = Arrays.stream(midnights).allMatch(i -> closesDay(i, 1) || closesDay(i, -1));
    if (allClose) {
      Arrays.stream(midnights).forEach(i -> moments[i] = moments[i].plusSeconds(DAY));
    }
    return allClose && midnights.length > 0;
  }

  /** Whether a row is its day's last, after one in the last hour, going up or down the table. */
  private boolean closesDay(int row, int direction) {
    return isOnDayOf(row, row - direction)
        && moments[row - direction].local().getHour() == 23
        && !isOnDayOf(row, row + direction);
  }

  private boolean isOnDayOf(int row, int other) {
    return other >= 0
        && other < moments.length
        && moments[other].date().equals(moments[row].date());
  }

  /**
   * A spreadsheet that fills a column by adding 1/24 drifts to 03:00:01 or 02:59:59. A day's price
   * that is stamped 23:59:59 stays on its day.
   */
  private void roundDrift() {
    if (all(time -> time.getSecond() == 0)
        || !all(time -> Math.abs(drift(time)) <= MomentReader.MOST_DRIFT)
        || (isDaily() && moments[0].local().getHour() == 23)) {
      return;
    }
    Moment[] rounded = new Moment[moments.length];
    Arrays.setAll(rounded, i -> moments[i].plusSeconds(-drift(moments[i].local().toLocalTime())));
    // Prices that are seconds apart are meant to be so, but a doubled hour may have drifted apart.
    long merged =
        Arrays.stream(moments).distinct().count() - Arrays.stream(rounded).distinct().count();
    if (merged <= moments.length / 20) {
      System.arraycopy(rounded, 0, moments, 0, moments.length);
      findings.note("Times that are a few seconds off were rounded to the minute.", "");
    }
  }

  private static int drift(LocalTime time) {
    return Math.floorMod(time.toSecondOfDay() + GRID / 2, GRID) - GRID / 2;
  }

  private boolean isDaily() {
    return all(moments[0].local().toLocalTime()::equals);
  }

  /** Whether every midnight is written as 24:00, which starts no period. */
  private boolean closeDaysAt24() {
    List<Entry> midnights =
        IntStream.range(0, moments.length)
            .filter(i -> moments[i].isMidnight())
            .mapToObj(entries::get)
            .toList();
    return !midnights.isEmpty()
        && midnights.stream()
            .map(entry -> entry.time().isEmpty() ? entry.date().text() : entry.time())
            .allMatch(text -> MIDNIGHT_AS_END.matcher(text).find());
  }

  /** Whether local times run from one step after midnight to a midnight. */
  private boolean fillWholeDays(long[] sorted, int step) {
    return moments[0].offset() == null
        && sorted.length >= DayParts.FEWEST
        && Math.floorMod(sorted[0], DAY) == step
        && Math.floorMod(sorted[sorted.length - 1], DAY) == 0;
  }

  /** A period is as long as most on its day, but never reaches back past the stamp before it. */
  private int[] lengths(long[] sorted, int usual) {
    Map<Long, Integer> byDay = new HashMap<>();
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && dayEndedBy(sorted[to]) == dayEndedBy(sorted[from])) {
        to++;
      }
      byDay.put(dayEndedBy(sorted[from]), usualGap(sorted, from, to, ENOUGH_GAPS, usual));
    }
    int[] lengths = new int[moments.length];
    for (int i = 0; i < lengths.length; i++) {
      long end = seconds(moments[i]);
      int at = Arrays.binarySearch(sorted, end);
      int length = byDay.getOrDefault(dayEndedBy(end), usual);
      lengths[i] = (int) (at == 0 ? length : Math.min(length, end - sorted[at - 1]));
    }
    return lengths;
  }

  private static long dayEndedBy(long end) {
    return Math.floorDiv(end - 1, DAY);
  }

  /** Returns the commonest gap in a stretch, up to a day, if it comes often enough. */
  private static int usualGap(long[] sorted, int from, int to, int fewest, int otherwise) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int i = from + 1; i < to; i++) {
      counts.merge((int) Math.min(sorted[i] - sorted[i - 1], DAY), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .filter(gap -> gap.getValue() >= fewest)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(otherwise);
  }

  private static long seconds(Moment moment) {
    return moment
        .local()
        .toEpochSecond(Objects.requireNonNullElse(moment.offset(), ZoneOffset.UTC));
  }

  private boolean all(Predicate<LocalTime> test) {
    return Arrays.stream(moments).allMatch(moment -> test.test(moment.local().toLocalTime()));
  }
}
