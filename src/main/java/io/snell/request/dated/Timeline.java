package io.snell.request.dated;

import io.snell.request.dated.TimeColumns.Kind;
import io.snell.request.table.Cell;
import io.snell.request.text.Moment;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds when each entry starts, from its date and whatever gives its time of day. */
final class Timeline {
  private final List<Entry> entries;
  private final TimeColumns times;
  private final Wishes wishes;
  private final Findings findings;
  private final LocalZone zone;

  Timeline(List<Entry> entries, TimeColumns times, Wishes wishes, Findings findings) {
    TimedEntries apart = new TimedEntries(entries, times).apart();
    this.entries = apart.entries();
    this.times = apart.times();
    this.wishes = wishes;
    this.findings = findings;
    zone = new LocalZone(wishes.zone(), findings);
  }

  /**
   * Returns the rows, unless a date or a time is at fault.
   *
   * @param values those of the first entry, then those of the second, and so on
   */
  Optional<DatedRows> rows(List<String> headings, double[] values) {
    return dates()
        .flatMap(this::withTimes)
        .map(
            whens -> {
              List<DatedRows.Row> rows = new ArrayList<>();
              int width = headings.size();
              for (int i = 0; i < whens.length; i++) {
                When when = whens[i];
                Entry entry = entries.get(i);
                if (when != null) {
                  double[] own = Arrays.copyOfRange(values, i * width, (i + 1) * width);
                  rows.add(new DatedRows.Row(entry.date(), when, entry.values().get(0), own));
                }
              }
              return new DatedRows(headings, rows, zone.known());
            });
  }

  private Optional<List<When>> dates() {
    List<Cell> starts = entries.stream().map(Entry::date).toList();
    List<Cell> ends = entries.stream().map(Entry::end).filter(Objects::nonNull).toList();
    if (ends.isEmpty()) {
      boolean haveHours = entries.stream().map(Entry::time).distinct().limit(3).count() > 2;
      return DateCells.read(starts, haveHours, wishes, findings);
    }
    int count = starts.size();
    return DateCells.read(Stream.concat(starts.stream(), ends.stream()).toList(), wishes, findings)
        .map(
            both ->
                PeriodEnds.join(
                    both.subList(0, count), both.subList(count, 2 * count), ends, findings));
  }

  /** Returns null for a blank in a period that its day does not have. */
  private Optional<@Nullable When[]> withTimes(List<When> dates) {
    Moment[] moments = dates.stream().map(When::start).toArray(Moment[]::new);
    boolean areDays = Arrays.stream(moments).allMatch(Moment::isMidnight);
    boolean isOnePeriod =
        times.kind() == Kind.PERIOD
            && entries.stream().allMatch(entry -> DayParts.number(entry.time()) == 1);
    boolean hasPeriods =
        dates.stream().anyMatch(when -> when.period() != null && when.period().days() > 1);
    Kind kind = areDays && !isOnePeriod && !hasPeriods ? times.kind() : Kind.WITH_THE_DATE;
    if (dates.isEmpty() || (kind == Kind.WITH_THE_DATE && areDays)) {
      return Optional.of(dates.toArray(When[]::new));
    } else if (kind == Kind.HOUR || kind == Kind.PERIOD) {
      return numbered(moments, entries, times);
    } else if (kind == Kind.CLOCK) {
      Duration[] clocks = new Duration[moments.length];
      if (!readClocks(clocks)) {
        return Optional.empty();
      }
      Optional<List<Entry>> counted =
          CountedClocks.numbered(
              entries, moments, clocks, times.isInUtc() ? ZoneOffset.UTC : zone.orUtc());
      if (counted.isPresent()) {
        return numbered(moments, counted.get(), times.as(Kind.PERIOD));
      }
      Arrays.setAll(
          moments,
          i ->
              entries.get(i).time().isEmpty()
                  ? moments[i]
                  : Moment.of(moments[i].local().plus(clocks[i]), null));
    }
    Arrays.setAll(moments, i -> inItsZone(moments[i]));
    int[] lags = new Stamps(entries, moments, times, findings).lags(wishes.stampsAreEnds());
    Moment[] starts = starts(entries, moments, lags);
    When[] whens = new When[starts.length];
    Arrays.setAll(whens, i -> starts[i].time() == null ? dates.get(i) : When.of(starts[i]));
    return Optional.of(whens);
  }

  private boolean readClocks(Duration[] clocks) {
    Map<String, Optional<Duration>> read = new HashMap<>();
    for (int i = 0; i < clocks.length; i++) {
      Entry entry = entries.get(i);
      Optional<Duration> since = read.computeIfAbsent(entry.time(), DayParts::sinceMidnight);
      clocks[i] = since.orElse(Duration.ZERO);
      if (since.isEmpty() && !entry.time().isEmpty()) {
        findings.fault(entry.date(), Cell.quote(entry.time()) + " is not a time of day", "");
        return false;
      }
    }
    return true;
  }

  private Optional<@Nullable When[]> numbered(
      Moment[] days, List<Entry> numbers, TimeColumns columns) {
    LocalZone counted = times.isInUtc() ? new LocalZone(ZoneOffset.UTC, findings) : zone;
    return new NumberedPeriods(numbers, Arrays.asList(days), counted, findings)
        .starts(columns)
        .map(
            found -> {
              int[] kept = IntStream.range(0, found.length).filter(i -> found[i] != null).toArray();
              Moment[] starts =
                  starts(
                      Arrays.stream(kept).mapToObj(entries::get).toList(),
                      Arrays.stream(found)
                          .filter(Objects::nonNull)
                          .map(this::inItsZone)
                          .toArray(Moment[]::new),
                      new int[kept.length]);
              @Nullable When[] whens = new When[found.length];
              for (int i = 0; i < kept.length; i++) {
                whens[kept[i]] = When.of(starts[i]);
              }
              return whens;
            });
  }

  /** A heading that says UTC holds for its times, whatever the zone of local times is. */
  private Moment inItsZone(Moment moment) {
    return times.isInUtc()
            && moment.offset() == null
            && (moment.time() != null || wishes.isHistory())
        ? Moment.of(moment.local(), ZoneOffset.UTC)
        : moment;
  }

  private Moment[] starts(List<Entry> stamped, Moment[] stamps, int[] lags) {
    ClockChanges changes = new ClockChanges(stamps, lags, zone);
    changes.askForZone(stamped, wishes.isHistory());
    return changes.starts();
  }
}
