package io.snell.engine.fit.grid;

import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Workload;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.grid.layout.CoarserGrids;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.StepFilters;
import io.snell.engine.market.JumpSize;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Predicts the memory and the processor time of a grid fit from its sizes. The factors in the
 * formulas are nanoseconds or bytes for the thing that each multiplies, as measured on one core of
 * a current server.
 */
final class GridCost {
  /** One multiply-add in a loop that vectorises. */
  private static final double MULTIPLY_ADD = 0.15;

  /**
   * The choices behind one fit.
   *
   * @param turning whether the coordinates change from date to date, so that no plan is shared
   */
  record FitShape(
      Projection projection,
      boolean turning,
      CoarserGrids ladder,
      Hermite hermite,
      boolean lowRank) {}

  private final PreparedProblem prepared;
  private final FitShape shape;
  private final Resolution resolution;
  private final Block grid;
  private final double points;
  private final int dimension;
  private final int jumps;
  private final double rank;
  private final int terms;
  private final int integrands;

  /** Sums over the dates: of steps, of nodes, of splines, and of splines times steps. */
  private double allSteps;

  private double nodeDates;
  private double splineDates;
  private double splineSteps;
  private double mostNodes;

  /** The coefficients of all splines of all steps, and of the first steps alone. */
  private double coefficients;

  private double firstCoefficients;

  /** The steps whose filters and moments are worked out, and not shared with another period. */
  private double plannedSteps;

  GridCost(
      PreparedProblem prepared,
      List<Workload.GroupSizes> workload,
      FitShape shape,
      Resolution resolution) {
    this.prepared = prepared;
    this.shape = shape;
    this.resolution = resolution;
    grid = shape.ladder().finest();
    points = Design.room(grid);
    dimension = shape.projection().diffusing().length;
    jumps = prepared.model().jumps().size();
    rank = resolution.rank();
    terms = shape.hermite().terms().size() - 1 + jumps * (dimension + 1);
    integrands = prepared.uncertainDrifts() + 2 * prepared.uncertainIntensities();
    for (Workload.GroupSizes sizes : workload) {
      double splines =
          sizes.dates() * (shape.lowRank() ? Math.min(rank, sizes.nodes()) : sizes.nodes());
      double functions = shape.ladder().meanFunctions(sizes.steps());
      allSteps += (double) sizes.dates() * sizes.steps();
      nodeDates += sizes.dates() * sizes.nodes();
      splineDates += splines;
      splineSteps += splines * sizes.steps();
      coefficients += splines * sizes.steps() * functions;
      firstCoefficients += splines * functions;
      mostNodes = Math.max(mostNodes, sizes.nodes());
      plannedSteps += (shape.turning() ? sizes.dates() : 1.0) * sizes.steps();
    }
  }

  Fitter.Cost total() {
    double stencil = grid.span() * (0.5 + 0.06 * Math.min(terms, 10) + 0.6 * jumps);
    double stepNanos = 4.0 * (prepared.model().factors() + jumps + dimension) + 6;
    double probe = jumpsPerStep() * grid.span();
    double centring = prepared.isAmbiguous() ? 2 + 1.2 * terms : 0;
    double instant = prepared.isAmbiguous() ? 7.0 * prepared.model().factors() : 0;
    if (!shape.lowRank()) {
      double each = stencil + centring + probe;
      return new Fitter.Cost(bytes(), fitNanos(), stepNanos + instant + 3 * probe, each, 0, each);
    }
    return new Fitter.Cost(
        bytes(),
        fitNanos(),
        stepNanos + instant + (rank + 3) * probe,
        stencil + centring + rank * (3 + 0.6 * grid.span() * (1 + jumps)),
        rank * (stencil + centring),
        MULTIPLY_ADD * (rank + integrands * (rank + 12)) + 20 * jumpsPerStep() / 30);
  }

  /** Returns the points at which the fit is probed for the jumps of a typical step. */
  private double jumpsPerStep() {
    double length = prepared.maturity() / Math.max(allSteps, 1);
    return prepared.model().jumps().stream()
        .mapToDouble(
            jump -> jump.intensity() * length * (jump.size() instanceof JumpSize.Fixed ? 15 : 60))
        .sum();
  }

  private long bytes() {
    double floats = coefficients * (1 + jumps) + (prepared.isAmbiguous() ? firstCoefficients : 0);
    double slots =
        allSteps
            * (shape.lowRank() ? rank : prepared.positions().size(1).nodes())
            * 4
            * (2 + jumps);
    double headers = splineSteps * (1 + jumps) * 24 + allSteps * 120;
    double plans = plannedSteps * (1200 + jumps * 2500);
    // The weights are held twice while the fit is exported.
    double weights = shape.lowRank() ? nodeDates * (8 * rank + 40) : 0;
    double rows = shape.lowRank() ? 8 * rank : 2.0 * prepared.positions().size(1).nodes() + 10;
    double working =
        points * 8 * (rows + prepared.assets()) + (shape.lowRank() ? mostNodes * 5000 : 0);
    return (long) (4 * floats + slots + headers + plans + weights + working);
  }

  private double fitNanos() {
    Projection projection = shape.projection();
    double jumpFilters =
        prepared.model().jumps().stream()
            .mapToDouble(
                jump -> StepFilters.sizes(jump, projection, shape.ladder().typical()).size())
            .sum();
    boolean sheared =
        projection.kinked() == 1
            && IntStream.range(1, dimension)
                .anyMatch(a -> Matrices.dot(projection.matrix()[0], projection.matrix()[a]) != 0);
    double slopes = prepared.driftIsUncertain() ? (shape.lowRank() ? 2.0 : 4.0) * dimension : 0;
    double perCoefficient =
        (sheared ? 3.0 * dimension : 5) * dimension
            + slopes
            + (grid.axes().size() == 1 ? 0.5 : 4) * jumpFilters
            + 3 * jumps;
    double linear = coefficients * perCoefficient + splineSteps * 500 + splineDates * points * 6;
    double planning = plannedSteps * (12_000 + 1500 * jumpFilters);
    double rewards = prepared.dates() * points * 6;
    if (!shape.lowRank()) {
      return linear + planning + rewards;
    }
    double moves = prepared.positions().size(resolution.levelCells()).moves();
    double mixed = Math.min(2 * splineDates * (moves + 1), nodeDates);
    double skeleton = points * MULTIPLY_ADD * (mixed * rank + 2 * splineDates * (rank + 3 * moves));
    double gain =
        prepared.isAmbiguous()
            ? 2 * coefficients * MULTIPLY_ADD * (rank * (dimension + jumps + 1) + 10)
            : 0;
    double sampled = DesignSample.size(grid.axes().size(), (int) rank);
    double vectors =
        nodeDates * (sampled * (1.2 * rank + 0.5 * moves + 2) + 400)
            + splineDates * 150 * rank * rank;
    return linear + planning + rewards + skeleton + gain + vectors;
  }
}
