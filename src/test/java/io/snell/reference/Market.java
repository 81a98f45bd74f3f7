package io.snell.reference;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import tools.jackson.databind.JsonNode;

/**
 * A request's model, as a function of a factor x and a spike s that both start at 0.
 *
 * <p>dx = −κ x dt + σ(t) dW. A lognormal asset has κ = 0 and no spike, and its jumps add to x.
 * Under mean reversion the jumps add to s, which decays at the speed β.
 */
final class Market {
  /** A time over which the volatility is constant. */
  record Stretch(double from, double to, double volatility) {}

  final boolean logarithmic;
  final boolean spiky;
  final double speed;
  final double spikeSpeed;
  final List<Jump> jumps;
  private final JsonNode model;
  private final JsonNode factor;
  private final Timeline timeline;
  private final QuotedCurve curve;

  /** By the time from which each holds. */
  private final TreeMap<Double, Double> volatilities = new TreeMap<>();

  private final TreeMap<Double, Double> zeroRates = new TreeMap<>();

  Market(JsonNode model, Timeline timeline) {
    this.model = model;
    this.timeline = timeline;
    factor = model.path(model.has("assets") ? "assets" : "factors").path(0);
    logarithmic = model.path("scale").asString("log").equals("log");
    spiky = !model.path("spikes").isEmpty();
    speed = factor.path("meanReversion").asDouble(0);
    spikeSpeed = model.at("/spikes/0/meanReversion").asDouble(0);
    jumps = model.path(spiky ? "spikes" : "jumps").valueStream().map(Jump::of).toList();
    curve = new QuotedCurve(model.path("forwardCurve"));
    read(factor.path("volatilities"), "volatility", volatilities);
    if (factor.has("volatilityByMonth")) {
      LocalDate end = timeline.day(timeline.dates() - 1);
      for (LocalDate first = timeline.today().withDayOfMonth(1);
          !first.isAfter(end);
          first = first.plusMonths(1)) {
        JsonNode volatility = factor.get("volatilityByMonth").get(first.getMonthValue() - 1);
        volatilities.put(timeline.yearsTo(first), volatility.asDouble());
      }
    }
    volatilities.put(
        Double.NEGATIVE_INFINITY,
        volatilities.isEmpty()
            ? factor.path("volatility").asDouble(0)
            : volatilities.firstEntry().getValue());
    read(model.path("zeroRates"), "rate", zeroRates);
    if (zeroRates.isEmpty()) {
      zeroRates.put(0.0, model.path("rate").asDouble(0));
    }
  }

  private void read(JsonNode points, String field, Map<Double, Double> byTime) {
    for (JsonNode point : points) {
      byTime.put(timeline.yearsTo(Timeline.day(point.get("date"))), point.get(field).asDouble());
    }
  }

  double discount(double time) {
    double inside = Math.max(zeroRates.firstKey(), Math.min(time, zeroRates.lastKey()));
    Map.Entry<Double, Double> left = zeroRates.floorEntry(inside);
    Map.Entry<Double, Double> right = zeroRates.ceilingEntry(inside);
    double share =
        left.equals(right) ? 0 : (inside - left.getKey()) / (right.getKey() - left.getKey());
    return Math.exp(-time * (left.getValue() + share * (right.getValue() - left.getValue())));
  }

  /** Returns the discount factor of the commodity's cash on a date, for a contract or a store. */
  double settled(JsonNode terms, int date) {
    if (!terms.has("settlement")) {
      return discount(timeline.time(date));
    }
    LocalDate month = timeline.day(date).plusMonths(1);
    int day = Math.min(terms.at("/settlement/dayOfNextMonth").asInt(), month.lengthOfMonth());
    return discount(timeline.yearsTo(month.withDayOfMonth(day)));
  }

  /** Cuts a time where the volatility changes. */
  List<Stretch> stretches(double from, double to) {
    List<Stretch> stretches = new ArrayList<>();
    for (double start = from; start < to; ) {
      Double change = volatilities.higherKey(start);
      double end = change == null ? to : Math.min(change, to);
      stretches.add(new Stretch(start, end, volatilities.floorEntry(start).getValue()));
      start = end;
    }
    return stretches;
  }

  /** Returns the variance that the Brownian motion gives x at a time. */
  double variance(double time) {
    return stretches(0, time).stream()
        .mapToDouble(
            part ->
                Math.pow(part.volatility() * Math.exp(-speed * (time - part.to())), 2)
                    * decayed(2 * speed, part.to() - part.from()))
        .sum();
  }

  /** Returns ∫ exp(−speed · t) dt from 0 to a time. */
  static double decayed(double speed, double time) {
    return speed == 0 ? time : -Math.expm1(-speed * time) / speed;
  }

  /** Returns the price on a date as a function of x and s. */
  DoubleBinaryOperator price(int date) {
    double time = timeline.time(date);
    double weight = seasonalWeight(time);
    boolean fromSpot = model.has("spot");
    double anchor = fromSpot ? model.get("spot").asDouble() : forward(date);
    double lift = fromSpot ? 0 : lift(time);
    return logarithmic
        ? (x, s) -> anchor * Math.exp(weight * x + s - lift)
        : (x, s) -> anchor + weight * x + s - lift;
  }

  /** Returns the mean price on a date. */
  double expected(int date) {
    double lift = lift(timeline.time(date));
    return price(date).applyAsDouble(0, lift);
  }

  /** Returns what the noise and the jumps add to the mean price, or to its logarithm. */
  private double lift(double time) {
    double weight = seasonalWeight(time);
    return jumpLift(time) + (logarithmic ? weight * weight * variance(time) / 2 : 0);
  }

  private double seasonalWeight(double time) {
    if (!factor.has("seasonalPeak")) {
      return 1;
    }
    long peak = ChronoUnit.DAYS.between(timeline.today(), Timeline.day(factor.get("seasonalPeak")));
    return Math.cos(2 * Math.PI * (365 * time - peak) / 365.25);
  }

  private double forward(int date) {
    if (!model.has("assets")) {
      return curve.at(timeline.clock(date));
    }
    double spot = factor.get("spot").asDouble();
    for (JsonNode dividend : factor.path("dividends")) {
      double paid = timeline.yearsTo(Timeline.day(dividend.get("date")));
      spot -= paid <= timeline.time(date) ? dividend.get("amount").asDouble() / growth(paid) : 0;
    }
    return spot * growth(timeline.time(date));
  }

  private double growth(double time) {
    return Math.exp(-factor.path("dividendYield").asDouble(0) * time) / discount(time);
  }

  /** Returns what the jumps add to log E exp(x + s), or to E s on the arithmetic scale. */
  private double jumpLift(double time) {
    // The midpoint rule, in the share w = exp(−β · age) of a jump that is left: d age = dw / (β w).
    int points = spikeSpeed == 0 ? 1 : 400;
    double sum = 0;
    for (Jump jump : jumps) {
      for (int i = 0; i < points; i++) {
        double left = 1 + Math.expm1(-spikeSpeed * time) * (i + 0.5) / points;
        double lift = jump.mean(size -> logarithmic ? Math.expm1(left * size) : left * size);
        sum += jump.intensity() * lift / left;
      }
    }
    return sum / points * decayed(spikeSpeed, time);
  }
}
