package io.snell.reference;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A request's exercise dates, which must be written in ISO form and lie from today on. */
final class Timeline {
  private static final Map<String, Integer> MINUTES =
      Map.of("hourly", 60, "halfHourly", 30, "quarterHourly", 15);

  private record Moment(double time, LocalDateTime clock) {}

  private final LocalDate today;
  private final ZoneId zone;
  private final List<Moment> moments;

  Timeline(JsonNode request, JsonNode exercise) {
    today = LocalDate.parse(request.path("valuationDate").asString("2000-01-01"));
    zone = ZoneId.of(request.path("timeZone").asString("UTC"));
    Stream<Moment> all =
        switch (exercise.get("type").asString()) {
          case "uniform" -> uniform(exercise);
          case "times" -> exercise.get("times").valueStream().map(time -> at(time.asDouble()));
          case "dates" -> exercise.get("dates").valueStream().map(this::at);
          default -> calendar(exercise);
        };
    moments = all.toList();
  }

  static LocalDate day(JsonNode date) {
    return LocalDate.parse(date.asString());
  }

  /** Returns the length of a calendar's dates. */
  static int minutes(JsonNode exercise) {
    return MINUTES.getOrDefault(exercise.get("frequency").asString(), 24 * 60);
  }

  int dates() {
    return moments.size();
  }

  LocalDate today() {
    return today;
  }

  /** Returns the years to an exercise date; date −1 is today. */
  double time(int date) {
    return date < 0 ? 0 : moments.get(date).time();
  }

  double maturity() {
    return time(dates() - 1);
  }

  LocalDateTime clock(int date) {
    return moments.get(date).clock();
  }

  LocalDate day(int date) {
    return clock(date).toLocalDate();
  }

  double yearsTo(LocalDate day) {
    return ChronoUnit.DAYS.between(today, day) / 365.0;
  }

  private Stream<Moment> uniform(JsonNode exercise) {
    int intervals = exercise.get("intervals").asInt();
    return IntStream.rangeClosed(0, intervals)
        .mapToObj(i -> at(i * exercise.get("maturity").asDouble() / intervals));
  }

  private Stream<Moment> calendar(JsonNode exercise) {
    LocalDate from = day(exercise.get("from"));
    LocalDate end = day(exercise.get("to")).plusDays(1);
    String frequency = exercise.get("frequency").asString();
    Stream<Moment> all =
        switch (frequency) {
          case "daily" -> from.datesUntil(end).map(this::on);
          case "weekdays" ->
              from.datesUntil(end)
                  .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                  .map(this::on);
          case "weekly" -> from.datesUntil(end, Period.ofWeeks(1)).map(this::on);
          case "monthly" -> from.datesUntil(end, Period.ofMonths(1)).map(this::on);
          default ->
              Stream.iterate(
                      from.atStartOfDay(zone),
                      start -> start.isBefore(end.atStartOfDay(zone)),
                      start -> start.plusMinutes(MINUTES.get(frequency)))
                  .map(this::at);
        };
    List<LocalDate> except = exercise.path("except").valueStream().map(Timeline::day).toList();
    return all.filter(moment -> !except.contains(moment.clock().toLocalDate()));
  }

  private Moment at(JsonNode date) {
    return date.asString().contains("T")
        ? at(LocalDateTime.parse(date.asString()).atZone(zone))
        : on(day(date));
  }

  private Moment on(LocalDate day) {
    return new Moment(yearsTo(day), day.atStartOfDay());
  }

  private Moment at(double time) {
    return new Moment(time, today.atStartOfDay().plusSeconds(Math.round(time * 365 * 86_400)));
  }

  private Moment at(ZonedDateTime start) {
    long seconds = Duration.between(today.atStartOfDay(zone), start).toSeconds();
    return new Moment(seconds / (365.0 * 86_400), start.toLocalDateTime());
  }
}
