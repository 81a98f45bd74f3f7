package io.snell.engine.published.regression;

import io.snell.engine.Execution;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.RandomStream;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The paths of a regression, which reads them backwards. Only the factors at the start of each
 * segment are kept, and one segment at a time is drawn again.
 */
final class Sample {
  private final Attempt attempt;
  private final Execution execution;
  private final TimeGrid grid;
  private final long key;

  /** By block, segment, factor and lane. */
  private final double[][][][] checkpoints;

  /** By block, step of the replayed segment, asset and lane. */
  private final double[][][][] prices;

  /** By block, step of the replayed segment, term and lane. */
  private final double[][][][] regressors;

  Sample(Attempt attempt, long key) {
    this.attempt = attempt;
    this.key = key;
    execution = attempt.execution();
    grid = attempt.grid();
    PublishedProblem problem = attempt.problem();
    int blocks = Paths.blocksOf(attempt.sizes().paths(), problem.lanes());
    checkpoints = new double[blocks][grid.segments()][][];
    prices = new double[blocks][][][];
    regressors = new double[blocks][][][];
    for (int block = 0; block < blocks; block++) {
      prices[block] = new double[grid.segment()][problem.assets()][lanes(block)];
      regressors[block] = new double[grid.segment()][1 + problem.drivers()][lanes(block)];
      double[] ones = new double[lanes(block)];
      Arrays.fill(ones, 1);
      Arrays.stream(regressors[block]).forEach(terms -> terms[0] = ones);
    }
  }

  int blocks() {
    return checkpoints.length;
  }

  int lanes(int block) {
    return Paths.lanesOf(block, attempt.sizes().paths(), attempt.problem().lanes());
  }

  /** Draws the paths for the first time, before the observers that each block is given. */
  void draw(IntFunction<List<Paths.Observer>> observers) {
    execution.forEach(
        blocks(),
        (worker, block) -> {
          List<Paths.Observer> all = new ArrayList<>(observers.apply(block));
          all.add(new Checkpointer(checkpoints[block], grid.segment()));
          start(block).walk(1, all);
        });
  }

  /** Draws a segment again, for {@link #prices} and {@link #regressors}. */
  void replay(int segment) {
    execution.forEach(
        blocks(),
        (worker, block) -> {
          Paths replayed = start(block);
          Lanes.copy(checkpoints[block][segment], replayed.factors());
          replayed.walkSegment(segment, 1, List.of(new Recorder(prices[block], regressors[block])));
        });
  }

  /** Returns, by asset and lane, the prices at the start of a step of the replayed segment. */
  double[][] prices(int block, int step) {
    return prices[block][step % grid.segment()];
  }

  /** Returns, by term and lane, ones and then the drivers' increments over such a step. */
  double[][] regressors(int block, int step) {
    return regressors[block][step % grid.segment()];
  }

  private Paths start(int block) {
    return new Paths(attempt, RandomStream.key(key, block), lanes(block));
  }

  private record Checkpointer(double[][][] saved, int segment) implements Paths.Observer {
    @Override
    public void step(TimeStep step, double length, Paths paths) {
      if (step.index() % segment == 0) {
        saved[step.index() / segment] =
            Arrays.stream(paths.factors()).map(double[]::clone).toArray(double[][]::new);
      }
    }
  }

  private record Recorder(double[][][] prices, double[][][] regressors) implements Paths.Observer {
    @Override
    public void step(TimeStep step, double length, Paths paths) {
      int slot = step.index() % prices.length;
      paths.writePrices(step.levels(), prices[slot]);
      Lanes.copy(paths.noise(), Arrays.copyOfRange(regressors[slot], 1, regressors[slot].length));
    }
  }
}
