package io.snell.engine.fit.grid;

import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Workload;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Polynomials;
import io.snell.engine.fit.grid.layout.CoarserGrids;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.StepFilters;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Predicts the memory and the processor time of a grid fit from its sizes. The constants are
 * nanoseconds or bytes for the thing that each multiplies, as measured on one core of a current
 * server. They only steer plans, so an error in one costs time, and never a bound's truth.
 */
final class GridCost {
  /** One multiply-add in a loop that vectorises. */
  private static final double MULTIPLY_ADD = 0.15;

  /**
   * For each spline function around a path: gathering it, and using it in one Hermite term. Terms
   * beyond so many share their partial sums.
   */
  private static final double GATHER_NANOS = 0.5;

  private static final double TERM_NANOS = 0.06;
  private static final double MOST_COSTLY_TERMS = 10;
  private static final double GATHER_AND_ADD_NANOS = 0.6;

  /**
   * One step of one path: its overhead, each variable that it draws, and each component's weight.
   */
  private static final double STEP_NANOS = 6;

  private static final double VARIABLE_NANOS = 4;
  private static final double WEIGHT_NANOS = 3;

  /**
   * Under ambiguity: centring a hedge and each of its terms, and a factor at the random instant.
   */
  private static final double CENTRING_NANOS = 2;

  private static final double CENTRING_TERM_NANOS = 1.2;
  private static final double INSTANT_NANOS = 7;
  private static final double MULTIPLY_ADDS_PER_INTEGRAND = 12;

  /** The points at which a jump probes the fit, and what a point costs a path and a mixed node. */
  private static final double FIXED_JUMP_PROBES = 15;

  private static final double RANDOM_JUMP_PROBES = 60;
  private static final double PROBES_PER_PATH = 3;
  private static final double NODE_PROBE_NANOS = 2.0 / 3;

  /** For each coefficient and axis: smoothing it, and its slope for the drift's gain. */
  private static final double SMOOTHING_NANOS = 5;

  private static final double SHEARED_SMOOTHING_NANOS = 3;
  private static final double SLOPE_NANOS = 2;

  /** For each coefficient: one size of a jump on one axis or on several, and a driver's effect. */
  private static final double LINE_JUMP_NANOS = 0.5;

  private static final double GRID_JUMP_NANOS = 4;
  private static final double EFFECT_NANOS = 3;

  /** For each coefficient and knot, a jump that moves along hats alone. */
  private static final double KNOT_JUMP_NANOS = 0.7;

  /** The overhead of one spline on one step, and the work at one design point on a date. */
  private static final double SPLINE_STEP_NANOS = 500;

  private static final double POINT_NANOS = 6;

  /** For each function around a design point, on a date after which an index is fixed. */
  private static final double SCATTERED_NANOS = 1;

  /** Working out one step's filters and moments, and the filter of one size of a jump. */
  private static final double PLAN_NANOS = 12_000;

  private static final double JUMP_PLAN_NANOS = 1500;

  /** The skeleton, for each node and sampled point: a component, a move, and the rest. */
  private static final double SAMPLED_COMPONENT_NANOS = 1.2;

  private static final double SAMPLED_MOVE_NANOS = 0.5;
  private static final double SAMPLED_POINT_NANOS = 2;

  /** Its overhead for each node, and its eigenvectors for each rank cubed. */
  private static final double NODE_NANOS = 400;

  private static final double EIGEN_NANOS = 150;

  /** The multiply-adds for each move at a picked node, and for each coefficient's gain. */
  private static final double MULTIPLY_ADDS_PER_MOVE = 3;

  private static final double MULTIPLY_ADDS_PER_GAIN = 10;

  /** What the heap takes for a reference, an array, a step's layer, and a node on a date. */
  private static final double REFERENCE_BYTES = 4;

  private static final double ARRAY_BYTES = 24;
  private static final double LAYER_BYTES = 120;
  private static final double NODE_BYTES = 40;

