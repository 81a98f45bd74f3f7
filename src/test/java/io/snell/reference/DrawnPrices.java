package io.snell.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A drawn model of several prices, with the law of its forwards. Its state has all the factors, and
 * then all the spikes. Every volatility is multiplied by one number from one day on.
 */
final class DrawnPrices {
  private static final int PANELS = 600;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24, 0, 1);

  /** A multiple of a price's forward for one time, as it is seen at that or an earlier one. */
  record Term(int price, double seen, double delivery, double multiple) {
    Term times(double factor) {
      return new Term(price, seen, delivery, factor * multiple);
    }
  }

  /** A model with constant drifts of the drivers, and constant changes of the intensities. */
  record Rival(double[] drifts, double[] changes) {}

  /** A factor or a spike. The size of a spike is fixed or exponential. */
  record Part(int price, double speed, double peak, double intensity, double size, boolean fixed) {
    double weight(Term term) {
      double season =
          Double.isNaN(peak) ? 1 : Math.cos(2 * Math.PI * (term.delivery() - peak) * 365 / 365.25);
      return term.price() == price
          ? season * Math.exp(-speed * (term.delivery() - term.seen()))
          : 0;
    }
  }

  final List<Part> factors = new ArrayList<>();
  final List<Part> spikes = new ArrayList<>();
  final boolean[] log;
  final double correlation;

  /** By factor and driver. */
  final double[][] loading;

  private final DrawnDeal deal;
  private final List<TreeMap<Double, Double>> curves = new ArrayList<>();
  private final double change;
  private final double multiplier;

  /**
   * Adds prices to a deal's request.
   *
   * @param levels roughly each price
   * @param arithmetic whether all are on that scale
   * @param plain whether there are no correlations and no seasons
   */
  DrawnPrices(
      Dice dice,
      DrawnDeal deal,
      List<String> names,
      double[] levels,
      boolean arithmetic,
      boolean spiky,
      boolean plain) {
    this.deal = deal;
    ObjectNode model =
        deal.request.putObject("model").put("type", "meanReverting").put("rate", deal.rate);
    int span = (int) Math.ceil(365 * deal.maturity);
    LocalDate changeDay = deal.today.plusDays(dice.whole(1, span + 1));
    change = years(changeDay);
    multiplier = dice.chance(0.3) ? dice.oneOf(List.of(0.5, 1.5)) : 1;
    log = new boolean[names.size()];
    List<Double> volatilities = new ArrayList<>();
    for (int price = 0; price < log.length; price++) {
      log[price] = !arithmetic && dice.chance(0.75);
      double unit = log[price] ? 1 : levels[price];
      ObjectNode json = model.withArray("prices").addObject().put("name", names.get(price));
      json.put("scale", log[price] ? "log" : "arithmetic");
      curves.add(new TreeMap<>());
      for (int day = 0; day < span + 31; day += dice.whole(5, 20 + span / 10)) {
        double forward = dice.between(0.85 * levels[price], 1.15 * levels[price]);
        json.withArray("forwardCurve")
            .addObject()
            .put("date", deal.today.plusDays(day).toString())
            .put("price", forward);
        curves.get(price).put(day / 365.0, forward);
      }
      boolean needed = factors.isEmpty() && price == log.length - 1;
      for (int count =
              dice.oneOf(
                  List.of(
                      needed ? 1 : 0, 1, 1, 1, 1, log.length > 2 ? 1 : 2, log.length > 1 ? 1 : 2));
          count > 0;
          count--) {
        double speed = dice.chance(0.2) ? 0 : dice.magnitude(0.5, 150);
        double volatility =
            Dice.rounded(
                unit
                    * Math.min(
                        dice.magnitude(0.05, 0.5)
                            / Math.sqrt(Market.decayed(2 * speed, deal.maturity)),
                        3));
        ObjectNode factor = json.withArray("factors").addObject().put("meanReversion", speed);
        ArrayNode byDate = factor.putArray("volatilities");
        byDate.addObject().put("date", deal.today.toString()).put("volatility", volatility);
        byDate
            .addObject()
            .put("date", changeDay.toString())
            .put("volatility", multiplier * volatility);
        double peak = Double.NaN;
        if (!plain && dice.chance(0.12)) {
          LocalDate day = deal.today.plusDays(dice.whole(1, 365));
          factor.put("seasonalPeak", day.toString());
          peak = years(day);
        }
        factors.add(new Part(price, speed, peak, 0, 0, false));
        volatilities.add(volatility);
      }
      if (spiky && spikes.size() < 2 && dice.chance(0.6)) {
        Part spike =
            new Part(
                price,
                dice.magnitude(3, 300),
                Double.NaN,
                Dice.rounded(Math.min(dice.magnitude(0.1, 4) / deal.maturity, 90)),
                Dice.rounded((dice.chance(0.8) ? unit : -unit) * dice.between(0.05, 0.25)),
                dice.chance(0.5));
        json.withArray("spikes")
            .addObject()
            .put("meanReversion", spike.speed())
            .put("intensity", spike.intensity())
            .putObject("size")
            .put("type", spike.fixed() ? "fixed" : "exponential")
            .put(spike.fixed() ? "value" : "mean", spike.size());
        spikes.add(spike);
      }
    }
    correlation = plain ? 0 : dice.between(-0.2, 0.85);
    loading = DrawnDeal.correlate(model, factors.size(), correlation);
    for (int i = 0; i < loading.length; i++) {
      double volatility = volatilities.get(i);
      loading[i] = Arrays.stream(loading[i]).map(entry -> entry * volatility).toArray();
    }
  }

  private double years(LocalDate day) {
    return deal.years(day.atStartOfDay());
  }

  Rival reference() {
    return new Rival(new double[factors.size()], new double[spikes.size()]);
  }

  /** Returns what a term is worth on today's curve. */
  double forward(Term term) {
    return term.multiple() * curves.get(term.price()).floorEntry(term.delivery()).getValue();
  }

  /** Integrates a power of the volatilities' multiplier, as it has decayed by the end. */
  private double gathered(double speed, double from, double to, int power) {
    double cut = Math.max(from, Math.min(change, to));
    return Market.decayed(speed, cut - from) * Math.exp(-speed * (to - cut))
        + Math.pow(multiplier, power) * Market.decayed(speed, to - cut);
  }

  private double covariance(int i, int k, double from, double to) {
    return DrawnDeal.dot(loading[i], loading[k])
        * gathered(factors.get(i).speed() + factors.get(k).speed(), from, to, 2);
  }

  /** Returns what a model's noise and jumps add to a term's mean price, or to its logarithm. */
  private double lift(Term term, Rival rival) {
    boolean isLog = log[term.price()];
    double lift = 0;
    for (int i = 0; i < factors.size(); i++) {
      double weight = factors.get(i).weight(term);
      lift +=
          weight
              * DrawnDeal.dot(loading[i], rival.drifts())
              * gathered(factors.get(i).speed(), 0, term.seen(), 1);
      for (int k = 0; isLog && k < factors.size(); k++) {
        lift += weight * factors.get(k).weight(term) * covariance(i, k, 0, term.seen()) / 2;
      }
    }
    for (int k = 0; k < spikes.size(); k++) {
      Part spike = spikes.get(k);
      double size = spike.weight(term) * spike.size();
      double gone = -Math.expm1(-spike.speed() * term.seen());
      // In the share of a jump that is left, the integrand is smooth.
      double mean =
          !isLog
              ? size
              : GAUSS.integrate(
                  u -> {
                    double left = 1 - gone * u;
                    return spike.fixed()
                        ? Math.expm1(size * left) / left
                        : size / (1 - size * left);
                  });
      lift += (spike.intensity() + rival.changes()[k]) * mean * gone / spike.speed();
    }
    return lift;
  }

  double mean(Term term, Rival rival) {
    double shift = lift(term, rival) - lift(term, reference());
    return log[term.price()]
        ? forward(term) * Math.exp(shift)
        : forward(term) + term.multiple() * shift;
  }

  /** Returns how far the deal's set can move the mean of a sum of arithmetic terms, up or down. */
  double worstShift(List<Term> terms, double sign) {
    return integral(terms, (z, jumpZ) -> deal.driftGain(sign, z) + deal.intensityGain(sign, jumpZ));
  }

  /** Returns the standard deviation of such a sum, without any spikes. */
  double deviation(List<Term> terms) {
    return Math.sqrt(integral(terms, (z, jumpZ) -> DrawnDeal.dot(z, z)));
  }

  /** Integrates over time a function of the sum's exposures to the Brownian and Poisson drivers. */
  private double integral(List<Term> terms, ToDoubleBiFunction<double[], double[]> function) {
    double[] cuts =
        DoubleStream.concat(DoubleStream.of(0, change), terms.stream().mapToDouble(Term::seen))
            .sorted()
            .distinct()
            .toArray();
    double sum = 0;
    for (int cut = 1; cut < cuts.length; cut++) {
      double end = cuts[cut];
      double length = end - cuts[cut - 1];
      ToDoubleFunction<Part> atEnd =
          part ->
              terms.stream()
                  .filter(term -> term.seen() >= end)
                  .mapToDouble(
                      term ->
                          term.multiple()
                              * part.weight(term)
                              * Math.exp(-part.speed() * (term.seen() - end)))
                  .sum();
      double[] ofFactors =
          factors.stream()
              .mapToDouble(atEnd)
              .map(weight -> weight * (end > change ? multiplier : 1))
              .toArray();
      double[] ofSpikes = spikes.stream().mapToDouble(atEnd).toArray();
      DoubleUnaryOperator atAge =
          age -> {
            double[] z = new double[factors.size()];
            for (int i = 0; i < z.length; i++) {
              double kept = ofFactors[i] * Math.exp(-factors.get(i).speed() * age);
              for (int j = 0; j < z.length; j++) {
                z[j] += kept * loading[i][j];
              }
            }
            double[] jumpZ = new double[spikes.size()];
            Arrays.setAll(
                jumpZ,
                k -> ofSpikes[k] * spikes.get(k).size() * Math.exp(-spikes.get(k).speed() * age));
            return function.applyAsDouble(z, jumpZ);
          };
      sum +=
          IntStream.range(0, 2 * PANELS)
              .mapToDouble(n -> ((n >> 1) + 0.5 + (n % 2 - 0.5) / Math.sqrt(3)) / PANELS)
              .map(x -> 3 * x * x * length * atAge.applyAsDouble(length * x * x * x))
              .average()
              .orElseThrow();
    }
    return sum;
  }

  /** Returns the state at each of some rising times, by time, part and path. */
  double[][][] simulate(double[] times, Rival rival, int paths, SplittableRandom random) {
    int count = factors.size();
    double[][][] states = new double[times.length][count + spikes.size()][paths];
    for (int n = 0; n < times.length; n++) {
      double from = n == 0 ? 0 : times[n - 1];
      double to = times[n];
      double[][] before = states[Math.max(n - 1, 0)];
      double[][] root = new double[count][count];
      double[][] normals = new double[count][];
      for (int i = 0; i < count && to > from; i++) {
        double[] row = states[n][i];
        double kept = Math.exp(-factors.get(i).speed() * (to - from));
        double drift =
            DrawnDeal.dot(loading[i], rival.drifts())
                * gathered(factors.get(i).speed(), from, to, 1);
        normals[i] = DoubleStream.generate(random::nextGaussian).limit(paths).toArray();
        for (int path = 0; path < paths; path++) {
          row[path] = kept * before[i][path] + drift;
        }
        for (int k = 0; k <= i; k++) {
          double rest = covariance(i, k, from, to) - DrawnDeal.dot(root[i], root[k]);
          root[i][k] = k == i ? Math.sqrt(rest) : rest / root[k][k];
          for (int path = 0; path < paths; path++) {
            row[path] += root[i][k] * normals[k][path];
          }
        }
      }
      for (int k = 0; k < spikes.size(); k++) {
        Part spike = spikes.get(k);
        double rate = spike.intensity() + rival.changes()[k];
        double kept = Math.exp(-spike.speed() * (to - from));
        for (int path = 0; path < paths; path++) {
          double level = kept * before[count + k][path];
          for (double age = random.nextExponential() / rate;
              age < to - from;
              age += random.nextExponential() / rate) {
            level +=
                spike.size()
                    * (spike.fixed() ? 1 : random.nextExponential())
                    * Math.exp(-spike.speed() * age);
          }
          states[n][count + k][path] = level;
        }
      }
    }
    return states;
  }

  /** Adds a term's value on each path, given the state when it is seen. */
  void add(Term term, double[][] state, double[] sums) {
    double[] weights =
        Stream.concat(factors.stream(), spikes.stream())
            .mapToDouble(part -> part.weight(term))
            .toArray();
    double forward = forward(term);
    double mean = lift(term, reference());
    for (int path = 0; path < sums.length; path++) {
      double lift = -mean;
      for (int i = 0; i < weights.length; i++) {
        lift += weights[i] * state[i][path];
      }
      sums[path] += log[term.price()] ? forward * Math.exp(lift) : forward + term.multiple() * lift;
    }
  }
}
