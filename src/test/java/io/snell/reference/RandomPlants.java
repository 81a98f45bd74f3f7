package io.snell.reference;

import io.snell.testing.Pricings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Draws plants that are near the money, so that all of their terms matter. */
public final class RandomPlants {
  private static final LocalDate TODAY = LocalDate.of(2027, 1, 1);

  private RandomPlants() {}

  /** Returns a request on one to three prices that follow their curves, in any order. */
  public static ObjectNode atKnownPrices(long seed) {
    Dice dice = new Dice(seed);
    ObjectNode request = Pricings.json("{\"valuationDate\": \"%s\"}", TODAY);
    ObjectNode exercise = exercise(dice, dice.whole(1, 4));
    Timeline timeline = new Timeline(request, exercise);
    ObjectNode model = request.putObject("model").put("type", "meanReverting");
    model.put("rate", dice.oneOf(List.of(0.0, 0.08, -0.01)));
    List<String> names =
        dice.oneOf(
            List.of(
                List.of("power"),
                List.of("power", "fuel"),
                List.of("fuel", "carbon", "power"),
                List.of("carbon", "power")));
    for (String name : names) {
      ObjectNode price =
          model.withArray("prices").addObject().put("name", name).put("scale", "arithmetic");
      for (int date = 0; date < timeline.dates(); date++) {
        price
            .withArray("forwardCurve")
            .addObject()
            .put("date", name(timeline, exercise, date))
            .put("price", name.equals("power") ? dice.between(-10, 130) : dice.between(15, 25));
      }
    }
    ObjectNode plant = terms(dice, timeline, exercise, 30);
    plant.put("fuelCost", names.contains("fuel") ? dice.between(0, 3) : dice.between(18, 28));
    return request.set("plant", plant.put("emissions", dice.between(0, 0.4)));
  }

  /** Returns a request on one factor, perhaps with a spike, that the {@link GridSolver} covers. */
  static ObjectNode onOneFactor(Dice dice) {
    ObjectNode request = Pricings.json("{\"valuationDate\": \"%s\"}", TODAY);
    ObjectNode exercise = exercise(dice, 0);
    Timeline timeline = new Timeline(request, exercise);
    double speed = Dice.rounded(dice.magnitude(0.3, 8) / timeline.maturity());
    boolean log = timeline.maturity() > 0.1 && dice.chance(0.5);
    double volatility =
        dice.between(0.15, 0.45) / Math.sqrt(Market.decayed(2 * speed, timeline.maturity()));
    ObjectNode model = request.putObject("model").put("type", "meanReverting");
    model.put("scale", log ? "log" : "arithmetic").put("rate", dice.oneOf(List.of(0.0, 0.05)));
    model
        .withArray("factors")
        .addObject()
        .put("meanReversion", speed)
        .put("volatility", Dice.rounded(log ? Math.min(volatility, 4.9) : 60 * volatility));
    for (int date = 0; date < timeline.dates(); date++) {
      model
          .withArray("forwardCurve")
          .addObject()
          .put("date", name(timeline, exercise, date))
          .put("price", dice.between(35, 90));
    }
    double intensity =
        dice.chance(0.25)
            ? Dice.rounded(Math.min(dice.between(0.3, 1.5) / timeline.maturity(), 90))
            : 0;
    if (intensity > 0) {
      model
          .withArray("spikes")
          .addObject()
          .put("meanReversion", Dice.rounded(2 * speed))
          .put("intensity", intensity)
          .putObject("size")
          .put("type", "exponential")
          .put("mean", log ? 0.25 : 20);
    }
    request
        .put("side", dice.oneOf("seller", "buyer"))
        .putObject("ambiguity")
        .put("type", "ball")
        .put(
            "drift",
            dice.chance(0.2)
                ? 0
                : Dice.rounded(
                    Math.min(Math.sqrt(dice.magnitude(0.02, 3) / timeline.maturity()), 10)))
        .put("intensity", Dice.rounded(intensity * dice.between(0, 0.5)));
    return request.set(
        "plant", terms(dice, timeline, exercise, 18).put("fuelCost", dice.between(22, 32)));
  }

  /**
   * Returns a plant whose price is known, and whose starts are too many for states to count. It is
   * paid to run on every other date, and has a kind of start that changes nothing but that number.
   */
  static KnownPrice withManyStarts(Dice dice) {
    int days = dice.whole(64, 76);
    ObjectNode request =
        Pricings.json(
            """
        {"valuationDate": "%s", "side": "%s", "ambiguity": {"type": "ball", "drift": %s},
         "model": {"type": "meanReverting", "scale": "arithmetic", "rate": 0.05,
           "factors": [{"meanReversion": %s, "volatility": %s}]},
         "plant": {"exercise": {"type": "calendar", "from": "%s", "to": "%s", "frequency": "daily"},
           "loads": [{"power": 10, "efficiency": 0.5}], "fuelCost": 25, "maxStarts": %d,
           "starts": [{"cost": %s}]}}
        """,
            TODAY,
            dice.oneOf("seller", "buyer"),
            dice.chance(0.3) ? 0 : dice.magnitude(0.3, 2),
            dice.magnitude(30, 150),
            dice.between(60, 160),
            TODAY.plusDays(1),
            TODAY.plusDays(days),
            dice.whole(25, 28),
            dice.between(0, 500));
    for (int day = 1; day <= days; day++) {
      request
          .withArray("/model/forwardCurve")
          .addObject()
          .put("date", TODAY.plusDays(day).toString())
          .put("price", 50 + (day % 2 == 0 ? 1 : -1) * dice.between(10, 40));
    }
    GridSolver.Price price = GridSolver.extrapolated(request, 16);
    ArrayNode starts = request.withArray("/plant/starts");
    starts.add(((ObjectNode) starts.get(0)).deepCopy().put("afterHours", 24 * 310));
    return new KnownPrice(request, price.low(), price.high());
  }

