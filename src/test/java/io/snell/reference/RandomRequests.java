package io.snell.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Valid requests, drawn from a seed over wide ranges of every model, contract, set and side. */
public final class RandomRequests {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);

  /** What a request may have beyond rights on a few dates and one factor, with jumps or a spike. */
  public enum Feature {
    /**
     * Up to three factors, two spikes or eight assets, which the {@link GridSolver} cannot price.
     */
    SEVERAL_FACTORS,
    /** With those, up to five factors. */
    MANY_FACTORS,
    /** Up to a year of days or a week of hours, with as many rights. */
    MANY_DATES,
    /**
     * Rates, volatilities and strikes by date, quoted periods, dividends, seasons and settlement.
     */
    TERM_STRUCTURES,
    VOLUMES,
    STORES,
    /** A plant in place of half of the requests, often with prices of fuel and carbon. */
    PLANTS,
    /** A daily or month-ahead index in most strikes on a mean-reverting price. */
    INDICES
  }

  /**
   * A request, with a measure of its ambiguity.
   *
   * @param divergence ℓ²T: the largest (drift² + Σ change of intensity² / intensity) × years
   */
  public record Drawn(ObjectNode request, double divergence) {}

  private final Dice dice;
  private final Set<Feature> features;
  private final ObjectNode request = JsonNodeFactory.instance.objectNode();

  private RandomRequests(long seed, Set<Feature> features) {
    dice = new Dice(seed);
    this.features = features;
    request.put("seed", seed).put("valuationDate", TODAY.toString());
  }

  public static Drawn draw(long seed, Set<Feature> features) {
    return new RandomRequests(seed, features).draw();
  }

  private boolean uses(Feature feature, double probability) {
    return dice.chance(probability) && features.contains(feature);
  }

  /** Draws nothing without the feature, so that a seed then keeps its request. */
  private boolean adds(Feature feature, double probability) {
    return features.contains(feature) && dice.chance(probability);
  }

  private Drawn draw() {
    boolean plant = adds(Feature.PLANTS, 0.5);
    boolean indexed = !plant && adds(Feature.INDICES, 0.8);
    boolean store = uses(Feature.STORES, 0.2) && !indexed;
    boolean volumes = uses(Feature.VOLUMES, 0.2);
    boolean curves = uses(Feature.TERM_STRUCTURES, 0.4);
    ObjectNode exercise =
        uses(Feature.MANY_DATES, 0.25)
            ? calendar(curves)
            : fewDates(curves || store || volumes || plant || indexed);
    Timeline timeline = new Timeline(request, exercise);
    RandomModel model =
        new RandomModel(
            dice,
            timeline,
            curves,
            !uses(Feature.SEVERAL_FACTORS, 0.3)
                ? 1
                : features.contains(Feature.MANY_FACTORS) ? 5 : 3,
            store || volumes || plant || indexed);
    request.set("model", model.json);
    RandomTerms terms = new RandomTerms(dice, timeline, model, curves);
    ObjectNode stated =
        plant
            ? terms.plant(exercise)
            : store ? terms.store() : volumes ? terms.volumes() : terms.rights();
    if (indexed) {
      terms.addIndex();
    }
    request.set(plant ? "plant" : store ? "storage" : "contract", stated.set("exercise", exercise));
    request.put("side", dice.oneOf("seller", "buyer"));
    return new Drawn(request, timeline.maturity() * ambiguity(model, timeline.maturity()));
  }

  private ObjectNode fewDates(boolean dated) {
    ObjectNode exercise = request.objectNode();
    double maturity = dice.magnitude(dice.chance(0.3) ? 0.02 : 0.5, 15);
    int dates = dice.oneOf(List.of(1, 2, 4, 8, 12, 24));
    if (!dated && dice.chance(0.6)) {
      return exercise.put("type", "uniform").put("maturity", maturity).put("intervals", dates);
    }
    ArrayNode days = exercise.put("type", "dates").putArray("dates");
    LocalDate day = TODAY;
    for (int date = 0; date < dates; date++) {
      day = day.plusDays(1 + (long) (dice.between(0.3, 1.7) * 365 * maturity / dates));
      days.add(day.toString());
    }
    return exercise;
  }

  private ObjectNode calendar(boolean hoursAllowed) {
    boolean hourly = dice.chance(0.25) && hoursAllowed;
    String frequency = hourly ? "hourly" : dice.oneOf("daily", "weekdays", "weekly");
    LocalDate from = TODAY.plusDays(dice.whole(1, 120));
    if (hourly) {
      request.put("timeZone", dice.oneOf("UTC", "Europe/Berlin", "America/Chicago"));
    }
    return request
        .objectNode()
        .put("type", "calendar")
        .put("from", from.toString())
        .put(
            "to",
            from.plusDays(hourly ? dice.whole(0, 6) : (int) dice.magnitude(20, 365)).toString())
        .put("frequency", frequency);
  }

  /** Adds the ambiguity set, and returns its ℓ². */
  private double ambiguity(RandomModel model, double maturity) {
    String type = dice.oneOf("none", "ball", "ball", "box", "box", "scenarios");
    ObjectNode set = request.putObject("ambiguity").put("type", type);
    if (type.equals("none")) {
      return 0;
    }
    double[] intensities =
        model.json.findValues("intensity").stream().mapToDouble(JsonNode::asDouble).toArray();
    // Drifts and intensities each take at most 3 of ℓ²T, so a few requests pass 3 in all.
    double drift =
        Dice.rounded(Math.min(dice.between(0.03, 0.7), Math.sqrt(3 / maturity / model.drivers)));
    double total = Arrays.stream(intensities).sum();
    double share =
        dice.chance(0.25) ? 0 : Math.min(dice.between(0.1, 0.8), Math.sqrt(3 / maturity / total));
    if (type.equals("scenarios")) {
      return scenarios(set, model.drivers, drift, intensities, share);
    }
    double least = Arrays.stream(intensities).min().orElse(0);
    double radius = Dice.rounded(share * least);
    set.put("drift", drift).put("intensity", radius);
    boolean box = type.equals("box");
    double jumps = 0;
    for (double intensity : intensities) {
      double own = radius * radius / intensity;
      jumps = box ? jumps + own : Math.max(jumps, own);
    }
    return drift * drift * (box ? model.drivers : 1) + jumps;
  }

  private double scenarios(
      ObjectNode set, int drivers, double drift, double[] intensities, double share) {
    double drifts = 0;
    double jumps = 0;
    for (int scenario = dice.whole(2, 4); scenario > 0; scenario--) {
      ArrayNode row = set.withArray("drifts").addArray();
      for (int j = 0; j < drivers; j++) {
        row.add(dice.between(-drift, drift));
      }
      drifts =
          Math.max(drifts, row.valueStream().mapToDouble(q -> Math.pow(q.asDouble(), 2)).sum());
      List<Double> changed = new ArrayList<>();
      double sum = 0;
      for (double intensity : intensities) {
        double other = dice.between((1 - share) * intensity, (1 + share) * intensity);
        changed.add(other);
        sum += Math.pow(other - intensity, 2) / intensity;
      }
      if (!changed.isEmpty()) {
        changed.forEach(set.withArray("intensities").addArray()::add);
      }
      jumps = Math.max(jumps, sum);
    }
    return drifts + jumps;
  }
}
