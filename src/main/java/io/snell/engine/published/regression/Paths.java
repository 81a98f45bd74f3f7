package io.snell.engine.published.regression;

import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.RandomStream;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import io.snell.engine.published.plan.Timekeeper;
import io.snell.engine.published.spline.Cells;
import java.util.List;

/**
 * A block of paths under the reference model. Each segment of the grid has its own random stream,
 * so it can be drawn again from the factors at its start.
 */
public final class Paths {

  /** Follows the paths as they are drawn. */
  public interface Observer {
    /** Sees the paths on an exercise date. */
    default void exercise(int date, Paths paths) {}

    /**
     * Sees the paths at the start of a step, or of a part of it, with that stretch's {@link #noise}
     * already drawn.
     */
    default void step(TimeStep step, double length, Paths paths) {}
  }

  private final PublishedProblem problem;
  private final TimeGrid grid;
  private final Timekeeper timekeeper;
  private final long key;
  private final int lanes;
  private final double[][] factors;
  private final double[][] noise;
  private final double[][] moves;
  private final double[][] prices;
  private final double[][] rewards;
  private final double[][] byLane;
  private final double[] scratch;
  private final Cells cells;
  private boolean located;
  private int rewardedDate = FitStep.NO_DATE;

  public Paths(Attempt attempt, long key, int lanes) {
    problem = attempt.problem();
    grid = attempt.grid();
    timekeeper = attempt.timekeeper();
    this.key = key;
    this.lanes = lanes;
    FactorModel model = problem.model();
    factors = new double[model.factors()][lanes];
    noise = new double[problem.drivers()][lanes];
    moves = new double[model.factors()][lanes];
    prices = new double[problem.assets()][lanes];
    rewards = problem.prepared().rewards().allocate(lanes);
    byLane = new double[lanes][problem.assets()];
    scratch = new double[lanes];
    cells = new Cells(problem.assets(), lanes);
  }

  /** Returns the length of block {@code index} when {@code total} paths are cut into blocks. */
  public static int lanesOf(int index, int total, int lanes) {
    return Math.min(lanes, total - index * lanes);
  }

  public static int blocksOf(int total, int lanes) {
    return (total + lanes - 1) / lanes;
  }

  /** Draws the paths from today to maturity, cutting each step into {@code refinement} parts. */
  public void walk(int refinement, List<Observer> observers) {
    for (int segment = 0; segment < grid.segments(); segment++) {
      walkSegment(segment, refinement, observers);
    }
    observers.forEach(observer -> observer.exercise(problem.lastDate(), this));
  }

  /** Draws one segment from the present {@link #factors}. */
  void walkSegment(int segment, int refinement, List<Observer> observers) {
    RandomStream random = new RandomStream(RandomStream.key(key, segment));
    int from = segment * grid.segment();
    Transition transition = new Transition(problem.model(), grid.step(from).length() / refinement);
    for (int index = from; index < Math.min(from + grid.segment(), grid.size()); index++) {
      TimeStep step = grid.step(index);
      if (step.exerciseDate() != FitStep.NO_DATE) {
        observers.forEach(observer -> observer.exercise(step.exerciseDate(), this));
        transition = new Transition(problem.model(), step.length() / refinement);
      }
      for (int part = 0; part < refinement; part++) {
        transition.draw(random, noise, moves, scratch);
        for (Observer observer : observers) {
          observer.step(step, transition.length(), this);
        }
        transition.apply(moves, factors);
        located = false;
        timekeeper.advance(lanes);
      }
    }
  }

  int lanes() {
    return lanes;
  }

  /** Returns the factors, by factor and lane. */
  double[][] factors() {
    return factors;
  }

  /** Returns, by driver and lane, the Brownian increments and then the compensated jump counts. */
  public double[][] noise() {
    return noise;
  }

  /** Returns the legs' values on a date, which the paths must have just reached. */
  double[][] rewards(int date) {
    if (rewardedDate != date) {
      problem.prepared().rewards().at(date, factors, byLane, rewards);
      rewardedDate = date;
    }
    return rewards;
  }

  /** Returns where the paths lie in the mesh of the step that they are in. */
  Cells cells(StepFit fit) {
    if (!located) {
      writePrices(fit.step().levels(), prices);
      cells.locate(fit.mesh(), prices);
      located = true;
    }
    return cells;
  }

  /** Writes the prices that regressions use, by asset and lane. */
  void writePrices(double[] levels, double[][] target) {
    for (int asset = 0; asset < target.length; asset++) {
      double[] price = target[asset];
      Lanes.combine(price, problem.prepared().market().price(asset).weights(), factors, lanes);
      Lanes.add(price, levels[asset], lanes);
      if (problem.prepared().rewards().isLog(asset)) {
        for (int i = 0; i < price.length; i++) {
          price[i] = Math.exp(price[i]);
        }
      }
    }
  }
}
