package io.snell.engine.fit.basket;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.List;

/**
 * A block of the fit's own paths, walked backwards. Only positions are held: a step is undone by
 * drawing its shocks again from their key.
 */
final class TrainingPaths {
  static final int LANES = 256;

  private final PreparedProblem prepared;
  private final Choices choices;
  private final long key;

  /** By factor and lane. */
  final double[][] y;

  /** By contract state and lane, the hedged value from here on, which the fit regresses. */
  final double[][] targets;

  /** By feature and lane, at the current step. */
  final double[][] levels;

  /** Those of the current step. */
  final Shocks shocks;

  TrainingPaths(PreparedProblem prepared, int features, long key) {
    this.prepared = prepared;
    this.key = key;
    choices = prepared.positions().choices(1);
    y = new double[prepared.model().factors()][LANES];
    targets = new double[choices.width()][LANES];
    levels = new double[features][LANES];
    shocks = new Shocks(prepared.model(), LANES);
  }

  /** Walks to the last date, from a start that is spread out so that early fits cover a range. */
  void runForwards(List<Period> periods, Step spread, Runnable checkpoint) {
    draw(-1, 0, spread).move(y, 1);
    // Some paths must stay near today's prices, which with many assets a normal spread never does.
    for (double[] factor : y) {
      Arrays.setAll(factor, lane -> factor[lane] * lane / LANES);
    }
    for (int date = 0; date < periods.size(); date++) {
      periods.get(date).enter(y, LANES);
      List<Step> steps = periods.get(date).steps();
      for (int step = 0; step < steps.size(); step++) {
        checkpoint.run();
        draw(date, step, steps.get(step)).move(y, 1);
      }
    }
  }

  /** Moves from the end of a step to its start. */
  void stepBack(int date, int index, Step step) {
    draw(date, index, step).move(y, -1);
  }

  /** Draws the shocks that these paths have in a step. */
  private Shocks draw(int date, int index, Step step) {
    shocks.seed(RandomStream.key(RandomStream.key(key, date), index));
    shocks.drawNoise(step);
    shocks.drawJumps(step);
    return shocks;
  }

  /** Moves from the start of a period to the date before it; lognormal factors do not decay. */
  void leave(Period period) {
    for (int i = 0; i < y.length; i++) {
      Lanes.add(y[i], -period.shift()[i], LANES);
    }
  }

  /** Adds every path to the regression of some states' targets. */
  void addTo(FeatureRegression equations, int[] states) {
    double[] point = new double[levels.length];
    double[] values = new double[states.length];
    for (int lane = 0; lane < LANES; lane++) {
      for (int k = 0; k < point.length; k++) {
        point[k] = levels[k][lane];
      }
      for (int side = 0; side < values.length; side++) {
        values[side] = targets[states[side]][lane];
      }
      equations.add(point, values);
    }
  }

  /** Sets the targets to the best choice's value on a date, given continuation values by state. */
  void exercise(int date, double[][] continuation) {
    double[][] rewards = prepared.rewards().allocate(LANES);
    prepared.rewards().at(date, y, new double[LANES][y.length], rewards);
    Moves moves = new Moves();
    for (int state : choices.nodes(date)) {
      new Bellman(choices)
          .maximum(date, state, rewards, continuation, targets[state], LANES, moves);
      prepared.rewards().addForwards(rewards, targets[state], LANES);
    }
  }
}
