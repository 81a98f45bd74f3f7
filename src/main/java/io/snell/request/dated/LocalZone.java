package io.snell.request.dated;

import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.text.Moment;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The zone of a table's local times. It is asked for only where the clocks go back. */
public final class LocalZone {
  /** One zone for each way in which the clocks of the large power markets change. */
  private static final List<ZoneId> USUAL =
      Stream.of(
              "Europe/Berlin",
              "Europe/London",
              "Europe/Helsinki",
              "America/New_York",
              "America/Chicago",
              "America/Denver",
              "America/Los_Angeles",
              "Australia/Sydney",
              "Pacific/Auckland")
          .map(ZoneId::of)
          .toList();

  private final Findings findings;
  private @Nullable ZoneId zone;

  LocalZone(@Nullable ZoneId zone, Findings findings) {
    this.zone = zone;
    this.findings = findings;
  }

  /** Whether the clocks skip a time: in a zone, or in any of the usual ones if it is null. */
  public static boolean skips(@Nullable ZoneId zone, Moment moment) {
    return (zone == null ? USUAL : List.of(zone))
        .stream().anyMatch(one -> moment.instants(one).isEmpty());
  }

  @Nullable ZoneId known() {
    return zone;
  }

  ZoneId orUtc() {
    return zone == null ? ZoneOffset.UTC : zone;
  }

  /**
   * Asks which of the usual zones that pass a test is meant, and returns false if none passes.
   *
   * @param evidence a clause that says why a zone is needed
   */
  boolean ask(String evidence, Predicate<ZoneId> test) {
    List<ZoneId> fitting = USUAL.stream().filter(test).toList();
    if (fitting.isEmpty()) {
      return false;
    }
    List<Choice> choices =
        fitting.stream().map(one -> new Choice(one.getId(), one.getId(), "")).toList();
    zone = fitting.get(findings.choose(new Doubt(Topic.ZONE, evidence, choices, null)).orElse(0));
    return true;
  }

  /** Writes an instant on the local clock, with its offset if that clock shows it twice. */
  Moment write(Instant instant) {
    ZonedDateTime time = instant.atZone(orUtc());
    boolean twice = showsTwice(orUtc(), time.toLocalDateTime());
    return Moment.of(time.toLocalDateTime(), twice ? time.getOffset() : null);
  }

  static boolean showsTwice(ZoneId zone, LocalDateTime time) {
    return zone.getRules().getValidOffsets(time).size() > 1;
  }

  static Duration length(ZoneId zone, LocalDate day) {
    return Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone));
  }
}
