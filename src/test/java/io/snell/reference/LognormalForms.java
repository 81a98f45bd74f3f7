package io.snell.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;
import tools.jackson.databind.node.ObjectNode;

/**
 * Closed forms on lognormal assets, which may share jumps. Every payoff is monotone, so the worst
 * model is constant. Given the number of jumps the prices are lognormal again.
 */
final class LognormalForms {
  private static final double SPOT = 100;
  private static final int PANELS = 400;

  private final Dice dice;
  private final DrawnDeal deal;
  private final ObjectNode model;

  /** 1 for a call or a forward, and -1 for a put. */
  private double direction;

  private double[] volatilities = {};
  private double[] spots = {};
  private double[][] root = {};
  private double intensity;
  private double jumpMean;
  private double jumpSpread;

  LognormalForms(Dice dice) {
    this.dice = dice;
    deal = new DrawnDeal(dice, dice.chance(0.6));
    model = deal.request.putObject("model").put("type", "lognormal").put("rate", deal.rate);
    direction = dice.chance(0.5) ? 1 : -1;
  }

  /** An option on one asset, or on the geometric mean of several, in any set. */
  KnownPrice onOnePrice() {
    int assets = dice.oneOf(List.of(1, 1, 2, 5));
    addAssets(assets, assets, dice.between(-0.2, 0.8));
    addJumps(dice.chance(0.4));
    ambiguity("none", "ball", "ball", "box", "scenarios");
    double[] z = new double[assets];
    double logMean = 0;
    double halfVariance = 0;
    for (int i = 0; i < assets; i++) {
      for (int j = 0; j < assets; j++) {
        z[j] += volatilities[i] * root[i][j] / assets;
      }
      logMean += Math.log(spots[i]) / assets;
      halfVariance += volatilities[i] * volatilities[i] / (2 * assets);
    }
    double variance = Arrays.stream(z).map(entry -> entry * entry).sum();
    double growth = deal.driftGain(deal.side * direction, z) + variance / 2 - halfVariance;
    double spot = Math.exp(logMean);
    double strike =
        Dice.rounded(spot * Math.exp(dice.between(-2, 2) * Math.sqrt(variance * deal.maturity)));
    ObjectNode payoff = deal.strip(direction > 0 ? "call" : "put", strike);
    if (assets > 1) {
      payoff.put("underlying", "geometric");
    }
    return overDatesAndJumps(
        (time, jumps) ->
            DrawnDeal.black(
                direction,
                spot * Math.exp(growth * time) * grown(time, jumps),
                strike,
                Math.sqrt(variance * time + jumps * jumpSpread * jumpSpread)));
  }

  KnownPrice onABasket() {
    int assets = dice.oneOf(List.of(3, 3, 5, 8));
    double strike = Dice.rounded(SPOT * dice.between(0.8, 1.25));
    return switch (dice.oneOf("extreme", "extreme", "forward", "one moves")) {
      case "extreme" -> onAnExtreme(assets, strike);
      case "forward" -> onTheAverage(assets, strike);
      default -> onAnAverageOfWhichOneMoves(assets, strike);
    };
  }

  /** The assets are independent, so the law of their maximum or minimum is a product. */
  private KnownPrice onAnExtreme(int assets, double strike) {
    addAssets(assets, assets, 0);
    addJumps(false);
    ambiguity("none", "box");
    double extreme = dice.chance(0.5) ? 1 : -1;
    deal.strip(direction > 0 ? "call" : "put", strike)
        .put("underlying", extreme > 0 ? "max" : "min");
    return overDatesAndJumps(
        (time, jumps) -> {
          double[] forwards = forwardsInABox(time, jumps);
          double widest = Arrays.stream(volatilities).max().orElseThrow() * Math.sqrt(time);
          double reach = Math.abs(Math.log(forwards[0] / strike)) + 1 + widest * (13 + widest);
          double sum = 0;
          for (int n = 0; n < 3 * PANELS; n++) {
            // Three Gauss points on each panel, of the logarithm of the distance from the strike.
            double x = (Math.floorDiv(n, 3) + 0.5 + (n % 3 - 1) * Math.sqrt(0.15)) / PANELS;
            double level = strike * Math.exp(direction * reach * x * x);
            double within = 1;
            for (int i = 0; i < assets; i++) {
              double deviation = volatilities[i] * Math.sqrt(time);
              double score = Math.log(level / forwards[i]) / deviation + deviation / 2;
              within *= DrawnDeal.NORMAL.cumulativeProbability(extreme * score);
            }
            double beyond = extreme == direction ? 1 - within : within;
            sum += (n % 3 == 1 ? 8 : 5) / 18.0 / PANELS * 2 * reach * x * level * beyond;
          }
          return sum;
        });
  }

