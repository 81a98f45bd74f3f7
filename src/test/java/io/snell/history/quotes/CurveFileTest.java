package io.snell.history.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.api.CalibrationRequestJson;
import io.snell.api.SkippedRowsJson;
import io.snell.history.curves.PastCurve;
import io.snell.history.file.Options;
import io.snell.request.input.Refusal;
import io.snell.request.table.Table;
import io.snell.request.table.Workbooks;
import io.snell.request.text.DeliveryPeriod;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Writes the same curves in many ways. Each month's contract expires on the 26th before it. */
final class CurveFileTest {
  private static final int MONTHS = 6;
  private static final YearMonth FIRST = YearMonth.of(2024, 2);
  private static final List<LocalDate> DATES =
      LocalDate.of(2024, 1, 8)
          .datesUntil(LocalDate.of(2024, 4, 20))
          .filter(date -> date.getDayOfWeek().getValue() <= 5)
          .toList();

  private static final String EXPIRIES =
      IntStream.range(-1, 12)
          .mapToObj(FIRST::plusMonths)
          .map(month -> month + "," + month.minusMonths(1).atDay(26))
          .collect(Collectors.joining("\n", "month,lastTrade\n", ""));

  private static final Options OPTIONS = Options.of(Map.of(), null);

  private static YearMonth front(LocalDate date, int lastTradeDay) {
    return YearMonth.from(date).plusMonths(date.getDayOfMonth() > lastTradeDay ? 2 : 1);
  }

  private static List<YearMonth> months(LocalDate date) {
    return IntStream.range(0, MONTHS).mapToObj(front(date, 26)::plusMonths).toList();
  }

  private static String price(LocalDate date, YearMonth month) {
    double season = 5 * Math.cos(month.getMonthValue());
    return String.format(Locale.ROOT, "%.2f", 30 + season + Math.sin(date.getDayOfYear()) / 2);
  }

  private static List<PastCurve> expected() {
    return DATES.stream()
        .map(
            date -> {
              NavigableMap<DeliveryPeriod, Double> prices = new TreeMap<>(PastCurve.ORDER);
              for (YearMonth month : months(date)) {
                DeliveryPeriod period = new DeliveryPeriod(month.atDay(1), month.atEndOfMonth());
                prices.put(period, Double.valueOf(price(date, month)));
              }
              return new PastCurve(date, prices);
            })
        .toList();
  }

