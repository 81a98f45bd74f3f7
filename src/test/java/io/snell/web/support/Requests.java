package io.snell.web.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Small requests, and edits of them in a JSON that needs few quotes. */
public final class Requests {
  private static final JsonMapper LOOSE =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .build();

  private Requests() {}

  public static JsonNode json(String loose, Object... values) {
    return LOOSE.readTree(String.format(Locale.ROOT, loose, values));
  }

  /** A quarterly put on one asset. */
  public static ObjectNode put(String... edits) {
    return edit(
        json(
            """
            {model: {type: 'lognormal', rate: 0.06, assets: [{spot: 36, volatility: 0.2}]},
             contract: {payoff: {type: 'put', strike: 40},
                        exercise: {type: 'uniform', maturity: 1, intervals: 4}}}
            """),
        edits);
  }

  /** A weekly take-or-pay swing on a forward curve, with nine dates from 4 January 2027. */
  public static ObjectNode swing(String... edits) {
    return edit(
        json(
            """
            {valuationDate: '2026-12-31',
             model: {type: 'meanReverting', factors: [{meanReversion: 4, volatility: 0.6}],
                     forwardCurve: [{date: '2027-01-01', price: 32}, {date: '2027-02-01', price: 29}]},
             contract: {payoff: {type: 'forward', strike: 30}, rights: 5, minRights: 3, quantity: 100,
                        exercise: {type: 'calendar', from: '2027-01-04', to: '2027-03-01', frequency: 'weekly'}},
             ambiguity: {type: 'ball', drift: 0.2}}
            """),
        edits);
  }

  /** A store on that swing's dates and market, which must end with 20 or more. */
  public static ObjectNode store(String... edits) {
    ObjectNode store = swing("/currency = 'EUR'", "/unit = 'MWh'");
    store
        .putObject("storage")
        .setAll(
            (ObjectNode)
                json(
                    """
                    {exercise: %s, capacity: 100, inventory: 35, end: {minInventory: 20},
                     injection: {rate: 17.5, cost: 0.2, efficiency: 0.98}, withdrawal: {rate: 23, cost: 0.1}}
                    """,
                    store.remove("contract").get("exercise")));
    return edit(store, edits);
  }

  /** That swing, stated in volumes: 10 to 45 on each date, and 200 to 290 in all. */
  public static ObjectNode volumes(String... edits) {
    return edit(
        swing(
            "/contract/rights",
            "/contract/minRights",
            "/contract/quantity",
            "/contract/volumes = {minPerDate: 10, maxPerDate: 45, minTotal: 200, maxTotal: 290}"),
        edits);
  }

  /**
   * A turbine for the hours of 4 January 2027, which are dear in the morning and the evening. Its
   * fuel is listed first, and its carbon has no factor.
   */
  public static ObjectNode plant(String... edits) {
    return edit(
        json(
            """
            {valuationDate: '2027-01-01',
             model: {type: 'meanReverting', rate: 0.05, correlation: [[1, 0.4], [0.4, 1]], prices: [
               {name: 'fuel', factors: [{meanReversion: 5, volatility: 0.8}],
                forwardCurve: [{date: '2027-01-01', price: 22}]},
               {name: 'power', scale: 'arithmetic', factors: [{meanReversion: 600, volatility: 500}],
                forwardCurve: [{date: '2027-01-04T00:00', price: 45}, {date: '2027-01-04T06:00', price: 85},
                               {date: '2027-01-04T11:00', price: 55}, {date: '2027-01-04T16:00', price: 95},
                               {date: '2027-01-04T21:00', price: 50}]},
               {name: 'carbon', forwardCurve: [{date: '2027-01-01', price: 60}]}]},
             plant: {exercise: {type: 'calendar', from: '2027-01-04', to: '2027-01-04', frequency: 'hourly'},
                     loads: [{power: 40, efficiency: 0.4}, {power: 100, efficiency: 0.5}],
                     variableCost: 2, emissions: 0.2, minUpHours: 3, minDownHours: 2, maxStarts: 2,
                     starts: [{cost: 500, fuel: 10}, {afterHours: 4, cost: 1200, fuel: 30}]},
             method: {type: 'adaptive', tolerance: 0.02}}
            """),
        edits);
  }

  /** That swing on gas, against its own month-ahead index. */
  public static ObjectNode indexed(String... edits) {
    return edit(
        swing(
            "/valuationDate = '2026-12-20'",
            "/contract/payoff = {type: 'forward', strike: -1, index: {fixing: 'monthAhead'}}",
            "/model/forwardCurve = [{period: 'Jan-27', price: 32}, {period: 'Feb-27', price: 29}, {period: 'Mar-27', price: 26}]",
            "/method = {type: 'adaptive', tolerance: 0.02}"),
        edits);
  }

  /** Applies edits of the form {@code /pointer = value}; one with no value removes the field. */
  public static ObjectNode edit(JsonNode request, String... edits) {
    ObjectNode edited = (ObjectNode) request.deepCopy();
    for (String edit : edits) {
      String[] parts = edit.split("=", 2);
      JsonPointer pointer = JsonPointer.compile(parts[0].strip());
      ObjectNode parent = (ObjectNode) edited.at(pointer.head());
      if (parts.length == 1) {
        parent.remove(pointer.last().getMatchingProperty());
      } else {
        parent.set(pointer.last().getMatchingProperty(), LOOSE.readTree(parts[1]));
      }
    }
    return edited;
  }

  /** Makes a deal of a request's terms. */
  public static ObjectNode deal(String label, double position, JsonNode request) {
    ObjectNode deal = edit(request).retain("contract", "storage", "plant", "hedge");
    return deal.put("label", label).put("position", position);
  }

  /** Makes a book of some deals in a request's market. */
  public static ObjectNode book(JsonNode request, JsonNode... deals) {
    ObjectNode book = LOOSE.createObjectNode();
    book.set(
        "market",
        edit(request).remove(List.of("label", "contract", "storage", "plant", "hedge", "side")));
    book.putArray("deals").addAll(List.of(deals));
    return book;
  }

  public static ObjectNode batch(JsonNode... requests) {
    ObjectNode batch = LOOSE.createObjectNode();
    batch.putArray("requests").addAll(List.of(requests));
    return batch;
  }

  public static List<Path> examples() {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
