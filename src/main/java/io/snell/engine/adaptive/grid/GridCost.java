package io.snell.engine.adaptive.grid;
import io.snell.engine.adaptive.martingale.Expansion;

import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Period;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Hermite;
import io.snell.engine.regression.Axis;
import io.snell.engine.regression.Block;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Predicts the memory and the processor time of a grid fit from its sizes. The factors are
 * nanoseconds for the operation that each multiplies, as measured on one core of a current server.
 */
final class GridCost {
  /** One multiply-add in a loop that vectorises. */
  private static final double MULTIPLY_ADD = 0.12;

  private final Setting setting;
  private final Projection projection;
  private final Block grid;
  private final Resolution resolution;
  private final int degree;
  private final boolean lowRank;
  private final double functions;
  private final double points;
  private final int dimension;
  private final int jumps;
  private final double rank;
  private final int terms;
  private final int energies;

  /** Sums over the dates: of steps, of nodes, of splines, and of splines times steps. */
  private double allSteps;

  private double nodeDates;
  private double splineDates;
  private double splineSteps;
  private double mostNodes;

  /** The steps whose filters and moments are worked out, and not shared with another period. */
  private double plannedSteps;

  GridCost(
      Setting setting,
      List<Projection> projections,
      Ladder ladder,
      Resolution resolution,
      int degree,
      boolean lowRank) {
    this.setting = setting;
    grid = ladder.finest();
    this.resolution = resolution;
    this.degree = degree;
    this.lowRank = lowRank;
    projection = projections.get(projections.size() / 2);
    functions = grid.axes().stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
    points = (double) Design.room(grid);
    dimension = projection.diffusing().length;
    jumps = setting.model().jumps().size();
    rank = resolution.rank();
    terms = Expansion.jumpTerm(new Hermite(dimension, degree), dimension, jumps);
    int drivers = setting.set().drift().readsEachEnergy() ? setting.model().brownianDrivers() : 1;
    energies =
        (setting.driftIsUncertain() ? drivers : 0) + (setting.intensityIsUncertain() ? jumps : 0);
    int[] steps = Period.stepCounts(setting, resolution.steps());
    java.util.Set<Object> seen =
        java.util.Collections.newSetFromMap(new java.util.IdentityHashMap<>());
    for (int date = 0; date < steps.length; date++) {
      double nodes = setting.nodes(date, resolution.levelCells());
      double splines = lowRank ? Math.min(rank, nodes) : nodes;
      allSteps += steps[date];
      nodeDates += nodes;
      splineDates += splines;
      splineSteps += splines * steps[date];
      mostNodes = Math.max(mostNodes, nodes);
      boolean turns = date > 0 && projections.get(date) != projections.get(date - 1);
      plannedSteps += seen.add(setting.stretches().get(date)) || turns ? steps[date] : 0;
    }
  }

  Fitter.Cost total() {
    double stencil = grid.span() * (0.3 * degree + 0.6 * jumps) + energies * 0.05 * terms * terms;
    double stepNanos = 4.0 * (setting.model().factors() + jumps + dimension) + 8;
    if (!lowRank) {
      return new Fitter.Cost(bytes(), fitNanos(), stepNanos, stencil, 0, stencil);
    }
    double pairs = rank * (rank + 1) / 2;
    return new Fitter.Cost(
        bytes(),
        fitNanos(),
        stepNanos,
        stencil + rank * (2 + 0.4 * grid.span() * (1 + jumps)),
        rank * stencil + MULTIPLY_ADD * energies * pairs * terms,
        MULTIPLY_ADD * (rank * (2 + jumps) + energies * (pairs + 8)));
  }

  private long bytes() {
    double splines = splineSteps * (1 + jumps) + (setting.isAmbiguous() ? splineDates : 0);
    double slots = allSteps * (lowRank ? rank : setting.states().count()) * 4 * (2 + jumps);
    double moments = plannedSteps * (1500 + energies * terms * (8.0 * terms + 16)) + allSteps * 100;
    // The weights are held twice while the fit is exported.
    double weights = lowRank ? nodeDates * (8 * rank + 40) : 0;
    double rows = lowRank ? 12 * rank : 2.0 * setting.states().count() + 24;
    double working =
        points * 8 * (rows + setting.model().assets()) + (lowRank ? mostNodes * 5000 : 0);
    return (long) (splines * (4 * functions + 24) + slots + moments + weights + working);
  }

  private double fitNanos() {
    double jumpFilters =
        setting.model().jumps().stream()
            .mapToDouble(jump -> StepFilters.sizes(jump, projection, grid).size())
            .sum();
    double[] first = projection.matrix()[0];
    boolean sheared =
        IntStream.range(1, dimension)
            .anyMatch(a -> io.snell.engine.math.Matrices.dot(first, projection.matrix()[a]) != 0);
    double perCoefficient =
        4.0 * dimension * (sheared ? dimension : 1)
            + (grid.axes().size() == 1 ? 0.4 : 5) * jumpFilters;
    double linear = splineSteps * (functions * perCoefficient + 300) + splineDates * points * 5;
    double planning = plannedSteps * (4000 + (energies > 0 ? 8000 + 60.0 * terms * terms : 0));
    double rewards = setting.dates() * points * 6;
    if (!lowRank) {
      return linear + planning + rewards;
    }
    double moves = setting.moves(resolution.levelCells());
    double skeleton = 2 * splineDates * points * MULTIPLY_ADD * ((moves + 1) * rank + 3 * moves);
    double gain =
        setting.isAmbiguous()
            ? 2 * splineSteps * functions * MULTIPLY_ADD * (rank * (dimension + jumps + 1) + 10)
            : 0;
    double sampled = 24.0 * grid.axes().size() + 4 * rank;
    double vectors =
        nodeDates * sampled * (rank + 0.4 * moves + 2) + setting.dates() * 100 * rank * rank * rank;
    return linear + planning + rewards + skeleton + gain + vectors;
  }
}
