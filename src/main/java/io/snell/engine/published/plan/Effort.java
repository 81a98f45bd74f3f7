package io.snell.engine.published.plan;

import io.snell.engine.market.FactorModel;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.rights.RightsStates;
import io.snell.engine.published.spline.Cells;
import io.snell.engine.published.spline.Knots;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Predicts the work and the memory that a pricing takes at given sizes, and finds smaller sizes
 * when those are too much. The work only shares out progress and time among the phases, so it need
 * not be exact. The memory is an estimate from above.
 */
public final class Effort {

  /** Path counts shrink no further than this. */
  public static final int FEWEST_PATHS = 400;

  /** With fewer paths than this for each basis function, errors can grow from step to step. */
  public static final int PATHS_PER_FUNCTION = 15;

  /** Blocks are summed in this many groups, so that the sums' order never depends on threads. */
  public static final int GROUPS = 8;

  /** Each search for smaller sizes multiplies them by this. */
  private static final double SHRINKAGE = 0.85;

  /**
   * The steps shrink with the paths, but no further than this. Each step adds a regression error,
   * so with few paths many steps make the bounds worse.
   */
  private static final int FEWEST_STEPS = 20;

  /**
   * The upper bound needs few paths, so up to this many shrink only with the regressions' paths.
   */
  private static final int USUAL_UPPER_PATHS = 1000;

  /**
   * Shrunken sizes keep this many times the paths for each function that stability needs. More
   * functions than that add more noise than they remove bias.
   */
  private static final int PATHS_TO_SPARE = 3;

  /** The memory allows for this many threads, each working on one block of paths. */
  private static final int THREADS = 8;

  /** The bytes that an array takes besides its entries. */
  private static final int ARRAY_HEADER = 24;

  /** Rough work for one path: drawing a driver, finding a price's cell, and choosing on a date. */
  private static final double DRIVER_WORK = 2;

  private static final double CELL_WORK = 3;
  private static final double CHOICE_WORK = 10;

  /** The small objects of a step's mesh, and the rows of lanes that a block needs for each term. */
  private static final double ARRAYS_PER_MESH = 30;

  private static final double ROWS_PER_TERM = 8;

  private final PreparedProblem prepared;
  private final int assets;
  private final FactorModel model;
  private final int holdings;
  private final PublishedSettings sizes;
  private final RightsStates states;
  private final double steps;
  private final double drivers;

  /** The functions fitted for one target: γ, and a hedge ratio for each driver. */
  private final double terms;

  /** The basis functions of each term. */
  private final double nodes;

  /** How far the normal equations reach from their diagonal. */
  private final double band;

  private Effort(
      PreparedProblem prepared, RightsStates states, int holdings, PublishedSettings sizes) {
    this.prepared = prepared;
    this.states = states;
    model = prepared.model();
    assets = prepared.assets();
    this.holdings = holdings;
    this.sizes = sizes;
    steps = TimeGrid.sizeOf(prepared.product(), sizes.steps());
    drivers = model.brownianDrivers() + model.jumps().size();
    terms = drivers + 1;
    nodes = Math.pow(sizes.quantiles() + 2, assets);
    band = terms * (assets == 1 ? 2 : sizes.quantiles() + 4);
  }

  /** Returns the effort of the settings, with no more quantiles than their paths can support. */
  public static Effort of(
      PreparedProblem prepared, RightsStates states, int holdings, PublishedSettings settings) {
    PublishedSettings sizes =
        new PublishedSettings(
            settings.paths(),
            settings.lowerPaths(),
            settings.upperPaths(),
            settings.steps(),
            Math.min(settings.quantiles(), mostQuantiles(settings.paths(), prepared.assets())),
            settings.refinement(),
            settings.seed());
    return new Effort(prepared, states, holdings, sizes);
  }

  private static int mostQuantiles(int paths, int assets) {
    int functions = paths / PATHS_PER_FUNCTION;
    return Math.max(1, (assets == 1 ? functions : (int) Math.sqrt(functions)) - 2);
  }

  public PublishedSettings sizes() {
    return sizes;
  }

  /** Returns the largest sizes, from these downwards, that pass a test, or else the smallest. */
  public Effort shrunkUntil(Predicate<Effort> test) {
    Effort effort = this;
    while (!test.test(effort) && !effort.isSmallest()) {
      effort = new Effort(prepared, states, holdings, effort.smaller());
    }
    return effort;
  }

  public Effort smallest() {
    return shrunkUntil(effort -> false);
  }

  public boolean isSmallest() {
    return smaller().equals(sizes);
  }

