package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.CurveRequestJson;
import io.snell.api.CurveStepJson;
import io.snell.engine.Estimate;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveRequests;
import io.snell.request.input.BodyReader;
import io.snell.request.text.QuotedPeriod;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Base and peak quotes and shapes, against averages that are counted here hour by hour. */
class ShapedCurveTest {
  private static final Predicate<ZonedDateTime> PEAK =
      time -> time.getDayOfWeek().getValue() <= 5 && time.getHour() >= 8 && time.getHour() < 20;
  private static final String DAILY = "/contract/exercise/frequency = 'daily'";
  private static final String NIGHT_AND_DAY =
      "/model/shape = {form: 'additive', profiles: [{values: [-10, 10]}]}";

  /** The hours of February 2027 in Berlin, on quotes written as in {@code Peak Feb-27=100}. */
  private static ObjectNode hours(String quotes, String... edits) {
    String points =
        Arrays.stream(quotes.split(", "))
            .map(quote -> quote.split("="))
            .map(parts -> "{date: '%s', price: %s}".formatted(parts[0], parts[1]))
            .collect(Collectors.joining(", "));
    return edit(
        json(
            """
            {valuationDate: '2026-12-31', timeZone: 'Europe/Berlin',
             model: {type: 'meanReverting', factors: [{meanReversion: 50, volatility: 0.5}], forwardCurve: [%s]},
             contract: {payoff: {type: 'call', strike: 75}, volumes: {maxPerDate: 1},
               exercise: {type: 'calendar', from: '2027-02-01', to: '2027-02-28', frequency: 'hourly'}}}
            """,
            points),
        edits);
  }

  private static double[] prices(Resolved resolved, Predicate<ZonedDateTime> wanted) {
    return IntStream.range(0, resolved.schedule().size())
        .filter(date -> wanted.test(resolved.schedule().moments().get(date)))
        .mapToDouble(
            date -> resolved.problem().market().forwards(resolved.schedule().times()[date])[0])
        .toArray();
  }

  private static double mean(Resolved resolved, Predicate<ZonedDateTime> wanted) {
    return Arrays.stream(prices(resolved, wanted)).average().orElseThrow();
  }

  private static void assertAt(Resolved resolved, String time, double price) {
    assertThat(prices(resolved, at -> at.toLocalDateTime().toString().equals(time)))
        .as(time)
        .containsExactly(new double[] {price}, within(1e-9));
  }

  private static List<CurveStepJson> shown(String body) {
    return CurveRequests.resolve(
            new BodyReader<>(CurveRequestJson.class, CurveRequests::check)
                .read(json(body).toString().getBytes(UTF_8), null))
        .steps();
  }

  @ParameterizedTest
  @CsvSource({
    "Peak Feb-27, Peak Feb-27",
    "Cal-27 Base, Cal-27",
    "Baseload 2027, Cal-27",
    "Q1-27 Off-Peak, Off-Peak Q1-27",
    "DE off peak Q1 2027, Off-Peak Q1-27",
    "PJM On-Peak Jan-27, Peak Jan-27",
    "Jan-27 (Peakload), Peak Jan-27",
    "DE_PEAK_Cal-27, Peak Cal-27",
    "Peak 2027-02-01 to 2027-02-05, Peak 2027-02-01 to 2027-02-05",
    "Base Peak Jan-27, ",
    "Super Peak Jan-27, ",
    "Peak, "
  })
  void aNameMayHaveItsBlock(String text, String usual) {
    assertThat(QuotedPeriod.read(text).map(Object::toString).orElse(null)).isEqualTo(usual);
  }

