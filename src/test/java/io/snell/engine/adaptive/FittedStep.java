package io.snell.engine.adaptive;

import io.snell.engine.Problems;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.adaptive.martingale.Holdings;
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
    // So many rights get a low-rank fit, which is the kind that states its energies.
    Rights many = new Rights(20, 0, 20, 0, null);
    Contract contract =
        new Contract(Problems.struck(shape, 100), underlying, new double[] {0.25}, many, 1);
    Setting setting = Setting.of(Problems.seller(model, contract, ambiguity));
    return new FittedStep(
        name,
        setting,
        AdaptivePricer.fitter(setting).fit(Resolution.of(2), 1, Problems.onAllCores(), share -> {}),
        y,
        new HashMap<>());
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
    surface.hedge(Holdings.allocate(lanes), true, hedge);
    return hedge;
  }

  @Override
  public String toString() {
    return name;
  }
}