  /** One step's filters and moments, their part for a Poisson driver, and a node's sample. */
  private static final double PLAN_BYTES = 1200;

  private static final double JUMP_PLAN_BYTES = 2500;
  private static final double SAMPLE_BYTES = 5000;

  /** What the threads that draw paths hold for each function around a path. */
  private static final double STENCIL_BYTES = 4000;

  /**
   * The rows over the design points that a sweep works in: for each component, or besides states.
   */
  private static final double ROWS_PER_COMPONENT = 8;

  private static final double SPARE_ROWS = 10;

  /**
   * The choices behind one fit.
   *
   * @param turning whether the coordinates change from date to date, so that no plan is shared
   */
  record FitShape(
      Projection projection,
      boolean turning,
      CoarserGrids grids,
      Hermite hermite,
      boolean lowRank,
      int rank) {}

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
    grid = shape.grids().finest();
    points = Design.room(grid);
    dimension = shape.projection().diffusing().length;
    jumps = prepared.model().jumps().size();
    rank = shape.rank();
    terms = shape.hermite().terms().size() - 1 + jumps * (dimension + 1);
    integrands = prepared.uncertainDrifts() + 2 * prepared.uncertainIntensities();
    for (Workload.GroupSizes sizes : workload) {
      double splines =
          sizes.dates() * (shape.lowRank() ? Math.min(rank, sizes.nodes()) : sizes.nodes());
      double functions = shape.grids().meanFunctions(sizes.steps());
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
    double stencil =
        grid.span()
            * (GATHER_NANOS
                + TERM_NANOS * Math.min(terms, MOST_COSTLY_TERMS)
                + GATHER_AND_ADD_NANOS * jumps);
    double stepNanos =
        VARIABLE_NANOS * (prepared.model().factors() + jumps + dimension) + STEP_NANOS;
    double probe = jumpsPerStep() * grid.span();
    double centring = prepared.isAmbiguous() ? CENTRING_NANOS + CENTRING_TERM_NANOS * terms : 0;
    double instant = prepared.isAmbiguous() ? INSTANT_NANOS * prepared.model().factors() : 0;
    if (!shape.lowRank()) {
      double each = stencil + centring + probe;
      return new Fitter.Cost(
          bytes(), fitNanos(), stepNanos + instant + PROBES_PER_PATH * probe, each, 0, each);
    }
    return new Fitter.Cost(
        bytes(),
        fitNanos(),
        stepNanos + instant + (rank + PROBES_PER_PATH) * probe,
        stencil
            + centring
            + rank * (WEIGHT_NANOS + GATHER_AND_ADD_NANOS * grid.span() * (1 + jumps)),
        rank * (stencil + centring),
        MULTIPLY_ADD * (rank + integrands * (rank + MULTIPLY_ADDS_PER_INTEGRAND))
            + NODE_PROBE_NANOS * jumpsPerStep());
  }

  /** Returns the points at which the fit is probed for the jumps of a typical step. */
  private double jumpsPerStep() {
    double length = prepared.maturity() / Math.max(allSteps, 1);
    return prepared.model().jumps().stream()
        .mapToDouble(jump -> jump.intensity() * length * probes(jump.size()))
        .sum();
  }

  private static double probes(JumpSize size) {
    return size instanceof JumpSize.Fixed ? FIXED_JUMP_PROBES : RANDOM_JUMP_PROBES;
  }