  private KnownPrice onTheAverage(int assets, double strike) {
    direction = 1;
    addAssets(assets, assets, dice.between(0, 0.8));
    addJumps(false);
    ambiguity("none", "box");
    deal.strip("forward", strike).put("underlying", "average");
    return overDatesAndJumps(
        (time, jumps) ->
            Arrays.stream(forwardsInABox(time, jumps)).average().orElseThrow() - strike);
  }

  /** The engine cannot leave out any part of a ball here, though the worst drift is constant. */
  private KnownPrice onAnAverageOfWhichOneMoves(int assets, double strike) {
    addAssets(assets, 1, 0);
    ambiguity("ball", "scenarios");
    double[] z = new double[assets];
    z[0] = volatilities[0];
    double growth = deal.driftGain(deal.side * direction, z);
    double still = Arrays.stream(spots).skip(1).sum();
    double near = Dice.rounded((still + spots[0] * strike / SPOT) / assets);
    deal.strip(direction > 0 ? "call" : "put", near).put("underlying", "average");
    return overDatesAndJumps(
        (time, jumps) ->
            DrawnDeal.black(
                    direction,
                    spots[0] * Math.exp(growth * time) * grown(time, 0),
                    assets * near - still * grown(time, 0),
                    volatilities[0] * Math.sqrt(time))
                / assets);
  }

  /** No loading is negative, so one corner of a box is the worst for every asset. */
  private double[] forwardsInABox(double time, int jumps) {
    double[] forwards = new double[spots.length];
    for (int i = 0; i < forwards.length; i++) {
      double growth = volatilities[i] * deal.driftGain(deal.side * direction, root[i]);
      forwards[i] = spots[i] * Math.exp(growth * time) * grown(time, jumps);
    }
    return forwards;
  }

  private void addAssets(int assets, int moving, double correlation) {
    root = DrawnDeal.correlate(model, assets, correlation);
    volatilities = new double[assets];
    spots = new double[assets];
    double typical =
        Math.min(dice.magnitude(0.05, assets == 1 ? 1.5 : 0.7) / Math.sqrt(deal.maturity), 2);
    for (int i = 0; i < assets; i++) {
      volatilities[i] = i < moving ? Dice.rounded(typical * dice.between(0.7, 1.3)) : 0;
      spots[i] = Dice.rounded(SPOT * dice.between(0.9, 1.1));
      model
          .withArray("assets")
          .addObject()
          .put("spot", spots[i])
          .put("volatility", volatilities[i]);
    }
  }

  private void addJumps(boolean normal) {
    if (dice.chance(0.4)) {
      intensity = Dice.rounded(dice.magnitude(0.05, 5) / deal.maturity);
      jumpMean = dice.between(-0.3, 0.2);
      jumpSpread = normal ? dice.between(0.02, 0.3) : 0;
      ObjectNode size =
          model.withArray("jumps").addObject().put("intensity", intensity).putObject("size");
      if (normal) {
        size.put("type", "normal").put("mean", jumpMean).put("standardDeviation", jumpSpread);
      } else {
        size.put("type", "fixed").put("value", jumpMean);
      }
    }
  }

  /** The worst intensity is known only if all jumps go one way. */
  private void ambiguity(String... types) {
    double[] intensities = intensity > 0 ? new double[] {intensity} : new double[0];
    deal.ambiguity(spots.length, intensities, jumpSpread == 0, types);
  }

  /** Returns the factor by which the rate, so many jumps and their compensation move a forward. */
  private double grown(double time, int jumps) {
    double perJump = jumpMean + jumpSpread * jumpSpread / 2;
    return Math.exp(deal.rate * time + jumps * perJump - intensity * time * Math.expm1(perJump));
  }

  private KnownPrice overDatesAndJumps(ToDoubleBiFunction<Double, Integer> payoff) {
    double sign = deal.side * direction * Math.signum(jumpMean);
    double worst = intensity + (intensity > 0 ? deal.intensityGain(sign, new double[] {1}) : 0);
    double price = 0;
    for (int date = 0; date < deal.times.length; date++) {
      double time = deal.times[date];
      PoissonDistribution law = new PoissonDistribution(null, worst * time + 1e-300, 1e-12, 1000);
      for (int jumps = 0; jumps <= worst * time || law.probability(jumps) > 1e-16; jumps++) {
        double part = law.probability(jumps) * payoff.applyAsDouble(time, jumps);
        price += deal.volume * deal.discount(date) * part;
      }
    }
    double notional = deal.volume * deal.times.length * SPOT;
    return deal.request.at("/contract/payoff/type").asString().equals("forward")
        ? KnownPrice.exactly(deal.request, price, notional + Math.abs(price))
        : KnownPrice.ofOption(
            deal.request, price, notional * volatilities[0] * Math.sqrt(deal.maturity) * 0.4);
  }
}