  /** February 2027 has 240 peak hours and 432 others. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Feb-27=80, Peak Feb-27=107",
        "Feb-27 Base=80, Feb-27 Off-Peak=65",
        "Peak Feb-27=107, Off-Peak Feb-27=65",
        "Feb-27=80, Peak Feb-27=107, Off-Peak Feb-27=65"
      })
  void anyTwoBlocksGiveTheThird(String quotes) {
    Resolved resolved = resolve(hours(quotes));
    assertAt(resolved, "2027-02-01T07:00", 65);
    assertAt(resolved, "2027-02-01T08:00", 107);
    assertAt(resolved, "2027-02-05T19:00", 107);
    assertAt(resolved, "2027-02-06T12:00", 65);
    assertThat(resolved.warnings()).singleElement().asString().contains("model.shape");

    Resolved daily = resolve(hours(quotes, DAILY));
    assertAt(daily, "2027-02-01T00:00", (107 + 65) / 2.0);
    assertAt(daily, "2027-02-06T00:00", 65);
    assertThat(daily.warnings()).isEmpty();
  }

  @Test
  void aMonthWithNoPeakQuoteHasThePremiumOfItsYear() {
    Resolved resolved =
        resolve(
            hours("Cal-27=80, Peak Cal-27=95, Feb-27=120", "/contract/exercise/to = '2027-03-31'"));
    Predicate<ZonedDateTime> february = time -> time.getMonthValue() == 2;
    double premium =
        mean(resolved, february.and(PEAK)) - mean(resolved, february.and(PEAK.negate()));
    assertThat(premium).isBetween(20.0, 25.0);
    assertThat(
            mean(resolved, february.negate().and(PEAK))
                - mean(resolved, february.negate().and(PEAK.negate())))
        .isCloseTo(premium, within(1e-9));
  }

  @Test
  void peakHoursMayRunOverMidnightAndLeaveOutHolidays() {
    Resolved resolved =
        resolve(
            hours(
                "Peak Feb-27=50, Off-Peak Feb-27=90",
                "/model/peakHours = {from: 23, until: 7, days: ['weekdays', 'saturday'], except: ['2027-02-10']}"));
    assertAt(resolved, "2027-02-06T06:00", 50);
    assertAt(resolved, "2027-02-06T07:00", 90);
    assertAt(resolved, "2027-02-06T23:00", 90);
    assertAt(resolved, "2027-02-07T23:00", 50);
    assertAt(resolved, "2027-02-09T23:00", 90);
    assertAt(resolved, "2027-02-10T03:00", 90);
  }

  @Test
  void aShapeIsAddedOrMultipliesAndTheLastProfileWins() {
    Resolved added = resolve(hours("Feb-27=80", NIGHT_AND_DAY));
    assertAt(added, "2027-02-03T11:00", 70);
    assertAt(added, "2027-02-03T12:00", 90);
    assertThat(added.warnings()).isEmpty();

    Resolved times =
        resolve(
            hours(
                "Feb-27=51",
                "/model/shape = {form: 'multiplicative', holidays: ['2027-02-02'], profiles: [{values: [1, 3]}, {months: [2], days: ['sunday'], values: [1]}]}"));
    // 23 days have a mean factor of 2, and the Sundays and the holiday have 1.
    double level = 51 * 28 / (23 * 2 + 5.0);
    assertAt(times, "2027-02-01T15:00", 3 * level);
    assertAt(times, "2027-02-02T15:00", level);
    assertAt(times, "2027-02-07T15:00", level);
  }

  @Test
  void pointsAsFineAsTheDatesKeepTheirPricesAndCoarserOnesAreShaped() {
    String shape = "/model/shape = {form: 'additive', profiles: [{values: %s}]}";
    String ramp = shape.formatted(IntStream.range(0, 96).boxed().toList());
    String quotes = "Feb-27=80, 2027-02-01T22:00=30, 2027-02-01T23:00=33.3, 2027-02-02=70";
    Resolved hourly = resolve(hours(quotes, ramp));
    assertAt(hourly, "2027-02-01T23:00", 33.3);
    assertAt(hourly, "2027-02-02T00:00", 70 + 1.5 - 47.5);
    assertThat(mean(hourly, time -> true)).isCloseTo(80, within(1e-9));
    assertAt(
        resolve(hours(quotes, ramp, "/contract/exercise/frequency = 'quarterHourly'")),
        "2027-02-01T23:45",
        33.3 + 1.5);
    assertAt(resolve(hours("Feb-27=80, 2027-02-02=70", ramp, DAILY)), "2027-02-02T00:00", 70);

    Resolved endless = resolve(hours("2027-02-01=60, 2027-02-15=90", NIGHT_AND_DAY));
    assertAt(endless, "2027-02-14T23:00", 70);
    assertAt(endless, "2027-02-28T00:00", 80);
  }

  @Test
  void listedTimesTakeThePriceOfTheirOwnHour() {
    Resolved resolved =
        resolve(
            hours(
                "Cal-27=80",
                NIGHT_AND_DAY,
                "/timeZone = 'Asia/Kolkata'",
                "/contract/exercise = {type: 'dates', dates: ['2027-02-01T11:00', '2027-09-01T12:00']}"));
    assertThat(prices(resolved, time -> true)).containsExactly(new double[] {70, 90}, within(1e-9));
    assertThat(resolved.curves().get(0).steps()).hasSizeLessThan(6);
  }

  /** A quote over whole days, which knows its own hours. */
  private record Stated(LocalDate first, LocalDate last, String block)
      implements Predicate<ZonedDateTime> {
    @Override
    public boolean test(ZonedDateTime time) {
      return !time.toLocalDate().isBefore(first)
          && !time.toLocalDate().isAfter(last)
          && (block.equals("base") || block.equals("peak") == PEAK.test(time));
    }
  }

