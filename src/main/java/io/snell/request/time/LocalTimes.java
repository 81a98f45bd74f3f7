package io.snell.request.time;

import static java.util.Objects.requireNonNull;

import io.snell.request.input.Faults;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;

/**
 * Places days and local times in a zone. The texts are those of a request that has been read, so
 * they are ISO 8601: a day, a local time, or a local time with its offset.
 */
public final class LocalTimes {
  private static final String DAY = "2027-06-07";

  private LocalTimes() {}

  /** Returns the zone that a request names, or UTC. */
  public static ZoneId zone(@Nullable String name) {
    return name == null ? ZoneOffset.UTC : ZoneId.of(name);
  }

  /** Tells a day or a local time from the name of a period. */
  public static boolean isDayOrTime(String text) {
    int end = DAY.length();
    if (text.length() != end && !text.startsWith("T", end)) {
      return false;
    }
    for (int i = 0; i < end; i++) {
      if (DAY.charAt(i) == '-' ? text.charAt(i) != '-' : !Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  public static boolean hasTimeOfDay(String text) {
    return text.indexOf(':') >= 0;
  }

  /** Returns the instant that a text means; for a day, its start. */
  public static ZonedDateTime place(String text, ZoneId zone) {
    if (!hasTimeOfDay(text)) {
      return LocalDate.parse(text).atStartOfDay(zone);
    }
    LocalDateTime local = local(text);
    return hasOffset(text)
        ? ZonedDateTime.ofInstant(local, ZoneOffset.of(text.substring(endOfClock(text))), zone)
        : local.atZone(zone);
  }

  /** Records a fault if the zone's clocks skip a local time, or show it twice. */
  public static void check(String text, ZoneId zone, String pointer, Faults faults) {
    if (!hasTimeOfDay(text) || hasOffset(text)) {
      return;
    }
    LocalDateTime local = local(text);
    if (zone.getRules().getValidOffsets(local).size() == 1) {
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

  /**
   * Reads {@code 2027-06-07T13:00}, with or without seconds, by the places of its digits. A batch
   * has a few hundred thousand of these, and a {@code DateTimeFormatter} takes ten times as long.
   */
  private static LocalDateTime local(String text) {
    int t = text.indexOf('T');
    return LocalDateTime.of(
        Integer.parseInt(text, 0, t - "-06-07".length(), 10),
        twoDigits(text, t - 5),
        twoDigits(text, t - 2),
        twoDigits(text, t + 1),
        twoDigits(text, t + 4),
        text.startsWith(":", t + 6) ? twoDigits(text, t + 7) : 0);
  }

  private static int twoDigits(String text, int from) {
    return Integer.parseInt(text, from, from + 2, 10);
  }

  private static int endOfClock(String text) {
    int endOfMinutes = text.indexOf('T') + "T13:00".length();
    return text.startsWith(":", endOfMinutes) ? endOfMinutes + ":00".length() : endOfMinutes;
  }

  public static boolean hasOffset(String text) {
    return hasTimeOfDay(text) && text.length() > endOfClock(text);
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
