package io.snell.engine.bound.martingale;

import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.WholeSet;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.control.Holders;
import io.snell.engine.fit.Expansion;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Surface;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.problem.Step;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff.Shape;
import io.snell.engine.product.rights.Rights;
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
    String name, PreparedProblem prepared, Fit fit, double[] y, Map<Integer, Surface> surfaces) {
  static final int DATE = 0;
  static final int INDEX = 0;

  static FittedStep of(
      String name,
      Market model,
      Shape shape,
      Underlying underlying,
      Ambiguity ambiguity,
      double... y) {
    // So many rights get a low-rank fit.
    Rights many = new Rights(20, 0, 20, 0, null);
    Contract contract =
        Problems.contract(Problems.struck(shape, 100), underlying, new double[] {0.25}, many, 1);
    return of(name, Problems.seller(model, contract, ambiguity), y);
  }

  /** Returns the step for a single right, whose fit has the full rank. */
  FittedStep withOneRight() {
    Problem problem = prepared.problem();
    Contract many = (Contract) problem.product();
    Contract one =
        Problems.contract(many.payoff(), many.underlying(), many.times(), Rights.of(1), 1);
    return of(name, Problems.seller(problem.market(), one, problem.ambiguity()), y);
  }

  private static FittedStep of(String name, Problem problem, double[] y) {
    PreparedProblem prepared = WholeSet.of(problem);
    return new FittedStep(
        name,
        prepared,
        AdaptivePricer.fitter(prepared)
            .fit(Resolution.of(2), 1, Problems.onAllCores(), share -> {}),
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
        RateCurve.flat(0),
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
  Increment hedge(double[][] noise) {
    int lanes = noise[0].length;
    Surface surface = surfaces.computeIfAbsent(lanes, fit::surface);
    surface.locate(DATE, INDEX, points(lanes), lanes);
    surface.shock(noise);
    Increment hedge = Increment.allocate(prepared.model(), lanes);
    surface.hedge(new Holders(fit.choices(), lanes), hedge);
    return hedge;
  }

  @Override
  public String toString() {
    return name;
  }
}