  /** Returns a calendar of so many days of hours or parts, or else up to a dozen listed dates. */
  private static ObjectNode exercise(Dice dice, int days) {
    ObjectNode exercise = JsonNodeFactory.instance.objectNode();
    if (days > 0 && dice.chance(0.6)) {
      String frequency = dice.oneOf("hourly", "halfHourly", "daily", "weekdays");
      return exercise
          .put("type", "calendar")
          .put("frequency", frequency)
          .put("from", "2027-01-29")
          .put(
              "to",
              TODAY.plusDays(27 + days * (frequency.endsWith("ourly") ? 1L : 12L)).toString());
    }
    boolean timed = dice.chance(0.4);
    int spacing = timed ? 1 : dice.oneOf(List.of(1, 7, 30));
    LocalDateTime time = TODAY.plusDays(dice.whole(3, 20)).atStartOfDay();
    for (int date = dice.oneOf(List.of(1, 4, 8, 12, 12)); date > 0; date--) {
      time = timed ? time.plusHours(dice.whole(4, 12)) : time.plusDays(spacing);
      exercise.withArray("dates").add(timed ? time.toString() : time.toLocalDate().toString());
    }
    return exercise.put("type", "dates");
  }

  private static String name(Timeline timeline, JsonNode exercise, int date) {
    boolean timed = exercise.toString().matches(".*(ourly|T[0-9]).*");
    return timed ? timeline.clock(date).toString() : timeline.day(date).toString();
  }

  /**
   * Returns a plant's terms, but for what its fuel costs.
   *
   * @param move roughly how far the spark spread moves
   */
  static ObjectNode terms(Dice dice, Timeline timeline, ObjectNode exercise, double move) {
    ObjectNode plant = JsonNodeFactory.instance.objectNode().set("exercise", exercise);
    String frequency = exercise.path("frequency").asString("");
    boolean implied =
        frequency.endsWith("ourly") || (frequency.equals("daily") && dice.chance(0.5));
    double hours =
        implied ? Timeline.minutes(exercise) / 60.0 : dice.oneOf(List.of(0.5, 1.0, 4.0, 16.0));
    if (!implied) {
      plant.put("hoursPerDate", hours);
    }
    double most = dice.magnitude(1, 900);
    List<Double> shares =
        dice.oneOf(List.of(List.of(1.0), List.of(0.4, 1.0), List.of(1.0, 0.3, 0.7)));
    for (double share : shares) {
      plant
          .withArray("loads")
          .addObject()
          .put("power", Dice.rounded(share * most))
          .put("efficiency", dice.between(0.42, 0.58));
    }
    plant.put("variableCost", dice.between(-0.02 * move, 0.1 * move));
    for (double dates :
        dice.oneOf(
            List.<List<Double>>of(
                List.of(), List.of(0.0), List.of(0.0, 3.0), List.of(4.5, 1.5, 3.0)))) {
      plant
          .withArray("starts")
          .addObject()
          .put("afterHours", dates * hours)
          .put("cost", dice.between(0, (0.3 + 0.2 * dates) * move * most * hours))
          .put("fuel", dice.between(0, 0.3 * most * hours));
    }
    for (String field : List.of("minUpHours", "minDownHours")) {
      if (dice.chance(0.7)) {
        plant.put(field, hours * dice.whole(1, 8) / 2);
      }
    }
    if (dice.chance(0.4)) {
      plant.put("maxStarts", dice.whole(0, 2 + timeline.dates() / 20));
    }
    if (dice.chance(0.7)) {
      ObjectNode initial = plant.putObject("initial").put("running", dice.chance(0.5));
      if (dice.chance(0.85)) {
        initial.put("hours", hours * dice.whole(0, 24) / 6);
      }
    }
    for (int count = dice.oneOf(List.of(0, 0, 1, 2)); count > 0; count--) {
      LocalDate day = timeline.day(dice.whole(0, timeline.dates() - 1));
      plant
          .withArray("limits")
          .addObject()
          .put("from", day.toString())
          .put("to", day.plusDays(dice.whole(0, 1)).toString())
          .put("maxPower", Dice.rounded(most * dice.oneOf(List.of(0.0, 0.4, 0.8))));
    }
    if (dice.chance(0.3)) {
      plant.putObject("settlement").put("dayOfNextMonth", dice.whole(1, 28));
    }
    return plant;
  }
}
