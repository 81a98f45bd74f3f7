package io.snell.engine.estimate;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.math.RandomStream;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the work on the {@link Estimates}. It is planned from sizes, as a floor plus a share
 * of what the bounds took, so a seed gives the same figures anywhere unless the time runs out.
 */
public final class Estimator {
  /** Processor time: a floor in nanoseconds, and a share of the bounds' time. */
  private record Budget(double floor, double share) {}

  private static final Budget PROFILE = new Budget(2e7, 0.04);
  private static final Budget REFINED_SPOT_DELTAS = new Budget(1e7, 0.05);
  private static final Budget SAMPLED_DELTAS = new Budget(8e7, 0.05);

  /** A job that asks for sensitivities cares for its hedges, so its deltas get more. */
  private static final Budget MORE_SAMPLED_DELTAS = new Budget(8e7, 0.25);

  private static final Budget BASKET_DELTAS = new Budget(1e9, 1);

  /** For one factor's gamma and vega on a grid; for all of a basket's vegas; for all its gammas. */
  private static final Budget BUMPS = new Budget(8e7, 0.6);

  private static final Budget BASKET_VEGAS = new Budget(1e9, 1);
  private static final Budget BASKET_GAMMAS = new Budget(4e9, 3);

  private static final int MOST_PROFILE_BLOCKS = 128;

  /** The standard error that the deltas aim at, in tolerances; three of them fit into one. */
  private static final double DELTA_ERROR = 0.3;

  /** Sampling would hardly improve on deltas that the fit gives with this relative error. */
  private static final double CLOSE_ENOUGH = 0.0015;

  /** From this gap between the bounds, as a share of the price, the fit's error shows in deltas. */
  private static final double COARSE_GAP = 0.01;

  private record Watched(
      ForecastTally.ForecastSums forecast,
      PathwiseDeltas.@Nullable DeltaSums deltas,
      RivalPaths.Cash cash) {}

  private final Solution solution;
  private final PreparedProblem prepared;
  private final long key;
  private final Execution execution;
  private final Refits refits;
  private final List<String> warnings = new ArrayList<>();

  private Estimator(Solution solution, long key, Execution execution) {
    this.solution = solution;
    this.key = key;
    this.execution = execution;
    prepared = solution.prepared();
    refits = new Refits(solution, RandomStream.key(key, -1), execution);
  }

  /** Estimates all figures; the {@link Sensitivities} only if they are wanted. */
  public static Estimates run(
      Solution solution,
      double tolerance,
      boolean wantsSensitivities,
      long key,
      Execution execution) {
    return new Estimator(solution, key, execution).run(DELTA_ERROR * tolerance, wantsSensitivities);
  }

  private Estimates run(double deltaError, boolean wantsSensitivities) {
    boolean onGrid = solution.fitter().isSmooth();
    Sensitivities sensitivities = wantsSensitivities && onGrid ? bumped() : null;
    Optional<List<Estimate>> read =
        SpotDeltas.of(solution, refits, deltaError, nanos(REFINED_SPOT_DELTAS));
    double readError = read.map(Estimates::relativeError).orElse(Double.POSITIVE_INFINITY);
    boolean readWell = readError <= Math.max(deltaError, CLOSE_ENOUGH);

    Simulation simulation = new Simulation(solution, execution);
    ForecastTally tally = new ForecastTally(simulation);
    PathwiseDeltas pathwise = new PathwiseDeltas(simulation);
    watch(simulation, tally, readWell || Oversampling.isNeeded(prepared) ? null : pathwise);
    PolicyForecast forecast =
        tally.forecast(solution.bounds(), referenceCash(simulation, tally.blocks()));
    if (wantsSensitivities && !onGrid) {
      sensitivities = sampled(simulation);
    }
    boolean fitted = !solution.fit().isZero();
    if (!readWell && fitted) {
      Budget more = onGrid ? MORE_SAMPLED_DELTAS : BASKET_DELTAS;
      pathwise.refine(key, deltaError, nanos(wantsSensitivities ? more : SAMPLED_DELTAS));
    }

    ExerciseProfile profile = tally.profile();
    RareEvents.warning(solution, profile, tally.cash()).ifPresent(warnings::add);
    boolean isRead = readWell || readError < Estimates.relativeError(pathwise.estimates());
    if (fitted && !isRead) {
      warnOfCoarseDeltas();
    }
    return new Estimates(
        fitted ? new ValueToday(prepared, solution.fit()).valueByRights() : Map.of(),
        isRead ? read.orElseThrow() : fitted ? pathwise.estimates() : List.of(),
        sensitivities,
        profile,
        forecast,
        warnings);
  }

