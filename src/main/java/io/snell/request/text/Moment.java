package io.snell.request.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written: alone, with a local time, or with a time and its offset from UTC.
 *
 * @param time null if only the date was written
 * @param offset null if none was written, and always if there is no time
 */
public record Moment(LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  /** A date alone. */
  public static Moment of(LocalDate date) {
    return new Moment(date, null, null);
  }

  /** A local time, with its offset if that is known. */
  public static Moment of(LocalDateTime local, @Nullable ZoneOffset offset) {
    return new Moment(local.toLocalDate(), local.toLocalTime(), offset);
  }

  /** Moves the clock, and keeps the offset. */
  public Moment plusSeconds(long seconds) {
    return seconds == 0 ? this : of(local().plusSeconds(seconds), offset);
  }

  /** The reading of the clock, which is 00:00 for a date alone. */
  public LocalDateTime local() {
    return time == null ? date.atStartOfDay() : date.atTime(time);
  }

  /** Whether this is a date alone, or has the midnight that spreadsheets append to one. */
  public boolean isMidnight() {
    return time == null || time.equals(LocalTime.MIDNIGHT);
  }

  /**
   * Returns the instants that this can mean in a zone, earliest first. A local time has none in the
   * hour that the clocks skip, and two in the hour that they repeat. Anything else has one.
   */
  public List<Instant> instants(ZoneId zone) {
    if (time == null) {
      return List.of(date.atStartOfDay(zone).toInstant());
    } else if (offset != null) {
      return List.of(local().toInstant(offset));
    }
    return zone.getRules().getValidOffsets(local()).stream().map(local()::toInstant).toList();
  }

  /** Writes ISO 8601: {@code 2027-06-07}, {@code 2027-06-07T13:00} or that with its offset. */
  @Override
  public String toString() {
    return time == null ? date.toString() : local() + (offset == null ? "" : offset.getId());
  }
}
