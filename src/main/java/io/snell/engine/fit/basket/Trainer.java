package io.snell.engine.fit.basket;

import io.snell.engine.control.Choices;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.List;

/** One thread's tools for taking blocks of training paths back in time. */
final class Trainer {
  private static final int LANES = TrainingPaths.LANES;

  private final PreparedProblem prepared;
  private final Choices choices;
  private final BasketSurface surface;
  private final SplineSum splines;
  private final JumpTerms jumpTerms;
  private final Increment hedge;
  private final double[][] continuation;
  private final int[] sameState = new int[LANES];
  private final double[] scratch = new double[LANES];

  Trainer(BasketFit fit) {
    prepared = fit.prepared();
    choices = fit.choices();
    surface = new BasketSurface(fit, LANES);
    splines = fit.splineSum(LANES);
    jumpTerms = new JumpTerms(prepared, fit);
    hedge = Increment.allocate(prepared.model(), LANES);
    continuation = new double[choices.width()][LANES];
  }

  /** Reads the continuation values at the start of the period after a date. */
  double[][] continuation(int date, BasketFit.Layer next, TrainingPaths paths) {
    splines.place(next.basis().blocks(), paths.levels, LANES);
    for (int state : choices.nodes(date + 1)) {
      Arrays.fill(sameState, state);
      splines.evaluateSlopes(next.value(), sameState);
      System.arraycopy(splines.value, 0, continuation[state], 0, LANES);
    }
    return continuation;
  }

  /** Records the levels of a step's features along the paths. */
  void measure(List<Coordinate> features, TrainingPaths paths) {
    Lanes.copy(splines.measure(features, paths.y, LANES), paths.levels);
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
    int[] states = choices.nodes(date);
    for (int state : states) {
      surface.hedge(state, hedge);
      double[] target = paths.targets[state];
      shocks.settle(hedge, target);
      prepared.addWorstGain(hedge.brownian(), hedge.poisson(), target, scratch, LANES);
    }
    jumpTerms.measure(new JumpTerms.Place(date, fitted, step, paths.y), shocks, states);
    for (int state : states) {
      jumpTerms.settle(state, paths.targets[state]);
    }
  }
}
