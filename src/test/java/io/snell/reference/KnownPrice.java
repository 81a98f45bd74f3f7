package io.snell.reference;

import io.snell.engine.problem.Problem;
import io.snell.testing.Pricings;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A request whose price is known, without the engine, to lie from {@code low} to {@code high}. */
public record KnownPrice(ObjectNode request, double low, double high) {
  /** The closed forms' integrals are exact to about this share of the cash that changes hands. */
  private static final double ROUNDING = 1e-9;

  private static final double LEAST_SHARE = 1e-3;

  /** The kinds of request, each of which is drawn from a seed over wide ranges. */
  @SuppressWarnings({"ImmutableEnumChecker", "EnumOrdinal"})
  public enum Family {
    /** Volumes that are certain, on factors and spikes: forwards, and stores with no choice. */
    FORWARDS(dice -> new RevertingForms(dice).forwards()),
    /** European options and strips of them, on mean-reverting factors. */
    OPTIONS(dice -> new RevertingForms(dice).options()),
    /** The same on one lognormal asset with jumps, or on a geometric mean. */
    ASSETS(dice -> new LognormalForms(dice).onOnePrice()),
    /** The maximum, minimum or average of three or more assets. */
    BASKETS(dice -> new LognormalForms(dice).onABasket()),
    /** Stores and swings at known prices, with steps in their ratchets and rates without limit. */
    VOLUMES(dice -> new WholeLots(dice).draw()),
    /** Bermudans, swings and stores on one factor, against the {@link GridSolver}. */
    EARLY_EXERCISE(dice -> onTheGrid(dice, false)),
    /** Certain volumes and options, with forwards, an intrinsic hedge and hedged factors. */
    HEDGES(dice -> RevertingForms.hedged(dice)),
    /** Early exercise with forwards, against the grid. */
    HEDGED_EXERCISE(dice -> onTheGrid(dice, true)),
    /** Stores with limits on their cycles, against a grid that counts them. */
    CYCLES(KnownPrice::limited),
    /** Plants on one factor, and on two prices whose spread is one factor, against the grid. */
    PLANTS(KnownPrice::plant),
    /** Plants that must run or that switch freely, on several prices. */
    SPARK_SPREADS(SpreadForms::plant),
    /** Plants that are fitted with a fee for each start, against a grid that counts them. */
    MANY_STARTS(RandomPlants::withManyStarts),
    /** Certain volumes and options against a daily or a month-ahead index. */
    INDICES(SpreadForms::indexed);

    private final Function<Dice, KnownPrice> drawing;

    Family(Function<Dice, KnownPrice> drawing) {
      this.drawing = drawing;
    }

    public KnownPrice draw(long seed) {
      Dice dice = new Dice(1000 * seed + ordinal());
      return Stream.generate(() -> drawing.apply(dice))
          .filter(Objects::nonNull)
          .findFirst()
          .orElseThrow();
    }
  }

  /** Returns ℓ²T of the set as the request states it. */
  public double divergence() {
    Problem problem = Pricings.problem(request);
    return problem.statedSet().divergenceRate() * problem.product().maturity();
  }

  /**
   * Returns an option's price, or null if it is so far out of the money that its value lies in
   * events too rare to sample. Those get a warning, and no promise.
   *
   * @param atTheMoney about what it would be worth there
   */
  static KnownPrice ofOption(ObjectNode request, double price, double atTheMoney) {
    return price < LEAST_SHARE * atTheMoney ? null : exactly(request, price, price + atTheMoney);
  }

  static KnownPrice exactly(ObjectNode request, double price, double turnover) {
    return new KnownPrice(request, price - ROUNDING * turnover, price + ROUNDING * turnover);
  }

  private static KnownPrice onTheGrid(Dice dice, boolean hedged) {
    Set<RandomRequests.Feature> features =
        EnumSet.of(
            RandomRequests.Feature.TERM_STRUCTURES,
            RandomRequests.Feature.VOLUMES,
            RandomRequests.Feature.STORES);
    ObjectNode request;
    do {
      request = RandomRequests.draw(dice.whole(1, 1_000_000), features).request();
      if (dice.chance(0.25)) {
        double maturity = new Timeline(request, request.findValue("exercise")).maturity();
        double drift = Dice.rounded(Math.min(Math.sqrt(dice.between(3, 16) / maturity), 10));
        request.putObject("ambiguity").put("type", "ball").put("drift", drift);
      }
    } while (new GridSolver(request, 32).seconds() > 0.3);
    if (hedged) {
      sellForward(dice, request);
    }
    GridSolver.Price price = GridSolver.within(0.3, request);
    return new KnownPrice(request, price.low(), price.high());
  }

