package io.snell.page;

import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Small requests for the page's tests. */
final class Requests {
  private Requests() {}

  static ObjectNode put(String label) {
    return json("""
            {"model": {"type": "lognormal", "rate": 0.06, "assets": [{"spot": 36, "volatility": 0.2}]},
             "contract": {"payoff": {"type": "put", "strike": 40},
                          "exercise": {"type": "uniform", "maturity": 1, "intervals": 4}},
             "ambiguity": {"type": "ball", "drift": 0.2}, "method": {"type": "adaptive", "tolerance": 0.05}}
            """)
        .put("label", label);
  }

  static ObjectNode swing() {
    return json(
        """
        {"valuationDate": "2026-12-31",
         "model": {"type": "meanReverting", "factors": [{"meanReversion": 4, "volatility": 0.6}],
                   "forwardCurve": [{"date": "2027-01-01", "price": 33}, {"date": "2027-02-01", "price": 28}]},
         "contract": {"payoff": {"type": "forward", "strike": 29},
                      "exercise": {"type": "calendar", "from": "2027-01-01", "to": "2027-03-05", "frequency": "weekly"},
                      "rights": 8, "minRights": 4, "maxPerDate": 2, "quantity": 1000},
         "ambiguity": {"type": "ball", "drift": 0.2}, "side": "buyer",
         "method": {"type": "adaptive", "tolerance": 0.1}}
        """);
  }

  static ObjectNode store() {
    return json(
        """
        {"valuationDate": "2026-12-31",
         "model": {"type": "meanReverting", "factors": [{"meanReversion": 400, "volatility": 4}],
                   "forwardCurve": [{"period": "Jan-27", "price": 30}]},
         "storage": {"exercise": {"type": "calendar", "from": "2027-01-01", "to": "2027-01-10", "frequency": "daily"},
                     "capacity": 400, "inventory": 200,
                     "injection": {"rate": 100, "cost": 1}, "withdrawal": {"rate": 100}},
         "method": {"type": "adaptive", "tolerance": 0.05}}
        """);
  }

  static ObjectNode json(String text) {
    return (ObjectNode) JsonMapper.shared().readTree(text);
  }
}
