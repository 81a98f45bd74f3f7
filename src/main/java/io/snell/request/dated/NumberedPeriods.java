package io.snell.request.dated;

import io.snell.request.dated.TimeColumns.Kind;
import io.snell.request.table.Cell;
import io.snell.request.text.Moment;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the times of hours, half hours or shorter periods that are numbered through each day, from
 * 0 or from 1.
 *
 * <p>When the clocks change, some publishers count on to 23 or 25 hours, and others go by the clock
 * and skip or repeat numbers. The day's own numbers tell which.
 */
final class NumberedPeriods {
  private static final int HOURS = 24;
  private static final Duration DAY = Duration.ofDays(1);

  /** Hours, half hours, quarter hours and five minutes. */
  private static final int[] PER_DAY = {24, 48, 96, 288};

  /** The periods of one date. Their positions count from 0. */
  private static final class Day {
    final BitSet priced = new BitSet();
    boolean hasRepeat;
    int highest;

    /** How many periods a day of 24 hours would have. */
    int perDay;

    Duration period() {
      return DAY.dividedBy(perDay);
    }
  }

  private final List<Entry> entries;
  private final List<Moment> dates;
  private final LocalZone zone;
  private final Findings findings;
  private final Map<LocalDate, Day> days = new TreeMap<>();

  NumberedPeriods(List<Entry> entries, List<Moment> dates, LocalZone zone, Findings findings) {
    this.entries = entries;
    this.dates = dates;
    this.zone = zone;
    this.findings = findings;
  }

  /** Returns the periods in 24 hours, if so many can be a whole day's; else 0. */
  static int perWholeDay(int count) {
    return Arrays.stream(PER_DAY)
        .filter(perDay -> count == perDay || Math.abs(count - perDay) == perDay / HOURS)
        .findFirst()
        .orElse(0);
  }

