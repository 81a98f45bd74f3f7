package io.snell.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The model of one of the {@link RandomRequests}. */
final class RandomModel {
  final ObjectNode json = JsonNodeFactory.instance.objectNode();

  /** The number of Brownian drivers. */
  int drivers;

  final int assets;

  /** Roughly the price. */
  final double level;

  /** Roughly the standard deviation of the last price, as a share of the level. */
  final double spread;

  private final Dice dice;
  private final Timeline timeline;
  private final boolean curves;

  /** Volatilities and jump sizes are multiples of this: 1, or the level on the arithmetic scale. */
  private final double unit;

  RandomModel(Dice dice, Timeline timeline, boolean curves, int mostFactors, boolean onePrice) {
    boolean several = mostFactors > 1;
    this.dice = dice;
    this.timeline = timeline;
    this.curves = curves;
    boolean lognormal = dice.chance(onePrice ? 0.1 : 0.45);
    boolean arithmetic = !lognormal && dice.chance(0.25);
    level = dice.magnitude(3, 300);
    unit = arithmetic ? level : 1;
    assets = lognormal && several && !onePrice ? dice.oneOf(List.of(2, 2, 2, 3, 5, 8)) : 1;
    drivers = lognormal ? assets : several ? dice.whole(2, mostFactors) : 1;
    json.put("type", lognormal ? "lognormal" : "meanReverting");
    rates();
    double variance = 0;
    for (int i = 0; i < drivers; i++) {
      variance +=
          lognormal ? asset() / assets : factor(i > 0 && i == drivers - 1 && dice.chance(0.6));
    }
    spread = Math.sqrt(variance);
    if (drivers > 1 && dice.chance(0.8)) {
      correlation();
    }
    if (dice.chance(0.4)) {
      for (int k = (lognormal || several) && dice.chance(0.2) ? 2 : 1; k > 0; k--) {
        jump(lognormal);
      }
    }
    if (!lognormal) {
      json.put("scale", arithmetic ? "arithmetic" : "log");
      anchor(arithmetic);
    }
  }

  boolean reverts() {
    return !json.has("assets");
  }

  /**
   * Names a mean-reverting price if it has no name yet, and adds another of one factor or of none.
   * Returns roughly that price.
   */
  double addPrice(String first, String name) {
    RandomModel other;
    do {
      other = new RandomModel(dice, timeline, curves, 1, true);
    } while (!other.reverts());
    List<String> shared = List.of("type", "rate", "zeroRates", "correlation");
    if (!json.has("prices")) {
      ObjectNode own = json.deepCopy().remove(shared).put("name", first);
      json.retain(shared).putArray("prices").add(own);
    }
    other.json.remove(dice.chance(0.8) ? List.of("spikes") : List.of());
    other.json.remove(dice.chance(0.2) ? List.of("factors") : List.of());
    json.withArray("prices").add(other.json.remove(shared).put("name", name));
    drivers += other.json.path("factors").size();
    json.remove("correlation");
    correlation();
    return other.level;
  }

  /** Returns rising days, spread from today to the last exercise date. */
  List<LocalDate> days(int most) {
    int span = (int) Math.ceil(365 * timeline.maturity());
    return Stream.generate(() -> timeline.today().plusDays(dice.whole(1, span)))
        .limit(dice.whole(1, most))
        .sorted()
        .distinct()
        .toList();
  }

  /** Returns prices by date from today on, each within a share of a centre. */
  ArrayNode curve(double centre, double share) {
    ArrayNode curve = json.arrayNode();
    curve.addObject().put("date", timeline.today().toString()).put("price", Dice.rounded(centre));
    for (LocalDate day : days(12)) {
      double price = dice.between(centre * (1 - share), centre * (1 + share));
      curve.addObject().put("date", day.toString()).put("price", price);
    }
    return curve;
  }

  private void rates() {
    if (curves && dice.chance(0.5)) {
      for (LocalDate day : days(4)) {
        json.withArray("zeroRates")
            .addObject()
            .put("date", day.toString())
            .put("rate", dice.between(0, 0.06));
      }
    } else {
      json.put("rate", dice.oneOf(List.of(-0.01, 0.0, 0.02, 0.04, 0.08)));
    }
  }

