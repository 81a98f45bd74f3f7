package io.snell.engine.adaptive.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.Problem;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.ZeroFit;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.PolicyForecast;
import io.snell.engine.regression.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is estimated beside the bounds. The work is planned from sizes, as a share of what the
 * bounds took, so a seed gives the same figures on any machine unless the time runs out.
 */
public record Estimates(
    Map<Integer, Double> valueByRights,
    List<Estimate> deltas,
    ExerciseProfile profile,
    PolicyForecast forecast,
    List<String> warnings) {

  static final int FEWEST_BLOCKS = 8;
  private static final int MOST_PROFILE_BLOCKS = 128;

  /** The processor time for the profile, and again for the deltas: a floor and a share. */
  private static final double FLOOR_NANOS = 3e7;

  private static final double SHARE = 0.05;

  /** The standard error that the deltas aim at, in tolerances; three of them fit into one. */
  private static final double DELTA_ERROR = 0.3;

  private record Watched(
      ForecastTally.Block forecast, PathwiseDeltas.@Nullable Block deltas, double[] cash) {}

  public static Estimates of(Solution solution, double tolerance, long key, Execution execution) {
    Setting setting = solution.setting();
    double nanos = FLOOR_NANOS + SHARE * solution.nanos();
    Simulation simulation = new Simulation(solution, execution);
    ForecastTally tally = new ForecastTally(simulation);
    PathwiseDeltas pathwise = new PathwiseDeltas(simulation);
    boolean oversampled = Oversampling.isNeeded(setting);
    int blocks = simulation.blocksWithin(nanos, FEWEST_BLOCKS, MOST_PROFILE_BLOCKS);
    watch(simulation, key, blocks, tally, oversampled ? null : pathwise);
    PolicyForecast forecast =
        tally.forecast(solution.price(), referenceCash(simulation, key, tally.blocks()));
    Simulation.Law law = oversampled ? Simulation.Law.OVERSAMPLED : Simulation.Law.WORST_CASE;
    pathwise.refine(law, key, DELTA_ERROR * tolerance, nanos);
    ExerciseProfile profile = tally.profile();
    List<String> warnings = new ArrayList<>();
    if (Arrays.stream(profile.probability()).sum() * profile.paths() < 10) {
      warnings.add(
          "Almost no simulated path "
              + (setting.exercise().hasLevels() ? "moved any volume" : "exercised")
              + ". Any value from doing so comes from events too rare to sample, which the standard errors may understate.");
    }
    boolean byRights = !(solution.fit() instanceof ZeroFit) && !setting.exercise().hasLevels();
    return new Estimates(
        byRights ? new Today(setting, solution.fit()).valueByRights() : Map.of(),
        pathwise.estimates(),
        profile,
        forecast,
        warnings);
  }

  /** Runs the worst case's paths for the forecast, and lets the deltas use them too. */
  private static void watch(
      Simulation simulation,
      long key,
      int blocks,
      ForecastTally tally,
      @Nullable PathwiseDeltas pathwise) {
    simulation.run(
        Simulation.Law.WORST_CASE,
        key,
        0,
        blocks,
        paths -> {
          ForecastTally.Block forecast = tally.new Block(paths);
          PathwiseDeltas.Block deltas = pathwise == null ? null : pathwise.new Block(paths);
          double[] cash =
              paths.observe(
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
  private static List<double[]> referenceCash(Simulation simulation, long key, int blocks) {
    Problem problem = simulation.setting().problem();
    List<double[]> cash = new ArrayList<>();
    if (problem.ambiguity().around(problem.model().factorModel()).divergenceRate() > 0) {
      int wanted = Math.min(blocks, Math.max(blocks / 2, FEWEST_BLOCKS));
      simulation.run(Simulation.Law.REFERENCE, key, 0, wanted, RivalPaths::cash, cash::add);
    }
    return cash;
  }
}
