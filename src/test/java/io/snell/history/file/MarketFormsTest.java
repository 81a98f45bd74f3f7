package io.snell.history.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.snell.api.CalibrationRequestJson;
import io.snell.request.input.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms in which markets publish prices. The files under prices/ have made-up figures. */
final class MarketFormsTest {
  private static final LocalDate FIRST = LocalDate.of(2024, 1, 15);

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(joining("\n", "", "\n"));
  }

  private static History read(byte[] file, String query) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (String option : query.isEmpty() ? new String[0] : query.split("&", -1)) {
      String[] sides = option.split("=", 2);
      options.computeIfAbsent(sides[0], name -> new ArrayList<>()).add(sides[1]);
    }
    return PriceFile.read(file, null, Options.of(options, null));
  }

  private static History read(String text, String query) {
    return read(text.getBytes(UTF_8), query);
  }

  private static String summary(History history) {
    int last = history.size() - 1;
    return "%s %s %s %s"
        .formatted(
            history.size(), history.label(0), history.label(last), history.prices()[0][last]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hour-and-interval    | timeZone=America/Chicago  | 48 2026-06-15T00:00 2026-06-15T11:45 52.41
          hour-ending-clock    | timeZone=America/Chicago  | 48 2026-06-15T00:00 2026-06-16T23:00 49.53
          hours-across         | timeZone=Europe/Madrid    | 48 2026-06-15T00:00 2026-06-16T23:00 52.06
          long-countries       | where=country=austria     | 36 2022-01-01 2024-12-01 44.06
          price-version        | timeZone=America/New_York | 48 2026-06-15T00:00 2026-06-16T23:00 53.62
          settlement-periods   | timeZone=Europe/London    | 98 2026-10-24T00:00 2026-10-25T23:30 95.81
          shift-jis-half-hours | column=システム            | 48 2026-01-15T00:00 2026-01-15T23:30 13.78
          utc-am-pm            | timeZone=America/New_York | 71 2026-03-07T00:00 2026-03-09T23:00 48.0
          whole-row-quoted     | scale=log                 | 40 2026-01-05 2026-02-27 3.81
          zero-on-holidays     | scale=arithmetic          | 38 2026-01-05 2026-02-27 3.81
          """)
  void aPublishersFormIsRead(String name, String query, String summary) throws IOException {
    byte[] file = Files.readAllBytes(Path.of("src/test/resources/prices", name + ".csv"));
    assertThat(summary(read(file, query))).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time            | 60 |              | 01:00 | starts of their hours
          Time            | 60 | stamps=end   | 00:00 |
          Interval Ending | 60 |              | 00:00 | end of its period
          IntervalEnd     | 15 |              | 00:00 | end of its period
          Interval Ending | 15 | stamps=start | 00:15 |
          Time            | 15 |              | 00:00 | end of its period
          Interval Start  | 15 |              | 00:15 |
          """)
  void endsAreKnownByTheirHeadingOrTheirSpan(
      String heading, int minutes, String query, String first, String note) {
    LocalDateTime start = FIRST.atStartOfDay();
    String text =
        heading + ",Price\n" + rows(96, i -> start.plusMinutes((i + 1L) * minutes) + "," + (i + 1));
    History history = read(text, query == null ? "" : query);
    assertThat(history.label(0)).isEqualTo(FIRST + "T" + first);
    assertThat(history.notes()).hasSize(note == null ? 0 : 1).allMatch(said -> said.contains(note));
  }

  @Test
  void periodsMayGrowShorterWithinAFile() {
    String numbered =
        "Day;Period;Price\n"
            + rows(24, i -> FIRST + ";" + (i + 1) + ";1")
            + rows(96, i -> FIRST.plusDays(1) + ";" + (i + 1) + ";2")
            + rows(24, i -> FIRST.plusDays(2) + ";" + (i + 1) + ";3");
    assertThat(summary(read(numbered, ""))).isEqualTo("144 2024-01-15T00:00 2024-01-17T05:45 3.0");
    assertThat(read(numbered, "").label(23)).isEqualTo("2024-01-15T23:00");

    String ends =
        "SETTLEMENTDATE,RRP\n"
            + rows(48, i -> FIRST.atStartOfDay().plusMinutes(30L * i + 30) + ",1")
            + rows(100, i -> FIRST.plusDays(1).atStartOfDay().plusMinutes(5L * i + 5) + ",2");
    assertThat(summary(read(ends, ""))).isEqualTo("148 2024-01-15T00:00 2024-01-16T08:15 2.0");
  }

  @Test
  void periodsOfUnknownLengthAreNotGuessed() {
    String blocks =
        "Day,Block,Price\n"
            + rows(180, i -> FIRST.plusDays(i / 6) + "," + (i % 6 + 1) + ",4" + i % 6);
    assertThatThrownBy(() -> read(blocks, "")).hasMessageContainingAll("\"Block\"", "where");
    assertThat(summary(read(blocks, "where=Block=2"))).isEqualTo("30 2024-01-15 2024-02-13 41.0");
  }

  @Test
  void seriesAreToldApartByAsManyColumnsAsItTakes() {
    List<String> series = List.of("7,Base", "7,Peak", "77,Base");
    String text =
        "Date,Volume,Node ID,Product,Price\n"
            + rows(
                90, i -> FIRST.plusDays(i / 3) + "," + i + "," + series.get(i % 3) + ",1" + i % 3);
    assertThatThrownBy(() -> read(text, ""))
        .hasMessageStartingWith("where: Is needed")
        .hasMessageContaining("\"Product=Peak\" and \"Node ID=7\"")
        .hasMessageNotContaining("Volume");
    assertThatThrownBy(() -> read(text, "where=Node=7"))
        .hasMessageEndingWith("\"Product=Base\", \"Product=Peak\".");
    assertThat(read(text, "where=Node=7&where=Product=Peak").prices()[0])
        .containsOnly(11)
        .hasSize(30);
    assertThatThrownBy(() -> read(text, "where=Node=8"))
        .hasMessageContainingAll("No row has \"8\"", "\"Node ID=77\"");
    assertThatThrownBy(() -> read(text, "where=Peak")).hasMessageContaining("Country=Austria");
  }

  @Test
  void contractsAreDatedByTheirTradingDays() {
    String text =
        "Delivery,Date,Settle\n"
            + rows(
                60,
                i -> (i % 2 == 0 ? "Jan" : "Feb") + "-25," + FIRST.plusDays(i / 2) + "," + (i + 1));
    assertThatThrownBy(() -> read(text, "")).hasMessageContaining("\"Delivery=Feb-25\"");
    assertThat(summary(read(text, "where=Delivery=Feb-25")))
        .isEqualTo("30 2024-01-15 2024-02-13 60.0");
  }

  @Test
  void aFewDaysOfHoursFollowOnAndTheirHeadingsMayHaveTwoRows() {
    String text =
        "Date,Hour Ending,Price\nlocal,CPT,$/MWh\n"
            + rows(48, i -> "06/0" + (1 + i / 24) + "/2024," + (i % 24 + 1) + ",3");
    assertThat(summary(read(text, ""))).isEqualTo("48 2024-06-01T00:00 2024-06-02T23:00 3.0");
  }

  @Test
  void aSeriesThatWasRenamedIsJoinedByItsTwoNames() {
    String text =
        "Hub,Date,Price\n"
            + rows(
                80,
                i ->
                    (i % 2 == 1 ? "TTF" : i < 40 ? "NCG" : "THE")
                        + ","
                        + FIRST.plusDays(i / 2)
                        + ","
                        + (1 + i % 2));
    assertThat(read(text, "where=Hub=NCG&where=Hub=THE").prices()[0]).containsOnly(1).hasSize(40);
  }

  @Test
  void oneRefusalNamesEveryOptionAndTheyAreEnough() {
    List<String> hours =
        IntStream.range(0, 49)
            .map(i -> i > 26 ? i - 1 : i)
            .mapToObj(i -> LocalDateTime.of(2024, 10, 26, 0, 0).plusHours(i).toString())
            .toList();
    String text =
        "Time;Zone;Bid;Ask\n"
            + rows(
                98,
                i ->
                    hours.get(i / 2)
                        + (i % 2 == 0 ? ";DE;" : ";FR;")
                        + i
                        + "1,5;"
                        + (i == 51 ? "-1" : i + "2,5"));
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(text, ""));
    assertThat(String.valueOf(refusal.getMessage()).lines().map(line -> line.split(":", 2)[0]))
        .containsExactly("column", "where", "timeZone", "scale");
    assertThat(
            read(text, "column=Ask&where=Zone=FR&timeZone=Europe/Berlin&scale=arithmetic").size())
        .isEqualTo(49);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Price Version,LBMP ($/MWHr),Marginal Cost Losses | LBMP ($/MWHr)
          Price Change,Volume (MWh),Volume Weighted Price  | Volume Weighted Price
          Node ID,TTF,Volume                               | TTF
          Open,Close,Adj Close                             | Close
          system_energy_price,total_lmp,congestion_price   |
          DA Price,ID Price,Volume                         |
          Price (% of par),Yield,Volume                    |
          Fuel oil 1%,Brent,Volume                         |
          """)
  void thePriceIsChosenOnlyIfNoOtherColumnMayBeIt(String headings, String chosen) {
    String text = "Date," + headings + "\n" + rows(30, i -> FIRST.plusDays(i) + ",1,2,3");
    if (chosen == null) {
      assertThatThrownBy(() -> read(text, "")).hasMessageStartingWith("column: Is needed");
    } else {
      assertThat(read(text, "").columns()).containsExactly(chosen);
    }
  }

  @Test
  void aZeroThatTheMarketMayHaveReachedIsKeptWithAWarning() {
    String text = "Date,Price\n" + rows(40, i -> FIRST.plusDays(i) + "," + Math.abs(i - 20));
    History history = read(text, "scale=arithmetic");
    assertThat(history.prices()[0][20]).isZero();
    assertThat(history.notes()).singleElement().asString().contains("exactly 0 on 2024-02-04");
    assertThatThrownBy(() -> read(text, "")).hasMessageContainingAll("Line 22", "arithmetic");

    String hours = rows(72, i -> FIRST.atStartOfDay().plusHours(i) + "," + (i == 30 ? 0 : 50));
    assertThat(read(hours, "scale=arithmetic"))
        .matches(all -> all.size() == 72 && all.notes().isEmpty());
  }

  @Test
  void aDaysLastSecondStaysOnItsDay() {
    String text = rows(30, i -> FIRST.plusDays(i) + " 23:59:59,5");
    assertThat(read(text, "").label(0)).isEqualTo("2024-01-15T23:59:59");
  }

  @Test
  void pricesThatAreNotFittedMayBeFewAndNegative() {
    Options options = Options.ofPrices(CalibrationRequestJson.builder().build(), "/prices");
    assertThat(summary(PriceFile.read("2024-01-15,-1\n2024-01-16,2", "/prices/csv", options)))
        .isEqualTo("2 2024-01-15 2024-01-16 2.0");
    assertThatThrownBy(() -> PriceFile.read("2024-01-15,1,2", "/prices/csv", options))
        .hasMessageStartingWith("/prices/column: Is needed");
  }
}