  private PublishedSettings smaller() {
    int paths = shrink(sizes.paths(), FEWEST_PATHS);
    return new PublishedSettings(
        paths,
        shrink(sizes.lowerPaths(), FEWEST_PATHS),
        shrink(sizes.upperPaths(), Math.max(FEWEST_PATHS, Math.min(paths, USUAL_UPPER_PATHS))),
        shrink(sizes.steps(), FEWEST_STEPS),
        Math.min(sizes.quantiles(), mostQuantiles(paths / PATHS_TO_SPARE, assets)),
        shrink(sizes.refinement(), 1),
        sizes.seed());
  }

  private static int shrink(int size, int least) {
    return Math.max((int) (size * SHRINKAGE), Math.min(size, least));
  }

  /** Returns how often a phase takes one path over one step; see {@link Timekeeper#advance}. */
  double pathSteps(Phase phase) {
    return steps
        * switch (phase) {
          case FIRST_PATHS, SECOND_PATHS -> sizes.paths();
          case FIRST_REGRESSION, SECOND_REGRESSION -> 2.0 * sizes.paths();
          case UPPER_BOUND -> 2.0 * sizes.upperPaths() * sizes.refinement();
          case LOWER_BOUND -> sizes.lowerPaths();
        };
  }

  /** Returns a phase's work, in units of about a nanosecond. Only the proportions matter. */
  public double work(Phase phase) {
    // The costs, for one path on one step, of drawing it, finding its cell, evaluating one
    // target's hedge ratios, choosing whether to exercise, and hedging every contract state.
    double draw = 1 + DRIVER_WORK * drivers + model.factors();
    double locate = CELL_WORK * assets;
    double hedge = drivers * assets;
    double choice = CHOICE_WORK * prepared.dates() / Math.max(steps, 1);
    double dual = states.width() * hedge;
    return pathSteps(phase)
        * switch (phase) {
          case FIRST_PATHS -> draw;
          case FIRST_REGRESSION -> (draw + 2 * locate + regression(states.width())) / 2;
          case SECOND_PATHS -> draw + locate + dual + choice * holdings;
          case SECOND_REGRESSION -> (draw + locate + regression(2 * holdings)) / 2;
          case UPPER_BOUND -> draw + locate + dual + holdings * hedge;
          case LOWER_BOUND -> draw + locate + holdings * (2 * hedge + choice);
        };
  }

  public double work() {
    return Arrays.stream(Phase.values()).mapToDouble(this::work).sum();
  }

  /**
   * Returns the work of a regression for one path on one step: its sums, and a share of solving.
   */
  private double regression(int targets) {
    double sums = terms * (terms + 1) / 2 * Cells.productsPerNode(assets) / 2;
    double solving = nodes * terms * band * (band / 4 + 2 * targets) / sizes.paths();
    return sums + solving + 2.0 * targets * terms * assets;
  }

  /**
   * Returns the heap that the pricing takes at its peak: the fits of all steps, the larger of a
   * regression's sample and the bounds' outcomes, the threads' blocks of paths, and tables by date.
   */
  public long bytes() {
    double targets = states.width() + 2.0 * holdings;
    // A knot has a value, an inverse width, a cell's end, and its buckets of one byte each.
    double perKnot = 3 * Double.BYTES + Knots.BUCKETS_PER_KNOT;
    double meshes = assets * (sizes.quantiles() + 2) * perKnot + ARRAYS_PER_MESH * ARRAY_HEADER;
    double fits = steps * (meshes + targets * (terms + 1) * (nodes * Float.BYTES + ARRAY_HEADER));

    double segment = TimeGrid.segmentOf((int) steps);
    // A path keeps its checkpoints, one replayed segment, its targets and its place in the mesh.
    double perPath =
        (steps / segment + 1) * model.factors()
            + (segment + 2) * (assets + drivers)
            + 2 * holdings
            + 3;
    double sums = nodes * terms * (terms * Cells.productsPerNode(assets) + targets);
    double regression = sizes.paths() * perPath + GROUPS * sums + nodes * terms * band;
    double bounds = (2 * holdings + 2.0) * Math.max(sizes.lowerPaths(), 2.0 * sizes.upperPaths());

    double rights = states.countedUses();
    double perLane =
        (2 * holdings + 2.0) * targets + holdings * states.dates() / 2.0 + ROWS_PER_TERM * terms;
    double blocks = (double) THREADS * PublishedProblem.lanesFor(states) * perLane;
    double tables = states.dates() * (states.width() + 2 * holdings * rights);
    return (long) (fits + Double.BYTES * (Math.max(regression, bounds) + blocks + tables));
  }
}
