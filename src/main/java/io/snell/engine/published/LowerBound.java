package io.snell.engine.published;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.ambiguity.WorstMeanBound;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Moments;
import io.snell.engine.math.RandomStream;
import io.snell.engine.policy.ExerciseProfile;
import io.snell.engine.policy.ProfileTally;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.Effort;
import io.snell.engine.published.plan.Phase;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import io.snell.engine.published.regression.Earnings;
import io.snell.engine.published.regression.FirstFit;
import io.snell.engine.published.regression.HedgeRatios;
import io.snell.engine.published.regression.Paths;
import io.snell.engine.published.regression.SecondFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The mean of D (U − M) on fresh paths: U is what the fitted policy earns, D the {@link Likelihood}
 * of the rival that the second regression finds worst, and M that regression's martingale, whose
 * mean under the rival is zero. Any policy under any rival is worth at most the price, so the
 * estimate is biased low.
 *
 * <p>Under wide ambiguity the paths would miss the mass of D. They are then not weighted, but moved
 * down by a {@link WorstMeanBound}, which holds for every rival.
 *
 * @param hedged the moments of D (U − M), or of what takes its place
 * @param plain the moments of D U
 */
record LowerBound(Moments hedged, Moments plain, ExerciseProfile profile, boolean weighted) {

  /** Returns the bound of each holding, from as many blocks of paths as time allows. */
  static List<LowerBound> of(Attempt attempt, FirstFit first, SecondFit second) {
    long setKey = attempt.begin(Phase.LOWER_BOUND);
    PublishedProblem problem = attempt.problem();
    int paths = attempt.sizes().lowerPaths();
    int blocks = Paths.blocksOf(paths, problem.lanes());
    List<Tally> tallies =
        Stream.generate(() -> new Tally(problem, blocks)).limit(problem.holdings()).toList();
    Execution execution = attempt.execution();
    try {
      execution.forEach(
          blocks,
          (worker, block) -> {
            long key = RandomStream.key(setKey, block);
            int lanes = Paths.lanesOf(block, paths, problem.lanes());
            Earnings earnings = new Earnings(problem, first, lanes);
            Rival rival = new Rival(problem, second, lanes);
            new Paths(attempt, key, lanes).walk(1, List.of(earnings, rival));
            for (int h = 0; h < tallies.size(); h++) {
              tallies.get(h).add(block, earnings, rival, h, key);
            }
          });
    } catch (OutOfTime late) {
      if (tallies.get(0).paths() < Effort.FEWEST_PATHS) {
        throw late;
      }
    }
    return tallies.stream().map(tally -> tally.bound(problem)).toList();
  }

  /** Accumulates M and log D, by holding and lane. */
  private static final class Rival implements Paths.Observer {
    private final SecondFit fit;
    private final HedgeRatios hedge;
    private final Likelihood likelihood;
    private final double[][] martingale;
    private final double[][] logDensity;

    Rival(PublishedProblem problem, SecondFit fit, int lanes) {
      this.fit = fit;
      hedge = new HedgeRatios(problem, lanes);
      likelihood = new Likelihood(problem.ambiguity(), lanes);
      martingale = new double[problem.holdings()][lanes];
      logDensity = new double[problem.holdings()][lanes];
    }

    @Override
    public void step(TimeStep step, double length, Paths paths) {
      for (int holding = 0; holding < martingale.length; holding++) {
        fit.hedgeEarnings(holding, step, paths, hedge);
        hedge.addIncrement(martingale[holding], paths.noise(), length);
        likelihood.addLogarithm(logDensity[holding], hedge, paths.noise(), length);
      }
    }
  }

  /** One holding's outcomes by block and lane; a block that did not finish stays empty. */
  private static final class Tally {
    private final double[][] hedged;
    private final double[][] plain;
    private final double[][] densities;
    private final ProfileTally exercises;

    Tally(PublishedProblem problem, int blocks) {
      hedged = new double[blocks][0];
      plain = new double[blocks][0];
      densities = new double[blocks][0];
      exercises = new ProfileTally(problem.prepared());
    }

    void add(int block, Earnings earnings, Rival rival, int holding, long key) {
      double[] earned = earnings.total(holding);
      double[] density = Arrays.stream(rival.logDensity[holding]).map(Math::exp).toArray();
      plain[block] = Matrices.scaled(density, earned);
      hedged[block] = new double[earned.length];
      Arrays.setAll(hedged[block], i -> earned[i] - rival.martingale[holding][i]);
      densities[block] = density;

      int[] drawn = resample(density, new RandomStream(key).uniform());
      int[] before = new int[drawn.length];
      double[] now = new double[drawn.length];
      int[][] used = earnings.used(holding);
      for (int date = 0; date < used.length; date++) {
        for (int i = 0; i < drawn.length; i++) {
          before[i] += (int) now[i];
          now[i] = used[date][drawn[i]];
        }
        exercises.add(date, before, now);
      }
    }

    /** Draws lanes in proportion to their density, which makes them a sample of the rival. */
    private static int[] resample(double[] density, double offset) {
      double spacing = Arrays.stream(density).average().orElseThrow();
      int[] drawn = new int[density.length];
      int lane = 0;
      double reached = density[0];
      for (int i = 0; i < drawn.length; i++) {
        while (reached < (i + offset) * spacing && lane + 1 < density.length) {
          reached += density[++lane];
        }
        drawn[i] = lane;
      }
      return drawn;
    }

    int paths() {
      return Arrays.stream(plain).mapToInt(block -> block.length).sum();
    }

    LowerBound bound(PublishedProblem problem) {
      double leverage = problem.ambiguity().leverage(problem.contract().maturity());
      boolean weighted = paths() >= problem.pathsForDensity();
      double[] values =
          weighted
              ? Matrices.scaled(joined(densities), joined(hedged))
              : WorstMeanBound.outwards(joined(hedged), -leverage, 0);
      return new LowerBound(
          Moments.of(values), Moments.of(joined(plain)), exercises.profile(paths()), weighted);
    }

    private static double[] joined(double[][] blocks) {
      return Arrays.stream(blocks).flatMapToDouble(Arrays::stream).toArray();
    }
  }
}
