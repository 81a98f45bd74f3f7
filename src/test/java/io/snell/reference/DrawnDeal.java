package io.snell.reference;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What the requests with closed forms share: dates, a side, a volume and a set of rival models. */
final class DrawnDeal {
  static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);

  /** Just below the largest ℓ²T that a request may have. */
  private static final double WIDEST = 19;

  final ObjectNode request = JsonNodeFactory.instance.objectNode();
  final LocalDate today;
  final List<LocalDateTime> moments;
  final boolean timed;
  final double[] times;
  final double maturity;
  final double rate;
  final double volume;

  /** 1 for the seller, and -1 for the buyer. */
  final double side;

  private final Dice dice;
  private String type = "none";
  private double driftRadius;
  private double intensityRadius;
  private double[][] drifts = {};
  private double[][] changes = {};

  /** Orthonormal directions in which a hedge leaves the rival no drift. */
  private final List<double[]> barred = new ArrayList<>();

  DrawnDeal(Dice dice, boolean oneDate) {
    this(dice, TODAY, days(dice, oneDate));
  }

  private static List<LocalDateTime> days(Dice dice, boolean oneDate) {
    int dates = oneDate ? 1 : dice.oneOf(List.of(2, 3, 6, 12, 40));
    double spacing = 365 * dice.magnitude(0.03, 10) / dates;
    List<LocalDateTime> days = new ArrayList<>();
    for (LocalDateTime day = TODAY.atStartOfDay(); days.size() < dates; days.add(day)) {
      day = day.plusDays(1 + (int) (dice.between(0.5, 1.5) * spacing));
    }
    return days;
  }

  DrawnDeal(Dice dice, LocalDate today, List<LocalDateTime> moments) {
    this.dice = dice;
    this.today = today;
    this.moments = moments;
    int dates = moments.size();
    timed = moments.stream().anyMatch(moment -> moment.getHour() > 0);
    times = moments.stream().mapToDouble(this::years).toArray();
    maturity = times[dates - 1];
    rate = dice.chance(0.5) ? 0 : dice.between(-0.01, 0.08);
    volume = dice.magnitude(1e-6, 1e12) / dates;
    side = dice.chance(0.5) ? 1 : -1;
    request.put("valuationDate", today.toString()).put("side", side > 0 ? "seller" : "buyer");
  }

  String day(int date) {
    return timed ? moments.get(date).toString() : moments.get(date).toLocalDate().toString();
  }

  double years(LocalDateTime moment) {
    return ChronoUnit.HOURS.between(today.atStartOfDay(), moment) / 24.0 / 365;
  }

  double discount(int date) {
    return Math.exp(-rate * times[date]);
  }

  /** Adds a contract or a store with this deal's dates. */
  ObjectNode terms(String field) {
    ObjectNode terms = request.putObject(field);
    ArrayNode dates = terms.putObject("exercise").put("type", "dates").putArray("dates");
    IntStream.range(0, times.length).forEach(date -> dates.add(day(date)));
    return terms;
  }

  /** Adds a contract with a right for each date, all of which must be used if it is a forward. */
  ObjectNode strip(String payoff, double strike) {
    ObjectNode contract = terms("contract").put("rights", times.length).put("quantity", volume);
    contract.put("minRights", payoff.equals("forward") ? times.length : 0);
    return contract.putObject("payoff").put("type", payoff).put("strike", strike);
  }

  /** Adds a set of one of some types, with ℓ²T up to the limit. */
  void ambiguity(int drivers, double[] intensities, boolean ofIntensities, String... types) {
    type = dice.oneOf(types);
    ObjectNode set = request.putObject("ambiguity").put("type", type);
    if (type.equals("none")) {
      return;
    }
    double perYear =
        Math.min(
            (dice.chance(0.25) ? dice.between(3, WIDEST) : dice.magnitude(0.01, 3)) / maturity, 99);
    double share = ofIntensities && intensities.length > 0 ? dice.between(0, 0.9) : 0;
    double least = Arrays.stream(intensities).min().orElse(0);
    driftRadius =
        Dice.rounded(Math.sqrt((1 - share) * perYear / (type.equals("ball") ? 1 : drivers)));
    intensityRadius =
        Dice.rounded(
            Math.min(
                0.8 * least, Math.sqrt(share * perYear * least / (intensities.length + 1e-9))));
    if (!type.equals("scenarios")) {
      set.put("drift", driftRadius).put("intensity", intensityRadius);
      return;
    }
    drifts = new double[dice.whole(2, 4)][drivers];
    changes = new double[intensityRadius > 0 ? drifts.length : 0][intensities.length];
    for (double[] drift : drifts) {
      Arrays.setAll(drift, j -> dice.between(-driftRadius, driftRadius));
      Arrays.stream(drift).forEach(set.withArray("drifts").addArray()::add);
    }
    for (double[] change : changes) {
      Arrays.setAll(change, k -> dice.between(-intensityRadius, intensityRadius));
      ArrayNode row = set.withArray("intensities").addArray();
      IntStream.range(0, change.length).forEach(k -> row.add(intensities[k] + change[k]));
    }
  }

  /** Hedges a factor, given its loadings on the drivers. */
  void hedge(int factor, double[] loadings) {
    request.withObject("hedge").withArray("factors").add(factor);
    double[] rest = unbarred(loadings);
    barred.add(Arrays.stream(rest).map(entry -> entry / Math.sqrt(dot(rest, rest))).toArray());
  }

  private double[] unbarred(double[] z) {
    double[] rest = z.clone();
    for (double[] direction : barred) {
      double along = dot(direction, z);
      Arrays.setAll(rest, j -> rest[j] - along * direction[j]);
    }
    return rest;
  }

  /** Returns the highest q·z in the set if the sign is 1, and the lowest if it is -1. */
  double driftGain(double sign, double[] z) {
    return gain(sign, unbarred(z), driftRadius, drifts);
  }

  /** Returns the same for the changes of intensity. */
  double intensityGain(double sign, double[] z) {
    return gain(sign, z, intensityRadius, changes);
  }

  private double gain(double sign, double[] z, double radius, double[][] scenarios) {
    return sign
        * switch (type) {
          case "ball" -> radius * Math.sqrt(dot(z, z));
          case "box" -> radius * Arrays.stream(z).map(Math::abs).sum();
          default -> Arrays.stream(scenarios).mapToDouble(q -> sign * dot(q, z)).max().orElse(0);
        };
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds one correlation between any two drivers, and returns its lower Cholesky factor. */
  static double[][] correlate(ObjectNode model, int size, double correlation) {
    double[][] root = new double[size][size];
    for (int i = 0; i < size; i++) {
      ArrayNode row = model.withArray("correlation").addArray();
      for (int j = 0; j < size; j++) {
        double entry = i == j ? 1 : correlation;
        row.add(entry);
        if (j <= i) {
          double rest = entry - dot(root[i], root[j]);
          root[i][j] = j == i ? Math.sqrt(rest) : rest / root[j][j];
        }
      }
    }
    return root;
  }

  /** Returns Black's price of a call for a direction of 1, and of a put for -1. */
  static double black(double direction, double forward, double strike, double deviation) {
    if (strike <= 0) {
      return Math.max(direction, 0) * (forward - strike);
    }
    double score = Math.log(forward / strike) / deviation + deviation / 2;
    return direction
        * (forward * NORMAL.cumulativeProbability(direction * score)
            - strike * NORMAL.cumulativeProbability(direction * (score - deviation)));
  }

  /** Returns the same for a normal price. */
  static double bachelier(double direction, double forward, double strike, double deviation) {
    double score = direction * (forward - strike) / deviation;
    return deviation * (score * NORMAL.cumulativeProbability(score) + NORMAL.density(score));
  }
}
