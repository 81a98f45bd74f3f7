package io.snell.request.dated;

import io.snell.request.text.Moment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Moves stamps to the starts of their periods, and settles those around a change of the clocks.
 *
 * <p>There a stamp can mean several starts. An hour may come twice, and an end may be written by
 * the clock as it is then, or as it was at the start. Going through a day's rows in order of time,
 * each takes the earliest of its meanings that no row has taken yet.
 */
final class ClockChanges {
  /** Clocks go back before this hour of the night. */
  private static final int DAWN = 5;

  private final Moment[] stamps;
  private final int[] lags;
  private final LocalZone zone;

  /** Takes stamps, and the seconds by which each lies after its start. */
  ClockChanges(Moment[] stamps, int[] lags, LocalZone zone) {
    this.stamps = stamps;
    this.lags = lags;
    this.zone = zone;
  }

  /**
   * Asks for the zone if none is known and a night's hour comes twice.
   *
   * @param mayBeRepeat whether the same numbers at the same time are just a row given twice
   */
  void askForZone(List<Entry> entries, boolean mayBeRepeat) {
    Map<Moment, Entry> seen = new HashMap<>();
    for (int i = 0; i < stamps.length && zone.known() == null; i++) {
      Entry entry = entries.get(i);
      LocalDateTime stamp = stamps[i].local();
      if (stamps[i].offset() != null || stamp.getHour() >= DAWN || !entry.hasFigure()) {
        continue;
      }
      Entry other = seen.putIfAbsent(stamps[i], entry);
      if (other != null && !(mayBeRepeat && other.hasValuesOf(entry))) {
        LocalDateTime start = stamp.minusSeconds(lags[i]);
        zone.ask(
            stamp + " comes twice",
            one -> LocalZone.showsTwice(one, stamp) || LocalZone.showsTwice(one, start));
      }
    }
  }

  Moment[] starts() {
    Moment[] starts = new Moment[stamps.length];
    Map<LocalDate, List<Integer>> changingDays = new HashMap<>();
    ZoneRules rules = zone.orUtc().getRules();
    for (int i = 0; i < stamps.length; i++) {
      starts[i] = stamps[i].plusSeconds(-lags[i]);
      LocalDateTime start = starts[i].local();
      if (starts[i].time() != null
          && starts[i].offset() == null
          && !rules.getOffset(start.minusDays(1)).equals(rules.getOffset(start.plusDays(1)))) {
        changingDays.computeIfAbsent(starts[i].date(), day -> new ArrayList<>()).add(i);
      }
    }
    for (List<Integer> rows : changingDays.values()) {
      if (stamps[rows.get(0)].local().isAfter(stamps[rows.get(rows.size() - 1)].local())) {
        Collections.reverse(rows);
      }
      Set<Instant> taken = new HashSet<>();
      rows.forEach(i -> starts[i] = settle(stamps[i], starts[i], lags[i], taken));
    }
    return starts;
  }

  private Moment settle(Moment stamp, Moment start, int lag, Set<Instant> taken) {
    ZoneId local = zone.orUtc();
    TreeSet<Instant> meanings = new TreeSet<>(start.instants(local));
    stamp.instants(local).forEach(end -> meanings.add(end.minusSeconds(lag)));
    for (Instant meaning : meanings) {
      if (taken.add(meaning)) {
        return zone.write(meaning);
      }
    }
    return start.instants(local).isEmpty() ? start : zone.write(meanings.last());
  }
}
