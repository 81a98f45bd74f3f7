package io.snell.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/** A swing stated in volumes. Its level is the volume taken so far. */
final class SwingTerms extends VolumeTerms {
  private final JsonNode contract;
  private final JsonNode volumes;
  private final Timeline timeline;
  private final Market market;
  private final List<DoubleUnaryOperator> payoffs;
  private final double minTotal;

  SwingTerms(JsonNode contract, Timeline timeline, Market market, int cells) {
    this.contract = contract;
    this.timeline = timeline;
    this.market = market;
    volumes = contract.get("volumes");
    payoffs = Terms.payoffs(contract.get("payoff"), timeline);
    minTotal = volumes.path("minTotal").asDouble(0);
    layOut(volumes.path("taken").asDouble(0), timeline.dates(), cells, minTotal);
  }

  @Override
  double held(double level) {
    return level;
  }

  @Override
  double leastMove(int date, double level) {
    return volumes.path("minPerDate").asDouble(0);
  }

  @Override
  double greatestMove(int date, double level) {
    return volumes.get("maxPerDate").asDouble();
  }

  @Override
  double floor(int date) {
    boolean due = date == timeline.dates() - 1 && !contract.has("shortfallPenalty");
    return cumulative(date, "min").reduce(due ? minTotal : 0, Math::max);
  }

  @Override
  double ceiling(int date) {
    double maxTotal = volumes.path("maxTotal").asDouble(Double.POSITIVE_INFINITY);
    return cumulative(date, "max").reduce(maxTotal, Math::min);
  }

  /** Returns the limits for which this is the last exercise date that counts. */
  private DoubleStream cumulative(int date, String side) {
    LocalDate following = date + 1 < timeline.dates() ? timeline.day(date + 1) : LocalDate.MAX;
    return volumes
        .path("cumulative")
        .valueStream()
        .filter(limit -> limit.has(side))
        .filter(limit -> !Timeline.day(limit.get("date")).isBefore(timeline.day(date)))
        .filter(limit -> Timeline.day(limit.get("date")).isBefore(following))
        .mapToDouble(limit -> limit.get(side).asDouble());
  }

  @Override
  Move move(int date, double volume, int next, double share) {
    return new Move(volume * market.settled(contract, date), 0, next, share);
  }

  @Override
  public DoubleUnaryOperator reward(int date) {
    return payoffs.get(date);
  }

  @Override
  public double endValue(int position, double lastPrice) {
    double penalty = contract.path("shortfallPenalty").asDouble(0);
    double shortfall = Math.max(minTotal - endLevel(position), 0);
    return -penalty * shortfall * market.discount(timeline.maturity());
  }
}