  /** Adds an asset, and returns its variance on the last date. */
  private double asset() {
    double volatility = Math.min(dice.magnitude(0.08, 0.8), 1.5 / Math.sqrt(timeline.maturity()));
    ObjectNode asset = json.withArray("assets").addObject();
    asset.put("spot", dice.between(0.9 * level, 1.1 * level));
    asset.put("dividendYield", dice.oneOf(List.of(0.0, 0.02, 0.08)));
    volatility(asset, volatility);
    if (curves && dice.chance(0.5)) {
      for (LocalDate day : days(3)) {
        double amount = dice.between(0.005 * level, 0.04 * level);
        asset.withArray("dividends").addObject().put("date", day.toString()).put("amount", amount);
      }
    }
    return volatility * volatility * timeline.maturity();
  }

  /** Adds a factor, and returns its variance on the last date. */
  private double factor(boolean longTerm) {
    double speed = longTerm ? 0 : dice.magnitude(0.3, Math.min(100, 200 / timeline.maturity()));
    double time = Market.decayed(2 * speed, timeline.maturity());
    double volatility = Math.min(dice.magnitude(0.15, longTerm ? 0.4 : 2), 0.9 / Math.sqrt(time));
    ObjectNode factor = json.withArray("factors").addObject().put("meanReversion", speed);
    volatility(factor, volatility * unit);
    if (curves && dice.chance(longTerm ? 0.5 : 0.1)) {
      factor.put("seasonalPeak", timeline.today().plusDays(dice.whole(1, 365)).toString());
    }
    return volatility * volatility * time;
  }

  private void volatility(ObjectNode owner, double typical) {
    switch (curves ? dice.oneOf("flat", "byDate", "byDate", "byMonth") : "flat") {
      case "byDate" -> {
        for (LocalDate day : days(5)) {
          owner
              .withArray("volatilities")
              .addObject()
              .put("date", day.toString())
              .put("volatility", dice.magnitude(0.4 * typical, 1.8 * typical));
        }
      }
      case "byMonth" -> {
        for (int month = 0; month < 12; month++) {
          owner.withArray("volatilityByMonth").add(dice.magnitude(0.5 * typical, 1.6 * typical));
        }
      }
      default -> owner.put("volatility", Dice.rounded(typical));
    }
  }

  /** One common factor drives all, which keeps the matrix positive definite. */
  private void correlation() {
    double[] loadings = new double[drivers];
    Arrays.setAll(loadings, i -> dice.between(i == 0 ? -0.7 : 0.2, 0.97));
    for (int i = 0; i < drivers; i++) {
      ArrayNode row = json.withArray("correlation").addArray();
      for (int j = 0; j < drivers; j++) {
        row.add(i == j ? 1 : Dice.rounded(loadings[i] * loadings[j]));
      }
    }
  }

  private void jump(boolean lognormal) {
    ObjectNode jump = json.withArray(lognormal ? "jumps" : "spikes").addObject();
    double intensity = dice.magnitude(0.05, Math.min(12, 30 / timeline.maturity()));
    double mean = dice.between(0.05, 0.4);
    jump.put("intensity", intensity);
    if (lognormal) {
      mean = Math.min(mean, 0.6 / Math.sqrt(intensity * timeline.maturity()));
      mean *= dice.chance(0.7) ? -1 : 0.6;
    } else {
      jump.put("meanReversion", dice.magnitude(15, 200));
      mean *= dice.chance(0.15) ? -unit : unit;
    }
    String type = dice.oneOf("fixed", "normal", "exponential");
    ObjectNode size = jump.putObject("size").put("type", type);
    size.put(type.equals("fixed") ? "value" : "mean", Dice.rounded(mean));
    if (type.equals("normal")) {
      size.put("standardDeviation", dice.between(0.2 * Math.abs(mean), Math.abs(mean)));
    }
  }

  private void anchor(boolean arithmetic) {
    if (dice.chance(0.4)) {
      json.put("spot", level);
    } else if (curves && dice.chance(0.5)) {
      List<String> periods = new ArrayList<>(List.of("Jan-27", "Feb-27", "Q1-27", "Sum-27"));
      for (int year = 2027; year <= timeline.day(timeline.dates() - 1).getYear(); year++) {
        periods.add("Cal-" + year % 100);
      }
      for (String period : periods) {
        double price = dice.between(0.93 * level, 1.07 * level);
        json.withArray("forwardCurve").addObject().put("period", period).put("price", price);
      }
    } else {
      json.set("forwardCurve", curve(level, arithmetic && dice.chance(0.3) ? 1.3 : 0.25));
    }
  }
}