  private long bytes() {
    double floats = coefficients * (1 + jumps) + (prepared.isAmbiguous() ? firstCoefficients : 0);
    // Polynomials are rewritten for the export, while the fit is still held.
    if (grid.axes().stream().anyMatch(Polynomials.class::isInstance)) {
      floats +=
          firstCoefficients
              * grid.axes().stream()
                  .mapToDouble(axis -> (double) StoredGrid.stored(axis).size() / axis.size())
                  .reduce(1, (a, b) -> a * b);
    }
    double states = prepared.positions().size(1).nodes();
    double slots = allSteps * (shape.lowRank() ? rank : states) * REFERENCE_BYTES * (2 + jumps);
    double headers = splineSteps * (1 + jumps) * ARRAY_BYTES + allSteps * LAYER_BYTES;
    double plans = plannedSteps * (PLAN_BYTES + jumps * JUMP_PLAN_BYTES);
    // The weights are held twice while the fit is exported.
    double weights = shape.lowRank() ? nodeDates * (2 * Float.BYTES * rank + NODE_BYTES) : 0;
    double rows = shape.lowRank() ? ROWS_PER_COMPONENT * rank : 2 * states + SPARE_ROWS;
    double working =
        points * Double.BYTES * (rows + prepared.assets())
            + (shape.lowRank() ? mostNodes * SAMPLE_BYTES : 0)
            + STENCIL_BYTES * grid.span();
    return (long) (Float.BYTES * floats + slots + headers + plans + weights + working);
  }

  private double fitNanos() {
    Projection projection = shape.projection();
    double jumpFilters = 0;
    double jumpNanos = 0;
    for (JumpDriver jump : prepared.model().jumps()) {
      int sizes = StepFilters.sizes(jump, projection, shape.grids().typical()).size();
      jumpFilters += sizes;
      jumpNanos +=
          projection.movesSpikesAlone(jump.direction())
              ? KNOT_JUMP_NANOS * grid.axes().get(dimension).size()
              : (grid.axes().size() == 1 ? LINE_JUMP_NANOS : GRID_JUMP_NANOS) * sizes;
    }
    boolean sheared =
        projection.kinked() == 1
            && IntStream.range(1, dimension)
                .anyMatch(a -> Matrices.dot(projection.matrix()[0], projection.matrix()[a]) != 0);
    // At full rank the slopes are taken twice, for a gain of second order.
    double slopes =
        prepared.driftIsUncertain() ? (shape.lowRank() ? 1 : 2) * SLOPE_NANOS * dimension : 0;
    double perCoefficient =
        (sheared ? SHEARED_SMOOTHING_NANOS * Math.min(dimension, 3) : SMOOTHING_NANOS) * dimension
            + slopes
            + jumpNanos
            + EFFECT_NANOS * jumps;
    double fixing =
        prepared.market().index().map(MonthAheadIndex::months).orElse(0)
            / (double) prepared.dates();
    double linear =
        coefficients * perCoefficient
            + splineSteps * SPLINE_STEP_NANOS
            + splineDates * points * (POINT_NANOS + fixing * SCATTERED_NANOS * grid.span());
    double planning = plannedSteps * (PLAN_NANOS + JUMP_PLAN_NANOS * jumpFilters);
    double rewards = prepared.dates() * points * POINT_NANOS;
    if (!shape.lowRank()) {
      return linear + planning + rewards;
    }
    double moves = prepared.positions().size(resolution.levelCells()).moves();
    double mixed = Math.min(2 * splineDates * (moves + 1), nodeDates);
    double perSpline = rank + MULTIPLY_ADDS_PER_MOVE * moves;
    double skeleton = points * MULTIPLY_ADD * (mixed * rank + 2 * splineDates * perSpline);
    double gain =
        prepared.isAmbiguous()
            ? 2
                * coefficients
                * MULTIPLY_ADD
                * (rank * (dimension + jumps + 1) + MULTIPLY_ADDS_PER_GAIN)
            : 0;
    double sampled = DesignSample.size(grid.axes().size(), (int) rank);
    double perPoint =
        SAMPLED_COMPONENT_NANOS * rank + SAMPLED_MOVE_NANOS * moves + SAMPLED_POINT_NANOS;
    double vectors =
        nodeDates * (sampled * perPoint + NODE_NANOS) + splineDates * EIGEN_NANOS * rank * rank;
    return linear + planning + rewards + skeleton + gain + vectors;
  }
}
