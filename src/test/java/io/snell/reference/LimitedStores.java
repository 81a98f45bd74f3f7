package io.snell.reference;

import io.snell.testing.Pricings;
import java.time.LocalDateTime;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Draws small stores whose limits on cycles bind, by the day, in all or both. */
public final class LimitedStores {
  private LimitedStores() {}

  public static ObjectNode draw(long seed) {
    return draw(new Dice(seed));
  }

  static ObjectNode draw(Dice dice) {
    int capacity = dice.oneOf(List.of(2, 4, 5, 8));
    int inventory = dice.whole(0, capacity);
    ObjectNode request =
        Pricings.json(
            """
            {"valuationDate": "2027-01-01", "side": "%s",
             "model": {"type": "meanReverting", "scale": "arithmetic", "rate": %s, "factors": [{"meanReversion": %s, "volatility": %s}]},
             "storage": {"capacity": %d, "inventory": %d, "holdingCost": %s, "exercise": {"type": "dates"},
               "injection": {"rate": %d, "efficiency": %s}, "withdrawal": {"rate": %d, "efficiency": %s, "cost": %s}},
             "ambiguity": {"type": "ball", "drift": %s}}
            """,
            dice.oneOf("seller", "buyer"),
            dice.oneOf("0", "0.05"),
            dice.magnitude(200, 1500),
            dice.magnitude(150, 900),
            capacity,
            inventory,
            dice.oneOf("0", "0.4"),
            dice.whole(1, capacity),
            dice.between(0.85, 1),
            dice.whole(1, capacity),
            dice.between(0.85, 1),
            dice.between(-1, 4),
            dice.chance(0.3) ? 0 : dice.magnitude(1, 9));
    ArrayNode dates = request.withArray("/storage/exercise/dates");
    LocalDateTime time = LocalDateTime.of(2027, 1, 1, 0, 0);
    for (int date = dice.oneOf(List.of(1, 5, 9, 12)); date > 0; date--) {
      time = time.plusHours(dice.whole(2, 8));
      dates.add(time.toString());
      request
          .withArray("/model/forwardCurve")
          .addObject()
          .put("date", time.toString())
          .put("price", dice.between(-10, 110));
    }
    ObjectNode store = request.withObject("storage");
    int kind = dice.whole(0, 2);
    if (kind > 0) {
      store.put("maxCyclesPerDay", (double) dice.whole(1, capacity) / capacity);
    }
    int used = dice.whole(0, 2);
    if (kind < 2) {
      store
          .put("maxCycles", (double) (used + dice.whole(1, 3 * capacity / 2)) / capacity)
          .put("cyclesUsed", (double) used / capacity);
    }
    if (dice.chance(0.5)) {
      store
          .putObject("end")
          .put("minInventory", inventory)
          .put("valuePerUnit", dice.between(0, 60));
    } else if (kind == 0 && inventory > 0 && dice.chance(0.5)) {
      store.putObject("end").put("maxInventory", inventory - 1);
    }
    return request;
  }
}
