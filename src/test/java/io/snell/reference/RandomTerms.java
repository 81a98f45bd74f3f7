package io.snell.reference;

import java.time.LocalDate;
import java.util.function.DoubleUnaryOperator;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The contract or store of one of the {@link RandomRequests}. Limits are drawn around one allowed
 * schedule, so they can always be met.
 */
final class RandomTerms {
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final Dice dice;
  private final Timeline timeline;
  private final RandomModel model;
  private final boolean curves;
  private final int dates;

  /** Roughly how far the price moves, in money. */
  private final double move;

  RandomTerms(Dice dice, Timeline timeline, RandomModel model, boolean curves) {
    this.dice = dice;
    this.timeline = timeline;
    this.model = model;
    this.curves = curves;
    dates = timeline.dates();
    move = model.level * Math.min(model.spread, 0.4);
    if (curves && dice.chance(0.3)) {
      json.putObject("settlement").put("dayOfNextMonth", dice.whole(1, 28));
    }
  }

  ObjectNode rights() {
    payoff(dice.oneOf("call", "call", "put", "put", "straddle", "forward", "piecewiseLinear"));
    if (dice.chance(0.35)) {
      return json;
    }
    int rights = dice.whole(2, Math.max(2, model.assets > 2 ? 3 : dates / 2));
    int refraction = dice.chance(0.25) ? dice.whole(1, 2) : 0;
    int maxPerDate = dice.chance(0.2) ? 2 : 1;
    json.put("rights", rights).put("refraction", refraction).put("maxPerDate", maxPerDate);
    json.put("quantity", dice.magnitude(0.1, 1e4));
    if (dice.chance(0.4)) {
      int usable = maxPerDate * ((dates + refraction) / (refraction + 1));
      json.put("minRights", dice.whole(1, Math.min(rights, usable)));
      penalty();
    }
    return json;
  }

  ObjectNode volumes() {
    payoff(dice.oneOf("forward", "forward", "forward", "call", "put"));
    double most = dice.magnitude(1, 1e4);
    double least = dice.chance(0.4) ? dice.between(0.1 * most, 0.6 * most) : 0;
    double taken = dice.chance(0.2) ? dice.between(0, 3 * most) : 0;
    double usual = least + dice.between(0.2, 0.8) * (most - least);
    double slack = 0.3 * (most - least);
    ObjectNode volumes = json.putObject("volumes");
    volumes.put("minPerDate", least).put("maxPerDate", most).put("taken", taken);
    volumes.put("maxTotal", above(taken + dates * usual, dates * slack));
    if (dice.chance(0.7)) {
      volumes.put("minTotal", below(taken + dates * usual, dates * slack));
      penalty();
    }
    int date = lastOfItsDay(dice.whole(0, dates - 1));
    if (dice.chance(0.3)) {
      volumes
          .putArray("cumulative")
          .addObject()
          .put("date", timeline.day(date).toString())
          .put("min", below(taken + (date + 1) * usual, date * slack))
          .put("max", above(taken + (date + 1) * usual, date * slack));
    }
    return json;
  }

  /** Its fuel costs about what it earns. */
  ObjectNode plant(ObjectNode exercise) {
    ObjectNode plant = RandomPlants.terms(dice, timeline, exercise, move);
    double fuelCost = dice.between(0.4 * model.level, 0.55 * model.level);
    if (model.reverts() && dice.chance(0.7)) {
      // Efficiencies stand in for the units in which fuel is priced.
      double fuel = model.addPrice("power", "fuel");
      double share = Math.min(fuel / fuelCost, 1.5);
      plant
          .findParents("efficiency")
          .forEach(
              load ->
                  ((ObjectNode) load)
                      .put("efficiency", Dice.rounded(share * load.get("efficiency").asDouble())));
      fuelCost = share * fuelCost - fuel;
      if (dice.chance(0.4)) {
        plant.put(
            "emissions", Dice.rounded(0.1 * (fuel + fuelCost) / model.addPrice("power", "carbon")));
      }
    }
    return plant.put("fuelCost", fuelCost);
  }

  /** Puts an index in place of most of any plain strike. */
  void addIndex() {
    ObjectNode payoff = json.withObject("payoff");
    if (model.reverts() && payoff.has("strike")) {
      ObjectNode index = payoff.putObject("index").put("fixing", "monthAhead");
      double share = 1;
      if (dice.chance(0.5)) {
        share = dice.between(0.5, 1);
        index
            .put("of", "oil")
            .put("weight", Dice.rounded(share * model.level / model.addPrice("gas", "oil")));
        index.put("fixing", dice.oneOf("daily", "monthAhead"));
      }
      payoff.put("strike", Dice.rounded(payoff.get("strike").asDouble() - share * model.level));
    }
  }