  /** A policy that is a little off loses money in second order, but moves volumes in first. */
  private void warnOfCoarseDeltas() {
    Bracket bounds = solution.bounds();
    if (bounds.gap() > COARSE_GAP * Math.abs(bounds.estimate())) {
      warnings.add(
          "The deltas come from a coarse fit, and their standard errors leave out its error, which may be much larger. Price to a tighter tolerance before hedging with them.");
    }
  }

  private double nanos(Budget budget) {
    return budget.floor() + budget.share() * solution.nanos();
  }

  private @Nullable Sensitivities bumped() {
    Bumps bumps = new Bumps(solution, refits, nanos(BUMPS));
    if (!bumps.fitInMemory()) {
      return leftOut("their fits need more memory than the job has.");
    }
    try {
      return bumps.run();
    } catch (OutOfTime e) {
      return late();
    }
  }

  private @Nullable Sensitivities sampled(Simulation simulation) {
    PathwiseSensitivities pathwise =
        new PathwiseSensitivities(simulation, RandomStream.key(key, -2));
    if (solution.fit().isZero()) {
      return late();
    }
    List<Estimate> vegas;
    List<Estimate> gammas;
    try {
      vegas = pathwise.vegas(nanos(BASKET_VEGAS));
      gammas = pathwise.gammas(nanos(BASKET_GAMMAS) / prepared.assets());
    } catch (OutOfTime e) {
      return late();
    }
    double error = Math.max(Estimates.relativeError(vegas), Estimates.relativeError(gammas));
    if (error > 2 * PathwiseSensitivities.ERROR) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "This basket's gammas and vegas are sampled, with standard errors of about %.1f%% and %.1f%%. A tighter tolerance gives them more paths.",
              100 * Estimates.relativeError(gammas),
              100 * Estimates.relativeError(vegas)));
    }
    return new Sensitivities(
        gammas.stream().map(Estimate::value).toList(),
        vegas.stream().map(Estimate::value).toList());
  }

  private @Nullable Sensitivities late() {
    return leftOut("the time ran out. Raise maxSeconds to get them.");
  }

  private @Nullable Sensitivities leftOut(String reason) {
    warnings.add("The gammas and vegas are left out, because " + reason);
    return null;
  }

  /** Runs the worst case's paths for the forecast, and lets the deltas use them too. */
  private void watch(
      Simulation simulation, ForecastTally tally, @Nullable PathwiseDeltas pathwise) {
    simulation.run(
        Simulation.Law.WORST_CASE,
        key,
        0,
        simulation.blocksWithin(nanos(PROFILE), Simulation.FEWEST_BLOCKS, MOST_PROFILE_BLOCKS),
        paths -> {
          ForecastTally.ForecastSums forecast = tally.new ForecastSums(paths);
          PathwiseDeltas.DeltaSums deltas = pathwise == null ? null : pathwise.new DeltaSums(paths);
          RivalPaths.Cash cash =
              paths.cash(
                  (date, actions) -> {
                    forecast.acted(date, actions);
                    if (deltas != null) {
                      deltas.acted(date, actions);
                    }
                  });
          return new Watched(forecast, deltas, cash);
        },
        watched -> {
          tally.add(watched.forecast(), watched.cash());
          if (pathwise != null && watched.deltas() != null) {
            pathwise.add(watched.deltas());
          }
        });
  }

  /** Runs the first of the worst case's blocks again, unless the reference has no rival. */
  private List<RivalPaths.Cash> referenceCash(Simulation simulation, int blocks) {
    Problem problem = prepared.problem();
    List<RivalPaths.Cash> cash = new ArrayList<>();
    if (problem.statedSet().divergenceRate() > 0) {
      int wanted = Math.min(blocks, Math.max(blocks / 4, Simulation.FEWEST_BLOCKS / 2));
      simulation.run(
          Simulation.Law.REFERENCE, key, 0, wanted, paths -> paths.cash(null), cash::add);
    }
    return cash;
  }
}