  private static String as(String pattern, TemporalAccessor time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static String byRow(String headings, BiFunction<LocalDate, YearMonth, String> row) {
    return DATES.stream()
        .flatMap(date -> months(date).stream().map(month -> row.apply(date, month)))
        .collect(Collectors.joining("\n", headings + "\n", "\n"));
  }

  private static String plain() {
    return byRow(
        "Date,Period,Price", (date, month) -> date + "," + month + "," + price(date, month));
  }

  private static String byPeriod(
      Function<YearMonth, String> heading, BiFunction<LocalDate, YearMonth, String> absent) {
    List<YearMonth> all = IntStream.range(0, 10).mapToObj(FIRST::plusMonths).toList();
    StringBuilder file = new StringBuilder("Settlements\nDate");
    all.forEach(month -> file.append(',').append(heading.apply(month)));
    for (LocalDate date : DATES) {
      file.append('\n').append(date);
      for (YearMonth month : all) {
        boolean quoted = months(date).contains(month);
        file.append(',').append(quoted ? price(date, month) : absent.apply(date, month));
      }
    }
    return file.toString();
  }

  private static String byNearby(IntFunction<String> heading, int lastTradeDay) {
    StringBuilder file = new StringBuilder("Date");
    IntStream.rangeClosed(1, MONTHS).forEach(n -> file.append(',').append(heading.apply(n)));
    for (LocalDate date : DATES) {
      file.append('\n').append(date);
      for (int n = 0; n < MONTHS; n++) {
        file.append(',').append(price(date, front(date, lastTradeDay).plusMonths(n)));
      }
    }
    return file.toString();
  }

  private static CurveHistory read(
      String file, @Nullable String expiries, @Nullable String column, String... where) {
    CalibrationRequestJson own =
        CalibrationRequestJson.builder().curvesColumn(column).curvesWhere(List.of(where)).build();
    return CurveFile.read(
        Table.of(file, "/curvesCsv"),
        "/curvesCsv",
        expiries == null ? null : Expiries.of(Table.of(expiries, "/expiriesCsv"), OPTIONS),
        OPTIONS.forCurves(own, false));
  }

  private static CurveHistory read(String file) {
    return read(file, null, null);
  }

  private static void assertRead(CurveHistory read) {
    assertThat(read.curves()).isEqualTo(expected());
    assertThat(read.notes()).isEmpty();
  }

  @Test
  void aPriceInEachRow() {
    assertRead(read(plain()));
    assertRead(read(plain().substring(plain().indexOf('\n') + 1)));
    assertRead(
        read(
            byRow(
                "Id;TimeStamp;Begin;End;Close;Settlement;Price",
                (date, month) ->
                    "GAS_M;%sT00:00:00.000+0100;%sT06:00+01:00;%sT06:00+01:00;1,5;%s;"
                        .formatted(
                            date,
                            month.atDay(1),
                            month.plusMonths(1).atDay(1),
                            price(date, month).replace('.', ',')))));
    assertRead(
        read(
            byRow(
                "Delivery end\tDelivery start\tSettlement date\tVolume\tSettlement price",
                (date, month) ->
                    String.join(
                        "\t",
                        as("dd.MM.yyyy", month.atEndOfMonth()),
                        as("dd.MM.yyyy", month.atDay(1)),
                        as("dd.MM.yyyy", date),
                        "41000",
                        price(date, month)))));
    assertRead(
        read(
            byRow(
                "Contract,Expiry,Trade date,Prior settle,Settle",
                (date, month) ->
                    String.join(
                        ",",
                        "NG" + "FGHJKMNQUVXZ".charAt(month.getMonthValue() - 1) + "24",
                        as("M/d/yy", month.minusMonths(1).atDay(26)),
                        as("M/d/yy", date),
                        "1.5",
                        price(date, month)))));
    for (String pattern : List.of("M,yyyy", "MMM,yyyy")) {
      assertRead(
          read(
              byRow(
                  "Date,Contract month,Contract year,Last",
                  (date, month) -> date + "," + as(pattern, month) + "," + price(date, month))));
    }
    for (String pattern : List.of("yyyyMM", "MM/dd/yyyy", "MMM yy")) {
      assertRead(
          read(
              byRow(
                  ",Month,Date,Value",
                  (date, month) ->
                      "7,%s,%s,%s"
                          .formatted(
                              as(pattern, month.atDay(1)),
                              as(pattern.equals("yyyyMM") ? "yyyyMMdd" : "MM/dd/yyyy", date),
                              price(date, month)))));
    }
  }

  @Test
  void contractsAndPricesAreFoundAmongOtherColumns() {
    assertRead(
        read(
            byRow(
                "Date,Symbol,Settlement type,Settlement volume,Price",
                (date, month) ->
                    "%s,NG%s4,1,700,%s"
                        .formatted(
                            date,
                            "FGHJKMNQUVXZ".charAt(month.getMonthValue() - 1),
                            price(date, month)))));
    assertRead(
        read(
            byRow(
                "Date,Delivery,Price",
                (date, month) -> date + as(",MM/dd/yyyy,", month.atDay(1)) + price(date, month))));
    assertRead(
        read(
            byRow(
                "Date,Month,Year,Price",
                (date, month) ->
                    (month.equals(front(date, 26)) ? date : "")
                        + as(",MMM,yyyy,", month)
                        + price(date, month))));
  }

  @Test
  void aShortCodeIsInTheDecadeAfterItsTradeDate() {
    StringBuilder file = new StringBuilder("Date,NGZ9,NGG0");
    for (int day = 0; day < 30; day++) {
      file.append('\n').append(LocalDate.of(2009, 6, 1).plusDays(day)).append(",5,6");
    }
    assertThat(read(file.toString()).curves().get(0).prices().keySet())
        .map(DeliveryPeriod::toString)
        .containsExactly("Dec-09", "Feb-10");
  }

  @Test
  void aColumnForEachTradeDate() {
    StringBuilder file = new StringBuilder("Contract");
    DATES.forEach(date -> file.append(',').append(date));
    for (YearMonth month : IntStream.range(0, 10).mapToObj(FIRST::plusMonths).toList()) {
      file.append('\n').append(as("MMM-yy", month));
      DATES.forEach(
          date -> file.append(',').append(months(date).contains(month) ? price(date, month) : ""));
    }
    assertRead(read(file.toString()));
  }

  @Test
  void curvesComeInEveryFormOfAPriceFile() {
    Options alone = OPTIONS.forCurves(CalibrationRequestJson.builder().build(), true);
    Function<byte[], CurveHistory> open =
        file -> CurveFile.read(Table.of(file, null, null), "", null, alone);
    assertRead(open.apply(plain().getBytes(StandardCharsets.UTF_16LE)));
    assertRead(read(plain().replaceAll("(?m)^.+$", "\"$0\"")));
    assertRead(open.apply(Workbooks.ofText(plain(), 1)));
    assertRefused(
        () -> assertRead(open.apply(Workbooks.ofText(plain(), 2))), "sheet: Is needed", "\"S2\"");
  }

  @Test
  void expiriesMaySpellTheirMonths() {
    String expiries =
        IntStream.range(-1, 12)
            .mapToObj(FIRST::plusMonths)
            .map(month -> month + as(",d MMM yyyy", month.minusMonths(1).atDay(26)))
            .collect(Collectors.joining("\n"));
    assertRead(read(byNearby("M%d"::formatted, 26), expiries, null));
  }

  @Test
  void anOrderAndAMarkThatAreMeantForTheSpotDoNotBindTheCurves() {
    Options options =
        Options.of(
                Map.of("dateOrder", List.of("monthFirst"), "decimalMark", List.of("comma")), null)
            .forCurves(CalibrationRequestJson.builder().build(), false);
    String file =
        byRow(
            "Date,Period,Price",
            (date, month) -> as("dd.MM.yyyy,", date) + month + "," + price(date, month));
    assertRead(CurveFile.read(Table.of(file, ""), "", null, options));
  }

  @Test
  void aColumnForEachPeriod() {
    for (String pattern : List.of("MMM-yy", "yyyy-MM", "yyyyMM", "yyyy-MM-dd", "'TTF' MMM yyyy")) {
      assertRead(read(byPeriod(month -> as(pattern, month.atDay(1)), (date, month) -> "n/a")));
    }
  }

  @Test
  void theMonthsOf2001AreNotTakenForNumberedOnes() {
    StringBuilder file = new StringBuilder("Date,Jan-01,Feb-01,Jan-02,Feb-02");
    for (int day = 0; day < 30; day++) {
      file.append('\n').append(LocalDate.of(2000, 6, 1).plusDays(day)).append(",5,6,7,8");
    }
    assertThat(read(file.toString()).curves().get(0).prices().keySet())
        .map(DeliveryPeriod::toString)
        .containsExactly("Jan-01", "Feb-01", "Jan-02", "Feb-02");
  }

  @Test
  void aLastPriceThatIsRepeatedAfterItsExpiryIsNoMove() {
    Function<YearMonth, LocalDate> lastTrade =
        month ->
            DATES.stream().filter(date -> months(date).contains(month)).reduce((a, b) -> b).get();
    String file =
        byPeriod(
            YearMonth::toString,
            (date, month) ->
                month.isBefore(front(date, 26)) ? price(lastTrade.apply(month), month) : "");
    assertRead(read(file));
  }

  @Test
  void aColumnForEachNearbyMonth() {
    for (String pattern : List.of("NG%02d", "M%02d", "M+%d", "%d", "Contract %d (USD)", "TFMc%d")) {
      assertRead(read(byNearby(pattern::formatted, 26), EXPIRIES, null));
    }
    String numbered =
        byRow(
            "Date,Tenor,Price",
            (date, month) ->
                "%s,M%d,%s"
                    .formatted(
                        date,
                        1 + ChronoUnit.MONTHS.between(front(date, 26), month),
                        price(date, month)));
    assertRead(read(numbered, EXPIRIES, null));
  }

  @Test
  void pricesThatRollOnAnotherDayThanTheExpiriesSayKeepTheirMonths() {
    for (int lastTradeDay : new int[] {22, 25, 28}) {
      CurveHistory read = read(byNearby("M%d"::formatted, lastTradeDay), EXPIRIES, null);
      assertThat(read.notes()).singleElement().asString().contains("rolled on another day");
      for (PastCurve curve : read.curves()) {
        curve
            .prices()
            .forEach(
                (period, price) ->
                    assertThat(price)
                        .isEqualTo(
                            Double.valueOf(price(curve.date(), YearMonth.from(period.first())))));
      }
    }
  }

  @Test
  void datesThatTheExpiriesDoNotCoverAreSkipped() {
    String gap = EXPIRIES.replace("2024-04,2024-03-26\n", "");
    CurveHistory read = read(byNearby("M%d"::formatted, 26), gap, null);
    assertThat(expected()).containsAll(read.curves());
    assertThat(read.curves()).map(PastCurve::date).doesNotContain(LocalDate.of(2024, 3, 12));
    assertThat(read.notes()).singleElement().asString().contains("expiries do not cover");
  }

  @Test
  void oneOfSeveralProductsIsChosen() {
    String file =
        byRow(
            "Date,Load,Period,Bid,Ask",
            (date, month) ->
                "%1$s,Base,%2$s,%3$s,99\n%1$s,Peak,%2$s,50,99"
                    .formatted(date, month, price(date, month)));
    assertRefused(() -> read(file), "curvesColumn: Is needed", "\"Bid\", \"Ask\"");
    assertRefused(() -> read(file, null, "Bid"), "line 3", "curvesWhere", "Load=Peak");
    assertRead(read(file, null, "Bid", "load=base"));
    assertRefused(
        () -> read(file.replace(",50,", ",-50,")),
        "curvesColumn: Is needed",
        "curvesWhere: Is needed",
        "scale: Must be arithmetic");
  }

  @Test
  void whatAFitCannotUseIsCounted() {
    CurveHistory read =
        read(
            plain()
                + "2024-01-08,Jan-24,30\n2024-01-08,Cal-30,30\n2024-01-08,Wk03-24,30\n"
                + "2024-01-08,Peak Q3-24,30\n2024-01-08,BOM Q3-24,30\n"
                + "2024-01-08,Dec-24,0\n2024-01-08,Nov-24,\n"
                + "Average 2024,,31\n");
    assertThat(read.curves()).isEqualTo(expected());
    assertThat(read.skipped())
        .map(SkippedRowsJson::reason)
        .containsExactlyInAnyOrder(
            "delivery had begun",
            "over three years before delivery",
            "a period shorter than a month",
            "a peak or off-peak quote",
            "no delivery period that can be read",
            "a price of 0",
            "no date");
    assertThat(read.notes()).hasSize(5);
  }

  @Test
  void aFaultIsRefusedWithItsLine() {
    String line = "line " + (2 + DATES.size() * MONTHS);
    assertRefused(() -> read(plain() + "2024-02-30,Dec-24,30"), line, "is not a date");
    assertRefused(() -> read(plain() + "2024-02-01,Dec-24,3o.1"), line, "is not a price");
    assertRefused(() -> read(plain() + "2024-02-01,Dec-24,30,1"), line, "more cells");
    assertRefused(() -> read(plain() + "2024-02-01,Dec-24,-3"), line, "arithmetic");
    assertRefused(() -> read(plain() + "2024-02-01,Mar-24,3"), line, "two prices for Mar-24");
    assertRefused(() -> read("Date,Price\n2024-01-08,30\n2024-01-09,31"), "A file of curves has");
    assertRefused(() -> read("Date,Period,Price"), "A file of curves has");
    String nearby = byNearby("M%d"::formatted, 26);
    assertRefused(() -> read(nearby), "/expiries", "Is needed");
    assertRefused(
        () -> read(nearby, EXPIRIES.replace("2024-03-26", "2024-02-20"), null),
        "line 5 of the expiries",
        "in order");
  }

  private static void assertRefused(Runnable reading, String... parts) {
    assertThatThrownBy(reading::run).isInstanceOf(Refusal.class).hasMessageContainingAll(parts);
  }
}
