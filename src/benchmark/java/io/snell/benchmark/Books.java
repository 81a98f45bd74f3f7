package io.snell.benchmark;

import io.snell.engine.math.Checks;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.web.support.Requests;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * Times a book of 100 stores and swings on an hourly curve through the service, from sending it to
 * reading its totals.
 */
final class Books {
  private static final int DEALS = 100;
  private static final LocalDate FIRST = LocalDate.of(2027, 4, 1);

  private Books() {}

  static void print() {
    System.out.println(
        "| Deals | Seconds to accept | Seconds in all | Processor seconds | Width of the total | Kilobytes of requests |\n"
            + "| --- ".repeat(6)
            + "|");
    try (Snell snell = Snell.start()) {
      row(snell, "Daily for a quarter, a season or a year", Books::mixed);
      row(snell, "Daily for a year", i -> deal(i, 0, 12));
    }
  }

  private static String hour(int hour) {
    double price = season(hour / (366.0 * 24)) + Math.sin(2 * Math.PI * (hour - 7) / 24);
    return String.format(
        Locale.ROOT, "{date: '%s', price: %.2f}", FIRST.atStartOfDay().plusHours(hour), price);
  }

  private static double season(double years) {
    return 29.5 - 3 * Math.sin(2 * Math.PI * years);
  }

  private static JsonNode mixed(int i) {
    int months = List.of(3, 6, 12).get(i / 2 % 3);
    return deal(i, i / 6 * months % 12, months);
  }

  /** Half are stores, and a fifth are sold. Their volumes are in proportion to their months. */
  private static JsonNode deal(int i, int firstMonth, int months) {
    LocalDate from = FIRST.plusMonths(firstMonth);
    String days =
        "{type: 'calendar', from: '%s', to: '%s', frequency: 'daily'}"
            .formatted(from, from.plusMonths(months).minusDays(1));
    JsonNode terms =
        i % 2 == 0
            ? Requests.json(
                "{storage: {exercise: %s, capacity: %d, injection: {rate: %d, cost: 0.25}, withdrawal: {rate: %d, cost: 0.1}}}",
                days, 8000 * months, 700 + 10 * i, 1200 + 15 * i)
            : Requests.json(
                "{contract: {exercise: %s, payoff: {type: 'forward', strike: %s}, volumes: {maxPerDate: 1000, minTotal: %d, maxTotal: %d}}}",
                days, 26 + 0.03 * i, (2500 + 40 * i) * months, (7500 + 80 * i) * months);
    return Requests.deal("Deal " + i, i % 5 == 0 ? -1 : 1, terms);
  }

  private static void row(Snell snell, String name, IntFunction<JsonNode> deals) {
    JsonNode market =
        Requests.json(
            """
            {valuationDate: '2027-03-31', ambiguity: {type: 'ball', drift: 0.1},
             model: {type: 'meanReverting', rate: 0.025, factors: [{meanReversion: 5, volatility: 0.7}], forwardCurve: [%s]}}
            """,
            IntStream.range(0, 366 * 24).mapToObj(Books::hour).collect(Collectors.joining(",")));
    String body =
        Requests.book(market, IntStream.range(0, DEALS).mapToObj(deals).toArray(JsonNode[]::new))
            .toString();
    String books = snell.url() + "/api/v1/books";
    double before = processorSeconds();
    long start = System.nanoTime();
    JsonNode book = PlainHttp.post(books, body).json();
    double accepted = (System.nanoTime() - start) / 1e9;
    Checks.that(book.has("id"), "the book was refused: " + book.path("detail"));
    String id = book.required("id").asString();
    while (!book.required("status").asString().equals("finished")) {
      book = PlainHttp.get(books + "/" + id + "?wait=100").json();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    JsonNode totals = book.required("totals");
    Checks.that(totals.required("toleranceMet").asBoolean(), "the tolerance was not met");
    long stored =
        snell
            .database()
            .sql()
            .sql(
                """
                select (select sum(length(request)) from job where batch_id = :id) + length(book)
                  + (select sum(length(fields)) from book_market where batch_id = :id)
                from batch where id = :id
                """)
            .param("id", UUID.fromString(id))
            .query(Long.class)
            .single();
    double width = totals.at("/interval/high").asDouble() - totals.at("/interval/low").asDouble();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.0f | %.0f | %.2f%% | %d |%n",
        name,
        accepted,
        seconds,
        processorSeconds() - before,
        100 * width / Math.abs(totals.required("estimate").asDouble()),
        stored / 1000);
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }
}
