package io.snell.pricing.backtest;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A market on one factor, simulated exactly and without the engine, with a price every Wednesday.
 */
final class SimulatedMarket {
  static final LocalDate TODAY = LocalDate.of(2026, 12, 31);
  static final List<LocalDate> DATES =
      LocalDate.of(2027, 1, 6).datesUntil(LocalDate.of(2027, 5, 1), Period.ofWeeks(1)).toList();
  static final double RATE = 0.05;

  private static final double SPEED = 3;
  private static final double VOLATILITY = 0.6;
  private static final double[] CURVE = {26, 27, 31, 33};

  /** By day from today. */
  private final double[] factor = new double[121];

  SimulatedMarket(long seed) {
    Random random = new Random(seed);
    for (int day = 1; day < factor.length; day++) {
      factor[day] = decay(1) * factor[day - 1] + Math.sqrt(variance(1)) * random.nextGaussian();
    }
  }

  private static double decay(int days) {
    return Math.exp(-SPEED * days / 365);
  }

  private static double variance(int days) {
    return VOLATILITY * VOLATILITY * (1 - decay(2 * days)) / (2 * SPEED);
  }

  static int days(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(TODAY, date);
  }

  static double discount(LocalDate date) {
    return Math.exp(-RATE * days(date) / 365);
  }

  double forward(LocalDate trade, LocalDate delivery) {
    double kept = decay(days(delivery) - days(trade));
    return CURVE[delivery.getMonthValue() - 1]
        * Math.exp(kept * factor[days(trade)] - kept * kept * variance(days(trade)) / 2);
  }

  /** Returns a request with this market's prices and month ends' curves, and some terms. */
  ObjectNode request(String terms, String... edits) {
    ObjectNode request =
        (ObjectNode)
            json(
                """
                {valuationDate: '%s', method: {type: 'adaptive', tolerance: 0.01}, %s,
                 model: {type: 'meanReverting', rate: %s, factors: [{meanReversion: %s, volatility: %s}], forwardCurve: [
                   {period: 'Jan-27', price: 26}, {period: 'Feb-27', price: 27}, {period: 'Mar-27', price: 31}, {period: 'Apr-27', price: 33}]}}
                """,
                TODAY,
                terms.formatted(
                    "exercise: {type: 'calendar', from: '2027-01-06', to: '2027-04-30', frequency: 'weekly'}"),
                RATE,
                SPEED,
                VOLATILITY);
    ObjectNode test = request.putObject("backtest");
    DATES.forEach(date -> point(test.withArray("history"), date, forward(date, date)));
    for (int month = 1; month <= 3; month++) {
      LocalDate day = YearMonth.of(2027, month).atEndOfMonth();
      ArrayNode points =
          test.withArray("curves").addObject().put("date", day.toString()).putArray("points");
      DATES.stream().filter(day::isBefore).forEach(date -> point(points, date, forward(day, date)));
    }
    return edit(request, edits);
  }

  private static void point(ArrayNode list, LocalDate date, double price) {
    list.addObject().put("date", date.toString()).put("price", price);
  }
}
