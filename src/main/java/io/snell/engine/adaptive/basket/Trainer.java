package io.snell.engine.adaptive.basket;

import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.adaptive.martingale.JumpTerms;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Shocks;
import io.snell.engine.adaptive.martingale.Step;
import io.snell.engine.regression.Coordinate;
import java.util.Arrays;
import java.util.List;

/** One thread's tools for taking blocks of training paths back in time. */
final class Trainer {
  private static final int LANES = TrainingPaths.LANES;

  private final Setting setting;
  private final BasketSurface surface;
  private final SplineSum splines;
  private final JumpTerms jumpTerms;
  private final Hedge hedge;
  private final double[][] continuation;
  private final int[] sameState = new int[LANES];
  private final double[] scratch = new double[LANES];

  Trainer(BasketFit fit) {
    setting = fit.setting();
    surface = new BasketSurface(fit, LANES);
    splines = fit.splineSum(LANES);
    jumpTerms = new JumpTerms(setting, fit);
    hedge = Hedge.allocate(setting.model(), LANES);
    continuation = new double[setting.states().count()][LANES];
  }

  /** Reads the continuation values at the start of the period after a date. */
  double[][] continuation(int date, BasketFit.Layer next, TrainingPaths paths) {
    splines.place(next.basis().blocks(), paths.levels, LANES);
    for (int state : setting.feasible(date + 1)) {
      Arrays.fill(sameState, state);
      splines.evaluateSlopes(next.value(), sameState);
      System.arraycopy(splines.value, 0, continuation[state], 0, LANES);
    }
    return continuation;
  }

  /** Records the levels of a step's features along the paths. */
  void measure(List<Coordinate> features, TrainingPaths paths) {
    double[][] levels = splines.measure(features, paths.y, LANES);
    for (int k = 0; k < levels.length; k++) {
      System.arraycopy(levels[k], 0, paths.levels[k], 0, LANES);
    }
  }

  /**
   * Takes the drawn step's martingale off the targets and adds the worst model's gain, both from a
   * layer that is already fitted. The martingale has mean zero, so it removes noise and adds no
   * bias.
   */
  void hedge(int date, int fitted, Step step, BasketFit.Layer layer, TrainingPaths paths) {
    Shocks shocks = paths.shocks;
    surface.locate(layer, step, paths.y, LANES);
    surface.shock(shocks.noise());
    int[] states = setting.feasible(date);
    for (int state : states) {
      Arrays.fill(sameState, state);
      surface.hedge(sameState, hedge);
      double[] target = paths.targets[state];
      shocks.settle(hedge, target);
      setting.addWorstGain(hedge.brownian(), hedge.poisson(), target, scratch, LANES);
    }
    jumpTerms.measure(new JumpTerms.Place(date, fitted, step, paths.y), shocks, states);
    for (int state : states) {
      jumpTerms.settle(state, paths.targets[state]);
    }
  }
}
