package io.snell.engine.fit.grid;

import io.snell.engine.Execution;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.FitExport;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Loadings;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Workload;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.grid.layout.CoarserGrids;
import io.snell.engine.fit.grid.layout.Coordinates;
import io.snell.engine.fit.grid.layout.GridLayout;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.RowPartition;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.math.Hermite;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Fits a {@link GridFit} backwards over the dates. */
public final class GridFitter implements Fitter {
  /** With at most this many contract states for each component, the full rank is as cheap. */
  private static final double STATES_PER_COMPONENT = 2;

  /** On many coordinates the splines are nearly all of the work. */
  private static final double STATES_ON_LARGE_GRID = 1.25;

  private final PreparedProblem prepared;
  private final List<Projection> projections;
  private final boolean turning;
  private final int mostStates;
  private final GridLayout layout;
  private final Workload workload;
  private final Map<Integer, Hermite> polynomials = new ConcurrentHashMap<>();

  private GridFitter(PreparedProblem prepared, List<Projection> projections, GridLayout layout) {
    this.prepared = prepared;
    this.projections = projections;
    this.layout = layout;
    mostStates = prepared.mostNodes(prepared.positions().size(1).nodes());
    turning =
        projections.stream().distinct().count()
            > prepared.market().index().map(MonthAheadIndex::months).orElse(1);
    workload = new Workload(prepared);
  }

  /** Returns the fitter, unless the payoff reads too many prices for a grid. */
  public static Optional<Fitter> of(PreparedProblem prepared) {
    return Coordinates.of(prepared)
        .map(
            projections ->
                new GridFitter(prepared, projections, new GridLayout(prepared, projections)));
  }

  /** A factor that was motionless has no room on this grid, and needs a new one. */
  @Override
  public Fitter nearby(PreparedProblem other) {
    return movingFactors(other) > movingFactors(prepared)
        ? of(other).orElseThrow()
        : new GridFitter(other, projections, layout.moved(strikeMove(other)));
  }

  /**
   * Returns how far another model's levels move the strike along the first axis, on average. A
   * fit's error depends on where in a cell the kink lies, so the grid follows it. A store has no
   * strike, and a pair's runs across both axes.
   */
  private double strikeMove(PreparedProblem other) {
    boolean pair = prepared.market() instanceof Lognormal && prepared.assets() > 1;
    if (!prepared.boundary().atStrike() || pair) {
      return 0;
    }
    double[] byPrice = prepared.lead().byPrice();
    return IntStream.range(0, prepared.dates())
        .mapToDouble(
            date ->
                Matrices.dot(byPrice, prepared.rewards().levels(date))
                    - Matrices.dot(byPrice, other.rewards().levels(date)))
        .average()
        .orElseThrow();
  }

  private static long movingFactors(PreparedProblem prepared) {
    return Arrays.stream(prepared.model().loading())
        .filter(row -> Matrices.dot(row, row) > 0)
        .count();
  }

  @Override
  public double order() {
    return 1.4;
  }

  @Override
  public boolean isSmooth() {
    return true;
  }

  @Override
  public Optional<String> weakness(boolean stalled) {
    return stalled && projections.get(0).merges()
        ? Optional.of(
            "The model has more speeds or seasons than the fit has room for, so some are merged; a model with fewer would help.")
        : Optional.empty();
  }

  /**
   * Third-order terms pay for themselves across the kinks. In many coordinates the others are many
   * and small, so they are left out.
   */
  private Hermite hermite(Resolution resolution) {
    int dimension = projections.get(0).diffusing().length;
    boolean lean = dimension > 3 || (dimension == 3 && resolution.cells() < 3);
    return polynomials.computeIfAbsent(lean ? 2 : 0, power -> new Hermite(dimension, 3, power));
  }

  private int rank(Resolution resolution) {
    return Math.max(resolution.rank(), prepared.positions().leastRank());
  }

  private boolean isLowRank(Resolution resolution) {
    boolean large = projections.get(0).dimension() > Projection.FEW_COORDINATES;
    return prepared.positions().interpolates()
        || mostStates > (large ? STATES_ON_LARGE_GRID : STATES_PER_COMPONENT) * rank(resolution);
  }

  @Override
  public Cost cost(Resolution resolution) {
    GridCost.FitShape shape =
        new GridCost.FitShape(
            projections.get(projections.size() / 2),
            turning,
            layout.grids(resolution),
            hermite(resolution),
            isLowRank(resolution),
            rank(resolution));
    return new GridCost(prepared, workload.at(resolution), shape, resolution).total();
  }

  @Override
  public Set<Resolution.Part> parts(Resolution resolution) {
    Set<Resolution.Part> parts = EnumSet.of(Resolution.Part.STEPS, Resolution.Part.CELLS);
    if (projections.get(0).dimension() > projections.get(0).kinked()) {
      parts.add(Resolution.Part.SMOOTH_CELLS);
    }
    if (isLowRank(resolution)) {
      parts.add(Resolution.Part.POSITIONS);
    }
    return parts;
  }

  @Override
  public Fit fit(Resolution resolution, long key, Execution execution, DoubleConsumer checkpoint) {
    CoarserGrids grids = layout.grids(resolution);
    Block grid = grids.finest();
    List<Period> periods = Period.all(prepared, resolution.steps());
    int dates = prepared.dates();
    GridFit fit =
        new GridFit(
            prepared,
            prepared.positions().choices(resolution.levelCells()),
            projections,
            grids,
            hermite(resolution),
            periods,
            new GridFit.Layer[dates][0],
            Collections.nCopies(dates, Loadings.NONE).toArray(Loadings[]::new),
            FitExport.isSmall(prepared, periods, grid.size()));
    Design design = new Design(grid);
    DesignRewards rewards = new DesignRewards(prepared, design);
    double[] done = {0};
    Runnable check = () -> checkpoint.accept(done[0]);
    Sweep sweep =
        isLowRank(resolution)
            ? new LowRankSweep(fit, design, rank(resolution), execution, check)
            : new FullRankSweep(fit, design, execution, check);
    Map<PeriodPlan.Key, PeriodPlan> plans = new HashMap<>();
    // An exercise today ends no period, and needs no fit.
    for (int date = dates - 1; date >= 0 && !periods.get(date).steps().isEmpty(); date--) {
      done[0] = (dates - 1.0 - date) / dates;
      if (plans.size() > PeriodPlan.MOST_KEPT) {
        plans.clear();
      }
      PeriodPlan plan =
          plans.computeIfAbsent(
              PeriodPlan.Key.of(fit, date),
              wanted -> PeriodPlan.of(fit, design, wanted, execution, check));
      sweep.back(
          date, plan, rewards.on(date, projections.get(date), RowPartition.among(1, execution)));
    }
    return fit;
  }
}
