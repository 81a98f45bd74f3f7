package io.snell.engine.adaptive;

import io.snell.engine.Problem;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.martingale.Expansion;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.adaptive.martingale.Holdings;
import io.snell.engine.adaptive.martingale.JumpTerms;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Payoff.Shape;
import io.snell.engine.contract.Rights;
import io.snell.engine.contract.Underlying;
import io.snell.engine.model.Anchor;
import io.snell.engine.model.JumpSize;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.MeanReverting;
import io.snell.engine.model.Scale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One step of a real fit, seen from one point. The steps are long and the radii large, so that the
 * higher terms of the martingale matter.
 */
record FittedStep(
    String name, Setting setting, Fit fit, double[] y, Map<Integer, Surface> surfaces) {
  static final int DATE = 0;
  static final int INDEX = 0;

  static FittedStep of(
      String name,
      MarketModel model,
      Shape shape,
      Underlying underlying,
      Ambiguity ambiguity,
      double... y) {
    // So many rights get a low-rank fit.
    Rights many = new Rights(20, 0, 20, 0, null);
    Contract contract =
        new Contract(Problems.struck(shape, 100), underlying, new double[] {0.25}, many, 1);
    return of(name, Problems.seller(model, contract, ambiguity), y);
  }

  /** Returns the step for a single right, whose fit has the full rank. */
  FittedStep withOneRight() {
    Problem problem = setting.problem();
    Contract many = problem.contract();
    Contract one = new Contract(many.payoff(), many.underlying(), many.times(), Rights.of(1), 1);
    return of(name, Problems.seller(problem.model(), one, problem.ambiguity()), y);
  }

  private static FittedStep of(String name, Problem problem, double[] y) {
    Setting setting = WholeSet.of(problem);
    return new FittedStep(
        name,
        setting,
        AdaptivePricer.fitter(setting).fit(Resolution.of(2), 1, Problems.onAllCores(), share -> {}),
        y,
        new HashMap<>());
  }

  /** Returns a straddle on one asset with jumps, or on the larger of two in a named kind of set. */
  static FittedStep straddle(String set, double y) {
    if (set.equals("jumps")) {
      Lognormal crash =
          Problems.lognormal(0, 100, 0.3, 0, Problems.jump(2, new JumpSize.Fixed(-0.2), 1));
      return of(set, crash, Shape.STRADDLE, Underlying.SINGLE, new Ambiguity.Ball(0.5, 0.8), y);
    }
    double[][] triangle = {{0.5, 0}, {-0.3, 0.4}, {-0.1, -0.5}};
    Ambiguity ambiguity =
        switch (set) {
          case "ball" -> new Ambiguity.Ball(0.5, 0);
          case "box" -> new Ambiguity.Box(0.5, 0);
          default -> new Ambiguity.Scenarios(triangle, new double[0][]);
        };
    Lognormal pair = Problems.basket(0, 0, 0.5, List.of(), 0.2, 0.35);
    return of(set, pair, Shape.STRADDLE, Underlying.MAX, ambiguity, y, -0.05);
  }

  static MeanReverting reverting(
      List<MeanReverting.Spike> spikes, MeanReverting.Factor... factors) {
    return new MeanReverting(
        0,
        List.of(factors),
        Problems.correlated(factors.length, 0.4),
        spikes,
        new Anchor.Spot(100),
        Scale.LOG);
  }

  Step step() {
    return fit.periods().get(DATE).steps().get(INDEX);
  }

  JumpTerms.Place place(int lanes) {
    return new JumpTerms.Place(DATE, INDEX, step(), points(lanes));
  }

  /** Returns the polynomial behind the last hedge of so many lanes. */
  Expansion expansion(int lanes) {
    return surfaces.get(lanes).expansion();
  }

  /** Returns y in every lane. */
  double[][] points(int lanes) {
    double[][] points = new double[y.length][lanes];
    IntStream.range(0, y.length).forEach(i -> Arrays.fill(points[i], y[i]));
    return points;
  }

  /** Returns the hedge for noise given by factor and lane. */
  Hedge hedge(double[][] noise) {
    int lanes = noise[0].length;
    Surface surface = surfaces.computeIfAbsent(lanes, fit::surface);
    surface.locate(DATE, INDEX, points(lanes), lanes);
    surface.shock(noise);
    Hedge hedge = Hedge.allocate(setting.model(), lanes);
    surface.hedge(Holdings.allocate(lanes), hedge);
    return hedge;
  }

  @Override
  public String toString() {
    return name;
  }
}
