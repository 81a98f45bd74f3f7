package io.snell.reference;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** A curve of prices by ISO date or local time, or by periods such as Jan-27, Q2-27 and Win-27. */
final class QuotedCurve {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private final TreeMap<LocalDateTime, Double> prices = new TreeMap<>();

  QuotedCurve(JsonNode points) {
    for (JsonNode point : points) {
      if (point.has("date")) {
        String date = point.get("date").asString();
        prices.put(
            LocalDateTime.parse(date.contains("T") ? date : date + "T00:00"),
            point.get("price").asDouble());
      }
    }
    points
        .valueStream()
        .filter(point -> point.has("period"))
        .sorted(Comparator.comparingInt(point -> days(point.get("period").asString()).size()))
        .forEach(this::fill);
  }

  double at(LocalDateTime clock) {
    return prices.floorEntry(clock).getValue();
  }

  /** Gives the days that no shorter period has priced the one price that keeps the average. */
  private void fill(JsonNode quote) {
    List<LocalDateTime> days =
        days(quote.get("period").asString()).stream().map(LocalDate::atStartOfDay).toList();
    List<LocalDateTime> open = days.stream().filter(day -> !prices.containsKey(day)).toList();
    double priced = days.stream().mapToDouble(day -> prices.getOrDefault(day, 0.0)).sum();
    double rest = quote.get("price").asDouble() * days.size() - priced;
    open.forEach(day -> prices.put(day, rest / open.size()));
  }

  static List<LocalDate> days(String period) {
    String name = period.substring(0, period.indexOf('-'));
    int year = 2000 + Integer.parseInt(period.substring(name.length() + 1));
    return switch (name) {
      case "Cal" -> days(year, 1, 12);
      case "GY" -> days(year, 10, 12);
      case "Sum" -> days(year, 4, 6);
      case "Win" -> days(year, 10, 6);
      case "Q1", "Q2", "Q3", "Q4" -> days(year, 3 * (name.charAt(1) - '0') - 2, 3);
      default -> days(year, MONTHS.indexOf(name) / 3 + 1, 1);
    };
  }

  private static List<LocalDate> days(int year, int firstMonth, int months) {
    LocalDate first = LocalDate.of(year, firstMonth, 1);
    return first.datesUntil(first.plusMonths(months)).toList();
  }
}
