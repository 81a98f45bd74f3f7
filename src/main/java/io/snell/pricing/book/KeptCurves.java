package io.snell.pricing.book;

import io.snell.api.ModelJson;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Json;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Puts one model's way of moving on another's prices and rates. */
final class KeptCurves {
  private static final List<String> QUOTED =
      List.of(
          "rate",
          "zeroRates",
          "spot",
          "forwardCurve",
          "peakHours",
          "shape",
          "dividendYield",
          "dividends");

  private KeptCurves() {}

  /** Returns whether two models are of one type, and have the same prices in the same order. */
  static boolean fit(ModelJson moving, ModelJson market) {
    return moving.getClass() == market.getClass()
        && StatedPrice.count(moving) == StatedPrice.count(market)
        && StatedPrice.names(moving).equalsIgnoreCase(StatedPrice.names(market));
  }

  static ModelJson under(ModelJson moving, ModelJson market) {
    ObjectNode model = Json.MAPPER.valueToTree(moving);
    keep(model, Json.MAPPER.valueToTree(market));
    return Json.MAPPER.treeToValue(model, ModelJson.class);
  }

  private static void keep(ObjectNode model, JsonNode market) {
    model.remove(QUOTED);
    QUOTED.stream().filter(market::has).forEach(field -> model.set(field, market.required(field)));
    for (String list : List.of("assets", "prices")) {
      for (int i = 0; i < model.path(list).size(); i++) {
        keep((ObjectNode) model.required(list).required(i), market.required(list).required(i));
      }
    }
  }
}
