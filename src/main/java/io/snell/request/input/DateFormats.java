package io.snell.request.input;

import io.snell.request.text.DateOrder;
import io.snell.request.text.Dates;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.MomentReader;
import io.snell.request.text.Periods;
import io.snell.request.text.QuotedPeriod;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The schemas' string formats for days, local times, periods and zones. */
final class DateFormats {
  /**
   * One format.
   *
   * @param noun what a value has to be, for messages
   * @param reader gives the canonical text of a value
   * @param remedy says why the reader found nothing
   */
  record Format(
      String noun, Function<String, Optional<String>> reader, UnaryOperator<String> remedy) {}

  static final Map<String, Format> BY_NAME =
      Map.of(
          "date",
          new Format("a date", text -> Dates.read(text).map(Object::toString), Dates::remedy),
          "day-or-time",
          new Format("a date", DateFormats::moment, MomentReader::remedy),
          "day-time-or-period",
          new Format("a date", text -> moment(text).or(() -> quoted(text)), MomentReader::remedy),
          "day-or-month",
          new Format("a date", DateFormats::dayOrMonth, Dates::remedy),
          "period",
          new Format("a period", DateFormats::period, Periods::remedy),
          "period-and-block",
          new Format("a period", DateFormats::quoted, Periods::remedy),
          "time-zone",
          new Format("the IANA name of a time zone", DateFormats::zone, DateFormats::zoneRemedy));

  private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern MIDNIGHT = Pattern.compile("(.{10})T00:00(Z|[+-].*)?");

  private DateFormats() {}

  private static Optional<String> moment(String text) {
    // Text that starts with its year has one reading, so the other orders need no trial.
    return (ISO_DAY.matcher(text).lookingAt()
            ? MomentReader.read(text, DateOrder.YEAR_FIRST)
            : MomentReader.read(text))
        .map(Object::toString);
  }

  private static Optional<String> period(String text) {
    return Periods.read(text).map(Object::toString);
  }

  private static Optional<String> quoted(String text) {
    return QuotedPeriod.read(text).map(Object::toString);
  }

  /** Takes no longer period, since its end would be lost. */
  private static Optional<String> dayOrMonth(String text) {
    return Dates.read(text)
        .or(
            () ->
                Periods.read(text)
                    .filter(
                        period -> period.first().plusMonths(1).equals(period.last().plusDays(1)))
                    .map(DeliveryPeriod::first))
        .map(Object::toString);
  }

  private static Optional<String> zone(String text) {
    return Spelling.same(text, ZoneId.getAvailableZoneIds());
  }

  private static String zoneRemedy(String text) {
    return Spelling.nearest(text, ZoneId.getAvailableZoneIds())
        .or(
            () ->
                ZoneId.getAvailableZoneIds().stream()
                    .filter(
                        zone ->
                            zone.toLowerCase(Locale.ROOT)
                                .endsWith("/" + text.toLowerCase(Locale.ROOT)))
                    .sorted()
                    .findFirst())
        .map(zone -> "Did you mean " + zone + "?")
        .orElse("Write it as in Europe/Berlin or America/Chicago.");
  }

  /**
   * Turns a list's times into days if every one is a midnight, which is how spreadsheets and data
   * frames write days. Beside other times of day, a midnight and its offset mean what they say.
   */
  static void dropMidnights(ArrayNode list, JsonNode itemSchema) {
    boolean inObjects = itemSchema.has("properties");
    JsonNode dateSchema = inObjects ? itemSchema.at("/properties/date") : itemSchema;
    if (!dateSchema.path("format").asString("").startsWith("day-")) {
      return;
    }
    Function<JsonNode, String> date = item -> (inObjects ? item.path("date") : item).asString("");
    if (list.valueStream()
        .map(date)
        .anyMatch(text -> text.contains(":") && !MIDNIGHT.matcher(text).matches())) {
      return;
    }
    for (int i = 0; i < list.size(); i++) {
      Matcher midnight = MIDNIGHT.matcher(date.apply(list.get(i)));
      if (!midnight.matches()) {
        continue;
      }
      if (list.get(i) instanceof ObjectNode object) {
        object.put("date", midnight.group(1));
      } else {
        list.set(i, midnight.group(1));
      }
    }
  }
}
