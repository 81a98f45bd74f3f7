package io.snell.reference;

import io.snell.engine.policy.Move;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * A request's plant, read from the words of the OpenAPI file. A position is whether it runs, for
 * how many minutes it has done so, and the starts that it has made. Limits are by the day, and
 * curves are as a {@link QuotedCurve} reads them.
 */
public final class PlantRules implements Terms {
  private record Condition(boolean running, long minutes, int starts) {}

  /** One choice on a date, with the fees that it pays then. */
  private record Run(double power, double fuel, double fees, Condition after) {}

  private final JsonNode model;
  private final JsonNode plant;
  private final Timeline timeline;
  private final Market market;
  private final long minutesPerDate;

  /** No rule tells longer times apart. */
  private final long longest;

  /** By date, the number of each condition that can be reached. */
  private final List<Map<Condition, Integer>> reached = new ArrayList<>();

  private final List<List<Condition>> numbered = new ArrayList<>();

  public PlantRules(JsonNode request) {
    model = request.get("model");
    plant = request.get("plant");
    timeline = new Timeline(request, plant.get("exercise"));
    market = new Market(model, timeline);
    minutesPerDate =
        plant.has("hoursPerDate")
            ? minutes(plant.get("hoursPerDate"))
            : Timeline.minutes(plant.get("exercise"));
    longest =
        Math.max(
            Math.max(least("minUpHours"), least("minDownHours")),
            plant.findValues("afterHours").stream().mapToLong(PlantRules::minutes).max().orElse(0));
    JsonNode hours = plant.at("/initial/hours");
    reached.add(
        Map.of(
            new Condition(
                plant.at("/initial/running").asBoolean(false),
                hours.isNumber() ? minutes(hours) : longest,
                0),
            0));
    for (int date = 0; date < timeline.dates(); date++) {
      Map<Condition, Integer> next = new LinkedHashMap<>();
      for (Condition now : reached.get(date).keySet()) {
        runs(date, now).forEach(run -> next.putIfAbsent(run.after(), next.size()));
      }
      reached.add(next);
    }
    reached.forEach(conditions -> numbered.add(List.copyOf(conditions.keySet())));
  }

  private static long minutes(JsonNode hours) {
    return Math.round(60 * hours.asDouble(0));
  }

  private long least(String field) {
    return (minutes(plant.path(field)) + minutesPerDate - 1) / minutesPerDate * minutesPerDate;
  }

  private double cap(int date) {
    LocalDate day = timeline.day(date);
    return plant
        .path("limits")
        .valueStream()
        .filter(
            limit ->
                !day.isBefore(Timeline.day(limit.get("from")))
                    && !day.isAfter(Timeline.day(limit.get("to"))))
        .mapToDouble(limit -> limit.get("maxPower").asDouble())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Run> runs(int date, Condition now) {
    double cap = cap(date);
    List<JsonNode> loads =
        plant
            .get("loads")
            .valueStream()
            .filter(load -> load.get("power").asDouble() <= cap)
            .toList();
    boolean held = now.minutes() < least(now.running() ? "minUpHours" : "minDownHours");
    List<Run> runs = new ArrayList<>();
    if (!now.running() || !held || loads.isEmpty()) {
      runs.add(new Run(0, 0, 0, after(now, false)));
    }
    if (now.running() || (!held && now.starts() < plant.path("maxStarts").asInt(1))) {
      JsonNode start = now.running() ? MissingNode.getInstance() : startAfter(now.minutes());
      for (JsonNode load : loads) {
        double power = load.get("power").asDouble();
        runs.add(
            new Run(
                power,
                energy(power) / load.get("efficiency").asDouble() + start.path("fuel").asDouble(0),
                energy(power) * plant.path("variableCost").asDouble(0)
                    + start.path("cost").asDouble(0),
                after(now, true)));
      }
    }
    return runs;
  }

  /** Returns what a load makes on one date. */
  public double energy(double power) {
    return power * minutesPerDate / 60;
  }

  private JsonNode startAfter(long minutes) {
    List<JsonNode> kinds =
        plant
            .path("starts")
            .valueStream()
            .sorted(Comparator.comparingLong(kind -> minutes(kind.path("afterHours"))))
            .toList();
    JsonNode found = kinds.isEmpty() ? MissingNode.getInstance() : kinds.get(0);
    for (JsonNode kind : kinds) {
      found = minutes(kind.path("afterHours")) <= minutes ? kind : found;
    }
    return found;
  }

  private Condition after(Condition now, boolean runs) {
    boolean counts = runs && !now.running() && plant.has("maxStarts");
    long minutes = minutesPerDate + (runs == now.running() ? now.minutes() : 0);
    return new Condition(runs, Math.min(minutes, longest), now.starts() + (counts ? 1 : 0));
  }

  /** Takes the prices of power, fuel and carbon. */
  private double cash(int date, Run run, double[] prices) {
    double fuelPrice =
        prices[1]
            + plant.path("fuelCost").asDouble(0)
            + plant.path("emissions").asDouble(0) * prices[2];
    return market.settled(plant, date) * (energy(run.power()) * prices[0] - run.fuel() * fuelPrice)
        - market.discount(timeline.time(date)) * run.fees();
  }

  /**
   * Returns by date the forwards of power, fuel and carbon, which are 0 for one that is missing.
   */
  public double[][] forwards() {
    double[][] forwards = new double[timeline.dates()][3];
    for (JsonNode price : model.has("prices") ? model.get("prices") : List.of(model)) {
      int place = List.of("power", "fuel", "carbon").indexOf(price.path("name").asString("power"));
      QuotedCurve curve = new QuotedCurve(price.get("forwardCurve"));
      for (int date = 0; date < forwards.length; date++) {
        forwards[date][place] = curve.at(timeline.clock(date));
      }
    }
    return forwards;
  }

  /** Returns the most that it can earn at known prices, given as by {@link #forwards}. */
  public double best(double[][] prices) {
    return best(prices, (date, power) -> true);
  }

  /** Returns what a power on each date earns, or negative infinity if the terms rule them out. */
  public double earned(double[][] prices, double[] powers) {
    return best(prices, (date, power) -> Math.abs(power - powers[date]) <= 1e-9 * power);
  }

  private double best(double[][] prices, BiPredicate<Integer, Double> allowed) {
    Map<Condition, Double> totals = Map.of(numbered.get(0).get(0), 0.0);
    for (int date = 0; date < prices.length; date++) {
      Map<Condition, Double> next = new HashMap<>();
      for (Map.Entry<Condition, Double> total : totals.entrySet()) {
        for (Run run : runs(date, total.getKey())) {
          if (allowed.test(date, run.power())) {
            next.merge(run.after(), total.getValue() + cash(date, run, prices[date]), Math::max);
          }
        }
      }
      totals = next;
    }
    return totals.values().stream().max(Double::compare).orElse(Double.NEGATIVE_INFINITY);
  }

  @Override
  public int positions(int date) {
    return numbered.get(date).size();
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public List<Move> moves(int date, int position) {
    return runs(date, numbered.get(date).get(position)).stream()
        .map(
            run ->
                new Move(
                    market.settled(plant, date) * energy(run.power()),
                    cash(date, run, new double[3]),
                    reached.get(date + 1).get(run.after()),
                    0))
        .toList();
  }

  @Override
  public DoubleUnaryOperator reward(int date) {
    return price -> price;
  }

  @Override
  public double endValue(int position, double lastPrice) {
    return 0;
  }
}
