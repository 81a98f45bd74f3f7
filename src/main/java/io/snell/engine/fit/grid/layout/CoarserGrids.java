package io.snell.engine.fit.grid.layout;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A grid and ever coarser copies of it, for the steps that lie further before a date.
 *
 * <p>Only just before a date does the value have kinks that need fine cells. The noise still to
 * come smooths them, and fine cells would then cost memory and time, and let the martingale's third
 * derivatives amplify the rounding of the coefficients.
 */
public final class CoarserGrids {
  /** Each grid has this many times the cell width of the one before, across the kinks. */
  private static final double WIDENING = 1.5;

  /**
   * A smoothed kink gets this many cells for each standard deviation, times the root of the cells
   * that the finest grid has for a whole period's. The two then leave errors of about one size.
   */
  private static final double CELLS_PER_DEVIATION = 1;

  /** A mean over a period's steps is taken from at most this many. */
  private static final int SAMPLED_STEPS = 32;

  private final List<Block> grids = new ArrayList<>();
  private final int kinked;
  private final double fineness;
  private final double cellsPerDeviation;

  /**
   * Lays out the coarser copies of a grid.
   *
   * @param kinked how many leading axes cross the kinks
   * @param fineness the finest grid's cells for one standard deviation of a period's noise
   */
  CoarserGrids(Block finest, int kinked, double fineness, int fewestCells) {
    this.kinked = kinked;
    this.fineness = fineness;
    cellsPerDeviation = CELLS_PER_DEVIATION * Math.sqrt(fineness);
    grids.add(finest);
    for (double factor = WIDENING; ; factor *= WIDENING) {
      List<Axis> axes = new ArrayList<>(finest.axes());
      for (int a = 0; a < kinked; a++) {
        Axis.Cubic axis = (Axis.Cubic) axes.get(a);
        int cells =
            Math.max((int) Math.ceil(axis.cells() / factor), Math.min(fewestCells, axis.cells()));
        double width = axis.cellWidth() * axis.cells() / cells;
        axes.set(a, new Axis.Cubic(axis.weights(), axis.low(), width, cells, axis.growth()));
      }
      Block coarser = new Block(axes);
      if (IntStream.range(0, kinked)
          .allMatch(a -> axes.get(a).size() == grids.get(grids.size() - 1).axes().get(a).size())) {
        return;
      }
      grids.add(coarser);
    }
  }

  public Block finest() {
    return grids.get(0);
  }

  public Block get(int index) {
    return grids.get(index);
  }

  public int size() {
    return grids.size();
  }

  /** Returns about the grid of a step in the middle of a long period. */
  public Block typical() {
    return withNoiseToCome(0.5);
  }

  /** Returns about the mean number of functions over a period of so many steps. */
  public double meanFunctions(int steps) {
    int samples = Math.min(steps, SAMPLED_STEPS);
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      // Steps are about even in the standard deviation of the noise still to come.
      double share = Math.floor((i + 0.5) * steps / samples) / steps;
      sum +=
          withNoiseToCome(share).axes().stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
    }
    return sum / Math.max(samples, 1);
  }

  private Block withNoiseToCome(double share) {
    double widening = share * fineness / cellsPerDeviation;
    int coarseness = widening > 1 ? (int) (Math.log(widening) / Math.log(WIDENING)) : 0;
    return grids.get(Math.min(coarseness, grids.size() - 1));
  }

  /** Returns by step of a period the index of the grid that it is fitted on. */
  public int[] indicesOf(List<Step> steps, Projection projection) {
    int[] result = new int[steps.size()];
    double[] toCome = new double[kinked];
    for (int i = steps.size() - 2; i >= 0; i--) {
      double[][] noise = Matrices.sandwich(projection.matrix(), steps.get(i + 1).covariance());
      Arrays.setAll(toCome, a -> toCome[a] + noise[a][a]);
      result[i] = coarsestFor(toCome, result[i + 1]);
    }
    return result;
  }

  /** Returns the coarsest grid, from a given one on, for kinks smoothed by variances by axis. */
  private int coarsestFor(double[] variances, int from) {
    int coarseness = from;
    while (coarseness + 1 < grids.size() && resolves(grids.get(coarseness + 1), variances)) {
      coarseness++;
    }
    return coarseness;
  }

  private boolean resolves(Block grid, double[] variances) {
    for (int a = 0; a < kinked; a++) {
      Axis.Cubic axis = (Axis.Cubic) grid.axes().get(a);
      // However smooth the kinks, a value that grows like exp(u) bends over a distance of 1.
      double bend =
          Math.min(Math.sqrt(variances[a]), axis.growth() > 0 ? 1 : Double.POSITIVE_INFINITY);
      if (axis.cellWidth() * cellsPerDeviation > bend) {
        return false;
      }
    }
    return true;
  }
}