  ObjectNode store() {
    double capacity = dice.magnitude(1, 1e6);
    double inventory = dice.chance(0.5) ? 0 : dice.between(0, 0.99 * capacity);
    double loss = dice.chance(0.3) ? dice.magnitude(0.005 / dates, 0.1 / dates) : 0;
    json.put("capacity", capacity).put("inventory", inventory).put("loss", loss);
    boolean ratchets = dice.chance(0.35);
    DoubleUnaryOperator injection = direction("injection", capacity, ratchets);
    DoubleUnaryOperator withdrawal = direction("withdrawal", capacity, ratchets);

    // The allowed schedule heads for one level, and rests on the day of an outage.
    LocalDate outage = dice.chance(0.3) ? timeline.day(dice.whole(0, dates - 1)) : LocalDate.MIN;
    double target = dice.chance(0.5) ? 0 : dice.between(0, 0.99 * capacity);
    double[] closing = new double[dates];
    for (int date = 0; date < dates; date++) {
      double opening = date == 0 ? inventory : closing[date - 1];
      double pace = timeline.day(date).equals(outage) ? 0 : 0.9;
      double wanted = target - (1 - loss) * opening;
      double up = pace * injection.applyAsDouble(opening);
      double down = pace * withdrawal.applyAsDouble(opening);
      closing[date] = (1 - loss) * opening + Math.max(-down, Math.min(wanted, up));
    }
    if (!outage.equals(LocalDate.MIN)) {
      limit(outage).put("injectionRate", 0).put("withdrawalRate", 0);
    }
    int date = lastOfItsDay(dice.whole(0, dates - 1));
    if (dice.chance(0.3) && (date == 0 || timeline.day(date - 1).isBefore(timeline.day(date)))) {
      limit(timeline.day(date))
          .put("minInventory", below(closing[date], 0.2 * capacity))
          .put("maxInventory", Math.min(above(closing[date], 0.4 * capacity), capacity));
    }
    ObjectNode end = json.putObject("end");
    switch (dice.oneOf("free", "least", "most", "valued", "sold")) {
      case "least" -> end.put("minInventory", below(closing[dates - 1], 0));
      case "most" -> end.put("maxInventory", Math.min(above(closing[dates - 1], 0), capacity));
      case "valued" -> end.put("valuePerUnit", dice.between(0.5 * model.level, model.level));
      case "sold" -> end.put("soldAtMarket", true);
      default -> json.remove("end");
    }
    return json;
  }

  /** Adds the terms of injection or withdrawal, and returns its rate by inventory. */
  private DoubleUnaryOperator direction(String name, double capacity, boolean ratchets) {
    double rate = dice.magnitude(capacity / Math.min(dates + 1, 150), 0.7 * capacity);
    ObjectNode direction = json.putObject(name);
    direction.put("cost", dice.chance(0.4) ? 0 : dice.between(0, 0.05 * move));
    direction.put(
        "efficiency", dice.chance(0.6) ? 1 : dice.between(1 - 0.1 * move / model.level, 1));
    if (!ratchets) {
      direction.put("rate", rate);
      return inventory -> rate;
    }
    ArrayNode rows = json.withArray("ratchets");
    double[] inventories = {0, Dice.rounded(0.4 * capacity), capacity};
    for (int i = 0; i < inventories.length; i++) {
      ObjectNode row = i < rows.size() ? (ObjectNode) rows.get(i) : rows.addObject();
      row.put("inventory", inventories[i]).put(name + "Rate", dice.between(0.55 * rate, rate));
    }
    return Terms.lines(rows, "inventory", name + "Rate");
  }

  private ObjectNode limit(LocalDate day) {
    return json.withArray("limits")
        .addObject()
        .put("from", day.toString())
        .put("to", day.toString());
  }

  private int lastOfItsDay(int date) {
    return date + 1 < dates && timeline.day(date + 1).equals(timeline.day(date))
        ? lastOfItsDay(date + 1)
        : date;
  }

  /** The extra 1% covers the rounding of a draw. */
  private double above(double volume, double slack) {
    return dice.between(1.01 * volume, 1.01 * volume + slack);
  }

  private double below(double volume, double slack) {
    return Math.max(dice.between(0.99 * volume - slack, 0.99 * volume), 0);
  }

  private void penalty() {
    if (dice.chance(0.4)) {
      json.put("shortfallPenalty", dice.between(0.1 * move, move));
    }
  }

  private void payoff(String type) {
    ObjectNode payoff = json.putObject("payoff").put("type", type);
    double centre = model.level;
    if (model.assets > 1) {
      boolean spread = model.assets == 2 && dice.chance(0.3);
      payoff.put(
          "underlying", spread ? "spread" : dice.oneOf("max", "min", "average", "geometric"));
      centre = spread ? 0 : centre;
    }
    double strike = dice.between(centre - move, centre + move);
    if (type.equals("piecewiseLinear")) {
      double[][] shapes = {{0, 0, 1, 0, 0}, {0, 0, 1, 1, 1}, {1, 1, 0, -1, -1}, {2, 1, 0, 0, 1}};
      double[] shape = shapes[dice.whole(0, shapes.length - 1)];
      double width = dice.between(0.4 * move, move);
      for (int i = 0; i < shape.length; i++) {
        payoff
            .withArray("points")
            .addObject()
            .put("price", strike + (i - 2) * width)
            .put("value", shape[i] * width);
      }
    } else if (curves && centre > 0 && dice.chance(0.3)) {
      payoff.set("strikeCurve", model.curve(strike, 0.3 * move / centre));
    } else {
      payoff.put("strike", strike);
    }
  }
}