  /** Returns each entry's start, or null for a blank in a period that its day does not have. */
  Optional<@Nullable Moment[]> starts(TimeColumns times) {
    int[] numbers = entries.stream().mapToInt(entry -> DayParts.number(entry.time())).toArray();
    int[] intervals =
        entries.stream()
            .mapToInt(entry -> entry.interval().isEmpty() ? 1 : DayParts.number(entry.interval()))
            .toArray();
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] < 0 || intervals[i] < 0) {
        String text = numbers[i] < 0 ? entries.get(i).time() : entries.get(i).interval();
        return fault(i, Cell.quote(text) + " is not the number of an hour or a period", "");
      }
    }
    int[] positions = numbers;
    int first = firstNumber(numbers, times.heading());
    int perDay = namedPerDay(times);
    boolean areMinutes = max(intervals) >= 15 && Arrays.stream(intervals).allMatch(n -> n % 5 == 0);
    // A market that moves to shorter periods may go on calling them hours.
    boolean passHours = Arrays.stream(numbers).distinct().count() >= 2 * DayParts.FEWEST;
    boolean haveHours = times.kind() == Kind.HOUR && !passHours;
    boolean areHours = haveHours && (areMinutes || max(intervals) <= 12);
    if (areHours) {
      placeExtraHours(numbers, first + HOURS);
      int perHour = splitHours(positions, first, intervals, areMinutes);
      perDay = HOURS * perHour;
    } else {
      // Beside an hour, a period that passes 12 counts through the whole day.
      int[] counts = haveHours ? intervals : numbers;
      int from = firstNumber(counts, "");
      Arrays.setAll(positions, i -> counts[i] - from);
      first = from;
    }
    count(positions);
    if (!measureDays(perDay, areHours)) {
      return fault(
          0,
          "the periods under %s make up no whole day, so their length is not known"
              .formatted(Cell.quote(times.heading())),
          "Give a whole day, or choose one period with where.");
    }
    Day firstDay = day(0);
    findings.note(
        areHours || firstDay.perDay == HOURS
            ? "Hour %s was read as the hour from midnight.".formatted(first)
            : "Period %s was read as the %s minutes from midnight."
                .formatted(first, firstDay.period().toMinutes()),
        "");
    return place(positions);
  }

  private static int firstNumber(int[] numbers, String heading) {
    boolean fromZero = Meaning.START.isIn(heading) && max(numbers) < HOURS;
    return fromZero || Arrays.stream(numbers).anyMatch(number -> number == 0) ? 0 : 1;
  }

  private static int namedPerDay(TimeColumns times) {
    return Meaning.HALF_HOUR.isIn(times.heading())
        ? 2 * HOURS
        : Meaning.QUARTER_HOUR.isIn(times.heading()) ? 4 * HOURS : 0;
  }

  /**
   * Some markets number the hour that comes twice 25, and list it where it falls, as in 2, 25, 3.
   * Gives it the number of the hour that it repeats.
   */
  private void placeExtraHours(int[] hours, int extra) {
    for (int from = 1, to; from < hours.length; from = to + 1) {
      to = from;
      while (to < hours.length && hours[to] == extra) {
        to++;
      }
      if (to > from
          && to < hours.length
          && Math.abs(hours[to] - hours[from - 1]) == 1
          && dates.get(to).equals(dates.get(from - 1))) {
        Arrays.fill(hours, from, to, Math.min(hours[to], hours[from - 1]));
      }
    }
  }

  /** Turns hours into the positions of their intervals, and returns how many an hour has. */
  private static int splitHours(int[] hours, int firstHour, int[] intervals, boolean areMinutes) {
    int unit = areMinutes ? Arrays.stream(intervals).filter(n -> n > 0).min().orElseThrow() : 1;
    int first = Arrays.stream(intervals).anyMatch(n -> n == 0) ? 0 : 1;
    int count = max(intervals) / unit - first + 1;
    int perHour = IntStream.of(1, 2, 4, 6).filter(n -> n >= count).findFirst().orElse(12);
    Arrays.setAll(hours, i -> (hours[i] - firstHour) * perHour + intervals[i] / unit - first);
    return perHour;
  }

  private void count(int[] positions) {
    for (int i = 0; i < positions.length; i++) {
      Day day = days.computeIfAbsent(dates.get(i).date(), date -> new Day());
      day.highest = Math.max(day.highest, positions[i]);
      if (entries.get(i).hasFigure()) {
        day.hasRepeat |= day.priced.get(positions[i]);
        day.priced.set(positions[i]);
      }
    }
  }

  /**
   * Gives each day its length of period. Markets move to shorter periods and never back, so a day
   * that is cut short keeps that of the day before.
   */
  private boolean measureDays(int named, boolean isFixed) {
    int perDay = isFixed || days.size() == 1 ? named : 0;
    for (Day day : days.values()) {
      boolean hasMore = perDay == 0 || day.priced.cardinality() > perDay + perDay / HOURS;
      day.perDay = hasMore && !isFixed ? Math.max(perDay, perWholeDay(day.highest + 1)) : perDay;
      perDay = day.perDay;
    }
    int firstKnown =
        days.values().stream().mapToInt(day -> day.perDay).filter(n -> n > 0).min().orElse(named);
    days.values().forEach(day -> day.perDay = Math.max(day.perDay, firstKnown));
    return firstKnown > 0;
  }

  private Optional<@Nullable Moment[]> place(int[] positions) {
    for (int i = 0; i < positions.length; i++) {
      LocalDate date = dates.get(i).date();
      Duration end = day(i).period().multipliedBy(positions[i] + 1L);
      if (end.compareTo(DAY) > 0
          && entries.get(i).hasFigure()
          && end.compareTo(LocalZone.length(zone.orUtc(), date)) > 0
          && !zone.ask(
              date + " has 25 hours", one -> end.compareTo(LocalZone.length(one, date)) <= 0)) {
        return fault(
            i,
            "%s is past the end of %s".formatted(Cell.quote(entries.get(i).time()), date),
            "If the clocks went back on that day, set timeZone.");
      }
    }
    Map<LocalDate, Boolean> countsOn = new HashMap<>();
    days.forEach((date, day) -> countsOn.put(date, countsOn(date, day)));
    @Nullable Moment[] starts = new Moment[positions.length];
    for (int i = 0; i < positions.length; i++) {
      LocalDate date = dates.get(i).date();
      Duration since = day(i).period().multipliedBy(positions[i]);
      if (countsOn.getOrDefault(date, false)) {
        boolean exists = since.compareTo(LocalZone.length(zone.orUtc(), date)) < 0;
        starts[i] =
            exists ? zone.write(date.atStartOfDay(zone.orUtc()).toInstant().plus(since)) : null;
      } else if (since.compareTo(DAY) < 0) {
        starts[i] = Moment.of(date.atStartOfDay().plus(since), null);
      }
    }
    return Optional.of(starts);
  }

  /** Whether a day on which the clocks change is numbered by the time that has passed. */
  private boolean countsOn(LocalDate date, Day day) {
    long periods = LocalZone.length(zone.orUtc(), date).dividedBy(day.period());
    int last = day.priced.length();
    if (periods > day.perDay) {
      return last > day.perDay || (last < day.perDay && !day.hasRepeat);
    }
    return periods < day.perDay
        && last <= periods
        && (last == periods || day.priced.stream().anyMatch(n -> isSkipped(date, day, n)));
  }

  private boolean isSkipped(LocalDate date, Day day, int position) {
    LocalDateTime onTheClock = date.atStartOfDay().plus(day.period().multipliedBy(position));
    return LocalZone.skips(zone.orUtc(), Moment.of(onTheClock, null));
  }

  private Day day(int entry) {
    return days.computeIfAbsent(dates.get(entry).date(), date -> new Day());
  }

  private static int max(int[] numbers) {
    return Arrays.stream(numbers).max().orElse(0);
  }

  private Optional<@Nullable Moment[]> fault(int entry, String cause, String remedy) {
    findings.fault(entries.get(entry).date(), cause, remedy);
    return Optional.empty();
  }
}
