package io.snell.benchmark;

import static io.snell.web.support.Requests.edit;

import io.snell.engine.ReferenceCase;
import io.snell.testing.Pricings;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests of a desk's largest sizes, for which no other method gives a price. */
public final class LargeCases {
  private LargeCases() {}

  /** A two-hour battery for a year, on a curve with a morning peak, an evening peak and seasons. */
  public static ObjectNode hourlyBattery() {
    ObjectNode request =
        Pricings.json(
            """
            {"valuationDate": "2026-12-31",
             "model": {"type": "meanReverting", "scale": "arithmetic", "rate": 0.03,
               "factors": [{"meanReversion": 1500, "volatility": 1400}]},
             "storage": {"capacity": 20,
               "exercise": {"type": "calendar", "from": "2027-01-01", "to": "2027-12-31", "frequency": "hourly"},
               "injection": {"rate": 9.4, "efficiency": 0.94},
               "withdrawal": {"rate": 10.6, "efficiency": 0.94, "cost": 4}},
             "ambiguity": {"type": "ball", "drift": 0.3}}
            """);
    ArrayNode curve = request.withObject("model").putArray("forwardCurve");
    Instant start = Instant.parse("2027-01-01T00:00:00Z");
    for (int hour = 0; hour < 8760; hour++) {
      double price =
          80
              + 15 * Math.cos(2 * Math.PI * hour / 8760)
              + 25 * Math.cos(4 * Math.PI * (hour - 7.5) / 24)
              + 12 * Math.cos(2 * Math.PI * (hour - 21) / 24);
      String time =
          start.plusSeconds(3600L * hour).atOffset(ZoneOffset.UTC).toLocalDateTime().toString();
      curve.addObject().put("date", time).put("price", price);
    }
    return request;
  }

  /** The three-factor swing, daily for five years with 1,000 rights, of which 700 must be used. */
  public static ObjectNode fiveYearSwing() {
    ObjectNode request = threeFactorSwing();
    ObjectNode contract = request.withObject("contract").put("rights", 1000).put("minRights", 700);
    contract.withObject("exercise").put("to", "2031-12-31").put("frequency", "daily");
    ArrayNode curve = request.withObject("model").putArray("forwardCurve");
    for (int month = 0; month < 60; month++) {
      curve
          .addObject()
          .put("period", "%d-%02d".formatted(2027 + month / 12, 1 + month % 12))
          .put("price", 30 + 4 * Math.cos(2 * Math.PI * month / 12));
    }
    return request;
  }

  /** The three-factor swing with spikes in place of its fastest factor. */
  public static ObjectNode spikySwing() {
    ObjectNode request = threeFactorSwing();
    ObjectNode model = request.withObject("model");
    model.withArray("factors").remove(0);
    model
        .putArray("spikes")
        .add(
            Pricings.json(
                """
                {"meanReversion": 100, "intensity": 6, "size": {"type": "exponential", "mean": 0.25}}
                """));
    return request;
  }

  /** The buyer's price of the store on four factors, the three slower of which are hedged. */
  public static ObjectNode hedgedFourFactorStore() {
    ObjectNode request = (ObjectNode) ReferenceCase.named("factors/four").request().deepCopy();
    request.put("side", "buyer").putObject("ambiguity").put("type", "ball").put("drift", 0.5);
    request.putObject("hedge").putArray("factors").add(1).add(2).add(3);
    return request;
  }

  /** The same with spikes, whose intensity is uncertain. */
  public static ObjectNode spikyFourFactorStore() {
    ObjectNode request = hedgedFourFactorStore();
    request.withObject("ambiguity").put("intensity", 1.5);
    request
        .withObject("model")
        .putArray("spikes")
        .add(
            Pricings.json(
                """
                {"meanReversion": 150, "intensity": 5, "size": {"type": "exponential", "mean": 0.25}}
                """));
    return request;
  }

  /** The three-factor swing with a seasonal factor besides. */
  public static ObjectNode fourFactorSwing() {
    ObjectNode request = threeFactorSwing();
    request
        .withObject("model")
        .withArray("factors")
        .addObject()
        .put("meanReversion", 0)
        .put("volatility", 0.08)
        .put("seasonalPeak", "2027-02-01");
    return request;
  }

  private static ObjectNode threeFactorSwing() {
    return (ObjectNode) ReferenceCase.named("hard/three-factor-swing").request().deepCopy();
  }

  /** The plant of {@code plants/five-drivers}, whose week of prices repeats for so many days. */
  static JsonNode fiveDriverPlant(int days) {
    ObjectNode request =
        (ObjectNode) ReferenceCase.named("plants/turbine-buyer").request().deepCopy();
    JsonNode week = request.at("/model/prices/0/forwardCurve");
    LocalDateTime first = LocalDateTime.parse(week.at("/0/date").asString());
    ArrayNode curve = request.arrayNode();
    for (int hour = 0; hour < 24 * days; hour++) {
      curve
          .addObject()
          .put("date", first.plusHours(hour).toString())
          .set("price", week.get(hour % week.size()).get("price"));
    }
    request.withObject("/model/prices/0").set("forwardCurve", curve);
    return edit(
        request,
        "/model/prices/0/factors = [{'meanReversion': 700, 'volatility': 500}, {'meanReversion': 15, 'volatility': 45}]",
        "/model/prices/0/spikes = [{'meanReversion': 3000, 'intensity': 40, 'size': {'type': 'exponential', 'mean': 90}}]",
        "/model/prices/1/factors = [{'meanReversion': 1, 'volatility': 0.55}]",
        "/model/prices/2/factors = [{'meanReversion': 0, 'volatility': 0.35}]",
        "/model/correlation = [[1, 0, 0, 0], [0, 1, 0.7, 0.4], [0, 0.7, 1, 0.3], [0, 0.4, 0.3, 1]]",
        "/plant/exercise/to = '" + first.toLocalDate().plusDays(days - 1L) + "'",
        "/ambiguity = {'type': 'ball', 'drift': 0.3, 'intensity': 8}");
  }
}