  /**
   * The quotes are the averages of a random curve, so that they agree even where some follow from
   * others. A position of 1 in every date of one quote is then worth a sum that the deltas must
   * give.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void everyQuoteKeepsItsAverageAcrossAChangeOfTheClocks(int seed) {
    Random random = new Random(seed);
    LocalDate start = LocalDate.parse(seed % 2 == 0 ? "2027-03-08" : "2027-10-11");
    boolean log = seed % 4 < 2;
    List<String> edits = new ArrayList<>();
    edits.add(
        "/contract/exercise = {type: 'calendar', from: '%s', to: '%s', frequency: '%s'}"
            .formatted(start, start.plusDays(41), seed % 3 == 0 ? "quarterHourly" : "hourly"));
    edits.add("/model/scale = '%s'".formatted(log ? "log" : "arithmetic"));
    List<ZonedDateTime> times = resolve(hours("Cal-27=1", edits.get(0))).schedule().moments();
    double[] truth = random.doubles(times.size(), log ? 60 : -100, 140).toArray();
    List<Stated> quotes = new ArrayList<>(List.of(new Stated(start, start.plusDays(41), "base")));
    for (int i = 0; i < 14; i++) {
      int week = random.nextInt(6);
      Stated quote =
          new Stated(
              start.plusWeeks(week),
              start.plusWeeks(random.nextInt(week + 1, 7)).minusDays(1),
              List.of("base", "peak", "offPeak").get(random.nextInt(3)));
      quotes.add(quote);
    }
    List<Double> averages = new ArrayList<>();
    List<String> points = new ArrayList<>();
    for (Stated quote : quotes) {
      double average =
          IntStream.range(0, truth.length)
              .filter(date -> quote.test(times.get(date)))
              .mapToDouble(date -> truth[date])
              .average()
              .orElseThrow();
      averages.add(average);
      points.add(
          "{period: '%s to %s', block: '%s', price: %s}"
              .formatted(quote.first, quote.last, quote.block, average));
    }
    edits.add("/model/forwardCurve = " + points);
    if (seed <= 12) {
      edits.add(
          "/model/shape = {form: '%s', profiles: [{values: %s}, {months: [3, 11], days: ['weekend'], values: %s}]}"
              .formatted(
                  random.nextBoolean() ? "additive" : "multiplicative",
                  random.doubles(24, 1, 3).boxed().toList(),
                  random.doubles(96, 1, 2).boxed().toList()));
    }
    Resolved resolved = resolve(hours("Cal-27=1", edits.toArray(String[]::new)));
    Curve curve = resolved.curves().get(0);
    for (int i = 0; i < quotes.size(); i++) {
      Stated quote = quotes.get(i);
      assertThat(mean(resolved, quote))
          .as(quote.toString())
          .isCloseTo(averages.get(i), within(1e-9));
      double[] held = new double[curve.steps().size()];
      for (int date = 0; date < times.size(); date++) {
        int step = resolved.problem().market().price(0).quoteAt(resolved.schedule().times()[date]);
        held[step] += quote.test(times.get(date)) ? 1 : 0;
      }
      List<Curve.Delta> deltas =
          curve.deltas(Arrays.stream(held).mapToObj(volume -> new Estimate(volume, 0)).toList());
      assertThat(
              IntStream.range(0, quotes.size())
                  .mapToDouble(j -> deltas.get(j).estimate().value() * averages.get(j))
                  .sum())
          .isCloseTo(Arrays.stream(held).sum() * averages.get(i), within(1e-5));
      assertThat(deltas.get(i).hours())
          .isCloseTo(Arrays.stream(held).sum() / (seed % 3 == 0 ? 4 : 1), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"additive, hourly", "multiplicative, hourly", "multiplicative, daily"})
  void deltasAreThoseOfMovingEachQuoteAlone(String form, String frequency) {
    List<String> names = List.of("Q1-27", "Peak Q1-27", "Feb-27", "Off-Peak Mar-27", "2027-02-10");
    String[] edits = {
      "/model/shape = {form: '" + form + "', profiles: [{values: [1, 2, 4]}]}",
      "/contract/exercise/frequency = '" + frequency + "'"
    };
    List<List<Curve.Segment>> bumped = new ArrayList<>();
    Curve curve = null;
    for (int moved = 0; moved <= names.size(); moved++) {
      int one = moved;
      String quotes =
          IntStream.range(0, names.size())
              .mapToObj(i -> names.get(i) + "=" + (80 + i + (i == one ? 1 : 0)))
              .collect(Collectors.joining(", "));
      curve = resolve(hours(quotes, edits)).curves().get(0);
      bumped.add(curve.steps());
    }
    List<Curve.Segment> steps = curve.steps();
    double[] volumes = new Random(1).doubles(steps.size(), -1, 1).toArray();
    List<Curve.Delta> deltas =
        curve.deltas(Arrays.stream(volumes).mapToObj(volume -> new Estimate(volume, 0)).toList());
    for (int i = 0; i < names.size(); i++) {
      List<Curve.Segment> moved = bumped.get(i);
      assertThat(deltas.get(i).estimate().value())
          .isCloseTo(
              IntStream.range(0, volumes.length)
                  .mapToDouble(s -> volumes[s] * (moved.get(s).price() - steps.get(s).price()))
                  .sum(),
              within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Feb-27=90, Peak Feb-27=107, Off-Peak Feb-27=65 | /seed = 1 | /model/forwardCurve/0/price | an average of 80 follows from Peak Feb-27, Off-Peak Feb-27
      Feb-27=80, Peak Feb-27=99, Feb-27 Peak=98 | /seed = 1 | /model/forwardCurve/1/date | another price for Peak Feb-27
      Feb-27=30, Peak Feb-27=100 | /seed = 1 | /model/forwardCurve/0/price | Feb-27 at 30 contradicts Peak Feb-27
      Peak Feb-27=100 | /seed = 1 | /model/forwardCurve | 2027-02-01T00:00: Peak Feb-27 is for only some hours
      Peak Feb-27=100 | /contract/exercise/frequency = 'weekdays' | /model/forwardCurve | Add a base quote
      Feb-27=80, Peak 2027-02-06=99 | /seed = 1 | /model/forwardCurve/1/date | Peak 2027-02-06 has no hours
      2027-02-01=80 | /model/forwardCurve/0/block = 'peak' | /model/forwardCurve/0/block | Needs a period
      Peak Feb-27=80 | /model/forwardCurve/0/block = 'base' | /model/forwardCurve/0/block | Peak Feb-27
      Feb-27=80 | /contract/payoff = {type: 'call', strikeCurve: [{period: 'Peak Feb-27', price: 1}]} | /contract/payoff/strikeCurve/0/period | Only a forward curve
      Feb-27=80 | /model/peakHours = {from: 25} | /model/peakHours/from | at most 24
      Feb-27=80 | /model/peakHours = {until: 19.3} | /model/peakHours/until | five minutes
      Feb-27=80 | /model/peakHours = {until: 8} | /model/peakHours/until | same as from
      Feb-27=80 | /model/shape = {form: 'additive', profiles: [{values: [1, 2, 3, 4, 5]}]} | /model/shape/profiles/0/values | Has 5 values
      Feb-27=80 | /model/shape = {form: 'additive', profiles: [{days: ['weekdays'], values: [1]}]} | /model/shape/profiles | Saturday in January
      Feb-27=80 | /model/shape = {form: 'multiplicative', profiles: [{values: [1, 0]}]} | /model/shape/profiles/0/values/1 | additive
      Feb-27=80 | /model/shape = {form: 'additive', profiles: [{values: [-90, 90]}]} | /model/shape | a price of -10 from 2027-02-01
      2027-01-01 to 2190-01-01=80, Peak Feb-27=90 | /seed = 1 | /model/forwardCurve | where the limit
      """)
  void faultsAreNamed(String quotes, String edit, String pointer, String words) {
    assertOneFault(hours(quotes, edit), pointer, words);
  }

  @Test
  void whatHasNoEffectGetsAWarning() {
    assertThat(resolve(hours("Feb-27=80.1, Peak Feb-27=107, Off-Peak Feb-27=65", DAILY)).warnings())
        .singleElement()
        .asString()
        .contains("Feb-27 at 80.1 has no effect");
    assertThat(
            resolve(hours("Feb-27=80", NIGHT_AND_DAY, "/model/forwardCurve", "/model/spot = 80"))
                .warnings())
        .singleElement()
        .asString()
        .contains("shape has no effect");
  }

  @Test
  void aYearOfQuarterHoursHasOneDeltaForEachQuote() {
    String quotes =
        List.of("Cal-27", "Q1-27", "Q2-27", "Q3-27", "Jan-27", "Feb-27").stream()
            .map(period -> period + "=80, Peak " + period + "=95")
            .collect(Collectors.joining(", "));
    Curve curve =
        resolve(
                hours(
                    quotes,
                    "/model/shape = {form: 'multiplicative', profiles: [{values: %s}]}"
                        .formatted(IntStream.range(100, 196).boxed().toList()),
                    "/contract/exercise = {type: 'calendar', from: '2027-01-01', to: '2027-12-31', frequency: 'quarterHourly'}"))
            .curves()
            .get(0);
    assertThat(curve.steps()).hasSize(35_040);
    assertThat(curve.deltas(Collections.nCopies(35_040, new Estimate(0.25, 0))))
        .hasSize(12)
        .first()
        .satisfies(year -> assertThat(year.estimate().value()).isCloseTo(8760, within(1e-6)));
  }

  @Test
  void theCurveIsShownWithEveryChangeOfItsPrice() {
    assertThat(
            shown(
                """
                {timeZone: 'Europe/Berlin', peakHours: {from: 7.5, until: 24, days: ['sunday']},
                 shape: {form: 'additive', profiles: [{values: [0, 33]}]},
                 points: [{period: '2027-10-31', block: 'peak', price: 100}, {period: 'Off-Peak 2027-10-31', price: 40}]}
                """))
        .map(step -> step.from() + " " + step.until() + " " + step.price() + " " + step.block())
        .containsExactly(
            "2027-10-31 2027-10-31T07:30 40.0 offPeak",
            "2027-10-31T07:30 2027-10-31T12:00 76.0 peak",
            "2027-10-31T12:00 2027-11-01 109.0 peak");
    assertThatThrownBy(() -> shown("{points: [{period: 'Peak Jan-27 to Dec-60', price: 1}]}"))
        .hasMessageContaining("where the limit");
  }
}
