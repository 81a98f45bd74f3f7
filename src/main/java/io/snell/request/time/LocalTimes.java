package io.snell.request.time;

import static java.util.Objects.requireNonNull;

import io.snell.request.input.Faults;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;

/**
 * Places days and local times in a zone. The texts are those of a request that has been read, so
 * they are ISO 8601: a day, a local time, or a local time with its offset.
 */
public final class LocalTimes {
  private LocalTimes() {}

  /** Returns the zone that a request names, or UTC. */
  public static ZoneId zone(@Nullable String name) {
    return name == null ? ZoneOffset.UTC : ZoneId.of(name);
  }

  public static boolean hasTimeOfDay(String text) {
    return text.indexOf(':') >= 0;
  }

  /** Returns the instant that a text means; for a day, its start. */
  public static ZonedDateTime place(String text, ZoneId zone) {
    if (!hasTimeOfDay(text)) {
      return LocalDate.parse(text).atStartOfDay(zone);
    }
    TemporalAccessor written = parse(text);
    return written instanceof LocalDateTime local
        ? local.atZone(zone)
        : ((ZonedDateTime) written).withZoneSameInstant(zone);
  }

  /** Records a fault if the zone's clocks skip a local time, or show it twice. */
  public static void check(String text, ZoneId zone, String pointer, Faults faults) {
    if (!hasTimeOfDay(text)
        || !(parse(text) instanceof LocalDateTime local)
        || zone.getRules().getValidOffsets(local).size() == 1) {
      return;
    }
    ZoneOffsetTransition change = requireNonNull(zone.getRules().getTransition(local));
    if (change.isGap()) {
      faults.add(
          pointer,
          "There is no %s in %s: the clocks go forward from %s to %s. Leave it out.",
          local,
          zone,
          change.getDateTimeBefore().toLocalTime(),
          change.getDateTimeAfter().toLocalTime());
    } else {
      faults.add(
          pointer,
          "%s comes twice in %s, as the clocks go back. Write %s for the first, and %s for the second.",
          local,
          zone,
          local.atOffset(change.getOffsetBefore()),
          local.atOffset(change.getOffsetAfter()));
    }
  }

  private static TemporalAccessor parse(String text) {
    return DateTimeFormatter.ISO_DATE_TIME.parseBest(
        text, ZonedDateTime::from, LocalDateTime::from);
  }

  /** Writes a local time, with its offset only if the clocks show it twice. */
  public static String write(ZonedDateTime time) {
    boolean twice = time.getZone().getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
    return twice ? time.toOffsetDateTime().toString() : time.toLocalDateTime().toString();
  }

  /** Writes the day alone for the start of a day, and otherwise the local time. */
  public static String writeBriefly(ZonedDateTime time) {
    return time.isEqual(startOfDay(time, 0)) ? time.toLocalDate().toString() : write(time);
  }

  /** Returns the start of the day that comes some days after a time's own. */
  public static ZonedDateTime startOfDay(ZonedDateTime time, int later) {
    return time.toLocalDate().plusDays(later).atStartOfDay(time.getZone());
  }

  /** Counts calendar days. A day is 1 whether it has 23, 24 or 25 hours. */
  public static double daysBetween(ZonedDateTime from, ZonedDateTime to) {
    long whole = to.toLocalDate().toEpochDay() - from.toLocalDate().toEpochDay();
    return whole + (shareOfDay(to) - shareOfDay(from));
  }

  private static double shareOfDay(ZonedDateTime time) {
    ZonedDateTime start = startOfDay(time, 0);
    return (double) Duration.between(start, time).toSeconds()
        / Duration.between(start, startOfDay(time, 1)).toSeconds();
  }
}
