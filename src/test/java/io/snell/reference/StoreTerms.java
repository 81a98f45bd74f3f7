package io.snell.reference;

import java.time.LocalDate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A store, whose ratchets must span its capacity. Its level is the inventory. */
final class StoreTerms extends VolumeTerms {
  private final JsonNode store;
  private final Timeline timeline;
  private final Market market;
  private final DoubleUnaryOperator injectionRate;
  private final DoubleUnaryOperator withdrawalRate;
  private final double kept;

  /** By date. They are read once, because laying out the levels bisects on them. */
  private final double[] injectionCaps;

  private final double[] withdrawalCaps;

  StoreTerms(JsonNode store, Timeline timeline, Market market, int cells) {
    this.store = store;
    this.timeline = timeline;
    this.market = market;
    injectionRate = rate("injection");
    withdrawalRate = rate("withdrawal");
    kept = 1 - store.path("loss").asDouble(0);
    injectionCaps = caps("injectionRate");
    withdrawalCaps = caps("withdrawalRate");
    layOut(store.path("inventory").asDouble(0), timeline.dates(), cells, 0);
  }

  private DoubleUnaryOperator rate(String direction) {
    if (store.has("ratchets")) {
      return Terms.lines(store.get("ratchets"), "inventory", direction + "Rate");
    }
    double rate = store.get(direction).get("rate").asDouble();
    return level -> rate;
  }

  private double[] caps(String field) {
    return IntStream.range(0, timeline.dates())
        .mapToDouble(date -> limits(date, field).min().orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  @Override
  double held(double level) {
    return kept * level;
  }

  @Override
  double leastMove(int date, double level) {
    return -Math.min(withdrawalCaps[date], withdrawalRate.applyAsDouble(level));
  }

  @Override
  double greatestMove(int date, double level) {
    return Math.min(injectionCaps[date], injectionRate.applyAsDouble(level));
  }

  @Override
  double floor(int date) {
    return limits(date, "minInventory").reduce(0, Math::max);
  }

  @Override
  double ceiling(int date) {
    return limits(date, "maxInventory").reduce(store.get("capacity").asDouble(), Math::min);
  }

  private DoubleStream limits(int date, String field) {
    LocalDate day = timeline.day(date);
    DoubleStream.Builder found = DoubleStream.builder();
    for (JsonNode limit : store.path("limits")) {
      if (limit.has(field)
          && !day.isBefore(Timeline.day(limit.get("from")))
          && !day.isAfter(Timeline.day(limit.get("to")))) {
        found.add(limit.get(field).asDouble());
      }
    }
    if (date == timeline.dates() - 1 && store.path("end").has(field)) {
      found.add(store.get("end").get(field).asDouble());
    }
    return found.build();
  }

  @Override
  Move move(int date, double volume, int next, double share) {
    JsonNode direction = store.path(volume > 0 ? "injection" : "withdrawal");
    double efficiency = direction.path("efficiency").asDouble(1);
    double bought = volume > 0 ? volume / efficiency : volume * efficiency;
    double fee = Math.abs(volume) * direction.path("cost").asDouble(0);
    return new Move(
        -bought * market.settled(store, date),
        -fee * market.discount(timeline.time(date)),
        next,
        share);
  }

  @Override
  public DoubleUnaryOperator reward(int date) {
    return price -> price;
  }

  @Override
  public double endValue(int position, double lastPrice) {
    return worthAtTheEnd(endLevel(position), lastPrice);
  }

  double holding(int date, double closing) {
    return closing * store.path("holdingCost").asDouble(0) * market.discount(timeline.time(date));
  }

  double worthAtTheEnd(double level, double lastPrice) {
    JsonNode end = store.path("end");
    double sale = end.path("soldAtMarket").asBoolean(false) ? lastPrice : 0;
    return level
        * (end.path("valuePerUnit").asDouble(0) + sale)
        * market.discount(timeline.maturity());
  }
}
