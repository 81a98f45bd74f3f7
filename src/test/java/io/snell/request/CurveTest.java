package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.swing;
import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.CurvePointJson;
import io.snell.engine.Estimate;
import io.snell.engine.market.Anchor;
import io.snell.engine.product.Contract;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveChecks;
import io.snell.request.input.Faults;
import io.snell.request.time.DayCount;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CurveTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);
  private static final LocalDate START = LocalDate.of(2027, 1, 1);
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** A daily swing over 2027, on quotes written as in {@code Q1-27:32.5 2027-04-01:28}. */
  private static JsonNode year(String quotes) {
    String points =
        Arrays.stream(quotes.split(" "))
            .map(quote -> quote.split(":"))
            .map(
                parts ->
                    "{%s: '%s', price: %s}"
                        .formatted(parts[0].length() == 10 ? "date" : "period", parts[0], parts[1]))
            .collect(Collectors.joining(", "));
    return swing(
        "/model/forwardCurve = [" + points + "]",
        "/contract/exercise = {type: 'calendar', from: '2027-01-01', to: '2027-12-31', frequency: 'daily'}");
  }

  private static double forward(Resolved resolved, String day) {
    double time = (LocalDate.parse(day).toEpochDay() - TODAY.toEpochDay()) / 365.0;
    return resolved.problem().market().forwards(time)[0];
  }

  @Test
  void theRestOfACoarserPeriodGetsTheFlatPriceThatKeepsItsAverage() {
    Resolved nested = resolve(year("Cal-27:29.4 Jan-27:33.4 Feb-27:32.9 Q1-27:32.5 Sum-27:26.8"));
    assertThat(forward(nested, "2027-01-31")).isCloseTo(33.4, within(1e-9));
    assertThat(forward(nested, "2027-03-01"))
        .isCloseTo((90 * 32.5 - 31 * 33.4 - 28 * 32.9) / 31, within(1e-9));
    assertThat(forward(nested, "2027-09-30")).isCloseTo(26.8, within(1e-9));
    assertThat(forward(nested, "2027-10-01"))
        .isCloseTo((365 * 29.4 - 90 * 32.5 - 183 * 26.8) / 92, within(1e-9));
    assertThat(nested.warnings()).isEmpty();
  }

  @Test
  void aRestOnBothSidesOfAFinerQuoteHasOnePrice() {
    Resolved split = resolve(year("Cal-27:30 Sum-27:25"));
    assertThat(List.of(forward(split, "2027-03-31"), forward(split, "2027-10-01")))
        .allSatisfy(p -> assertThat(p).isCloseTo((365 * 30 - 183 * 25) / 182.0, within(1e-9)));
  }

  @Test
  void aDateHoldsForItsDayInsideAPeriodAndUpToTheNextQuoteOutside() {
    Resolved mixed = resolve(year("2027-01-01:40 Feb-27:30 2027-02-10:57 2027-03-01:20"));
    assertThat(forward(mixed, "2027-01-31")).isCloseTo(40, within(1e-9));
    assertThat(forward(mixed, "2027-02-10")).isCloseTo(57, within(1e-9));
    assertThat(forward(mixed, "2027-02-11")).isCloseTo(29, within(1e-9));
    assertThat(forward(mixed, "2027-12-31")).isCloseTo(20, within(1e-9));
  }

  @Test
  void aMonthGivenAsADateIsAPeriod() {
    String months =
        "/model/forwardCurve = [{date: '2027-01', price: 32}, {date: 'Feb-27', price: 29}]";
    assertOneFault(swing(months), "/model/forwardCurve", "2027-03-01");
    assertThat(
            forward(resolve(swing(months, "/contract/exercise/to = '2027-02-28'")), "2027-02-01"))
        .isCloseTo(29, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Q1-27:32 Q2-27:27 Cal-28:29            | /model/forwardCurve          | 2027-07-01
      Q1-27:32 Sum-27:27                     | /model/forwardCurve          | 2027-10-01
      Sum-27:27 Win-27:31                    | /model/forwardCurve          | first exercise date, 2027-01-01
      Cal-27:30 Sum-27:30 Q2-27:25 Q3-27:25  | /model/forwardCurve/1/price  | Sum-27 is quoted at 30, but an average of 25 follows from Q2-27, Q3-27
      Cal-27:30 Jan-27:31 2027-01:32         | /model/forwardCurve/1/period | another price for Jan-27
      Cal-27:10 Sum-27:30                    | /model/forwardCurve/0/price  | Cal-27 at 10 contradicts Sum-27
      Cal-27:30 Q5-27:30                     | /model/forwardCurve/1/period | Must be a period
      """)
  void gapsAndContradictionsAreRefusedByName(String quotes, String pointer, String words) {
    assertOneFault(year(quotes), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Cal-27:30 Sum-27:25.05 Q2-27:25 Q3-27:25 | Sum-27 at 25.05 has no effect
      Cal-27:30 2027-02-01:33                  | 2027-02-01 lies inside Cal-27
      2027-01-01:34 2027-02-01:33 2027-03-01:30 2027-11-01:29 2027-12-01:32 | price of 2027-03-01 holds until 2027-11-01
      2027-01-01:34 2027-02-01:33              | ends on 2027-02-01
      """)
  void whatIsOddGetsOneWarning(String quotes, String words) {
    assertThat(resolve(year(quotes)).warnings()).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "Cal-27:30 Q1-27:32.50 Jan-27:33.4 Feb-27:32.9 Mar-27:31.25",
    "2027-01-01:34 2027-02-01:33 2027-03-01:30 2027-04-01:26 2027-07-01:25 2027-10-01:30",
    "2020-01-01:34 2027-01-01:33 2027-07-01:30"
  })
  void usualCurvesGetNoWarning(String quotes) {
    assertThat(resolve(year(quotes)).warnings()).isEmpty();
  }

  /** The months from {@code month} of 2027 on, counted from 0. */
  private record Months(int month, int length) {
    LocalDate first() {
      return START.plusMonths(month);
    }

    LocalDate end() {
      return START.plusMonths(month + length);
    }

    double average(ToDoubleFunction<LocalDate> price) {
      return first().datesUntil(end()).mapToDouble(price).average().orElseThrow();
    }

    CurvePointJson at(double price) {
      return CurvePointJson.builder()
          .period(first() + " to " + end().minusDays(1))
          .price(price)
          .build();
    }
  }

  /** Some of the months, quarters, seasons, calendar years and gas years of three years. */
  private static List<Months> screen(Random random) {
    List<Months> all = new ArrayList<>();
    for (int month = 0; month < 36; month++) {
      all.add(new Months(month, 1));
      if (month % 3 == 0) {
        all.add(new Months(month, 3));
      }
      if (month % 6 == 3) {
        all.add(new Months(month, 6));
      }
      if (month % 12 == 0 || month % 12 == 9) {
        all.add(new Months(month, 12));
      }
    }
    Collections.shuffle(all, random);
    return all.subList(0, 1 + random.nextInt(all.size()));
  }

  @Property(tries = 150, seed = "1")
  void averagesOfAnyOneCurveAreAcceptedAndKept(@ForAll long seed) {
    Random random = new Random(seed);
    double[] daily = random.doubles(1500, -20, 80).toArray();
    ToDoubleFunction<LocalDate> truth = day -> daily[(int) (day.toEpochDay() - START.toEpochDay())];
    List<Months> periods = screen(random);
    List<CurvePointJson> points = periods.stream().map(p -> p.at(p.average(truth))).toList();
    Faults faults = new Faults();
    Curve curve = CurveChecks.check(points, BERLIN, "", faults).orElse(null);
    faults.refuseIfAny();
    DayCount count = new DayCount(TODAY, BERLIN, random.nextBoolean());
    Anchor resolved = curve.inYears(count);
    for (Months period : periods) {
      assertThat(period.average(day -> resolved.priceAt(count.years(day))))
          .isCloseTo(period.average(truth), within(1e-8));
    }
  }

  @Property(tries = 15, seed = "2")
  void deltasAndTheirErrorsAreThoseOfBumpingEachQuote(@ForAll long seed) {
    Random random = new Random(seed);
    List<Months> periods = screen(random);
    List<CurvePointJson> points = periods.stream().map(period -> period.at(30)).toList();
    Curve curve = Curve.of(points, UTC);
    List<Estimate> bySteps =
        curve.steps().stream()
            .map(step -> new Estimate(random.nextGaussian(), random.nextDouble()))
            .toList();
    List<Curve.Delta> deltas = curve.deltas(bySteps);
    assertThat(deltas)
        .map(d -> d.quote().point())
        .isEqualTo(IntStream.range(0, points.size()).boxed().toList());
    for (int quote = 0; quote < points.size(); quote++) {
      List<CurvePointJson> bumped = new ArrayList<>(points);
      bumped.set(quote, periods.get(quote).at(31));
      List<Curve.Segment> moved = Curve.of(bumped, UTC).steps();
      double change = 0;
      double error = 0;
      for (int step = 0; step < moved.size(); step++) {
        change += bySteps.get(step).value() * (moved.get(step).price() - 30);
        error += bySteps.get(step).standardError() * Math.abs(moved.get(step).price() - 30);
      }
      assertThat(deltas.get(quote).estimate().value()).isCloseTo(change, within(1e-8));
      assertThat(deltas.get(quote).estimate().standardError()).isCloseTo(error, within(1e-8));
    }
  }

  @Test
  void aStrikeCurveGivesEachDateItsStrike() {
    String payoff =
        "/contract/payoff = {type: 'forward', strikeCurve: [{period: 'Q1-27', price: 30}, {period: 'Jan-27', price: 89}]}";
    Resolved resolved = resolve(swing(payoff));
    assertThat(((Contract) resolved.problem().product()).payoff().value(3, 100))
        .isCloseTo(11, within(1e-9));
    assertThat(((Contract) resolved.problem().product()).payoff().value(4, 100))
        .isCloseTo(101, within(1e-9));
    assertOneFault(
        swing(payoff, "/contract/payoff/strike = 3"), "/contract/payoff/strikeCurve", "not both");
    assertOneFault(
        swing(payoff, "/contract/exercise/to = '2027-04-10'"),
        "/contract/payoff/strikeCurve",
        "2027-04-05");
  }
}