  private static KnownPrice limited(Dice dice) {
    ObjectNode request = LimitedStores.draw(dice);
    if (dice.chance(0.25)) {
      request.withArray("/hedge/forwards").addObject().put("sold", dice.between(-4, 4));
    }
    GridSolver.Price price = GridSolver.within(0.1, request);
    return new KnownPrice(request, price.low(), price.high());
  }

  private static KnownPrice plant(Dice dice) {
    ObjectNode request = RandomPlants.onOneFactor(dice);
    boolean splits = request.at("/model/scale").asString().equals("arithmetic") && dice.chance(0.5);
    if (splits) {
      request.findParents("efficiency").forEach(load -> ((ObjectNode) load).put("efficiency", 0.5));
      request.findParents("fuel").forEach(start -> ((ObjectNode) start).remove("fuel"));
    } else if (dice.chance(0.4)) {
      double energy = new PlantRules(request).energy(request.at("/plant/loads/0/power").asDouble());
      request
          .withArray("/hedge/forwards")
          .addObject()
          .put("sold", energy * request.at("/plant/exercise/dates").size() * dice.between(-0.3, 1));
    }
    if (new GridSolver(request, 12).seconds() > 0.2) {
      return null;
    }
    GridSolver.Price price = GridSolver.within(0.05, request);
    if (splits) {
      addFuel(dice, request);
    }
    // As for an option, a value that lies in rare events gets no promise.
    double atStake = new PlantRules(request).energy(request.at("/plant/loads/0/power").asDouble());
    return Math.abs(price.value()) < 0.1 * atStake
        ? null
        : new KnownPrice(request, price.low(), price.high());
  }

  /**
   * Moves the fuel cost and some of the noise to a price of fuel with the same speed. At an
   * efficiency of a half the spark spread keeps its law, and a ball its reach along it.
   */
  private static void addFuel(Dice dice, ObjectNode request) {
    ObjectNode power = (ObjectNode) request.remove("model");
    ObjectNode model = request.putObject("model").setAll(power.deepCopy().retain("type", "rate"));
    ObjectNode factor =
        (ObjectNode) power.remove(List.of("type", "rate")).put("name", "power").at("/factors/0");
    double whole = factor.get("volatility").asDouble();
    double ofFuel = whole * dice.between(0.2, 0.9);
    double correlation = dice.between(-0.5, 0.9);
    factor.put(
        "volatility",
        correlation * ofFuel
            + Math.sqrt(whole * whole - (1 - correlation * correlation) * ofFuel * ofFuel));
    ObjectNode fuel = model.objectNode().put("name", "fuel").put("scale", "arithmetic");
    fuel.withArray("factors").add(factor.deepCopy().put("volatility", ofFuel / 2));
    fuel.set("spot", request.withObject("plant").remove("fuelCost"));
    model.putArray("prices").addAll(dice.chance(0.5) ? List.of(power, fuel) : List.of(fuel, power));
    DrawnDeal.correlate(model, 2, correlation);
  }

  /** Sells or buys over all dates, and again on one day, about as much as the terms can move. */
  private static void sellForward(Dice dice, ObjectNode request) {
    JsonNode contract = request.path("contract");
    double units =
        request.has("storage")
            ? request.at("/storage/capacity").asDouble()
            : contract.path("quantity").asDouble(1)
                * contract.at("/volumes/maxPerDate").asDouble(contract.path("rights").asDouble(1));
    Timeline timeline = new Timeline(request, request.findValue("exercise"));
    ArrayNode forwards = request.putObject("hedge").putArray("forwards");
    forwards.addObject().put("sold", units * dice.between(-0.7, 0.7));
    if (request.findValue("exercise").has("dates")) {
      String day = timeline.day(dice.whole(0, timeline.dates() - 1)).toString();
      forwards.addObject().put("period", day).put("sold", units * dice.between(-1, 1));
    }
  }
}
