package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.bound.BetSize;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;

/** A coarse fit, on which any number of samples can be drawn. Their bounds share their mean. */
public final class OneFit {
  private static final int LANES = 256;
  private static final int BLOCKS = 4;
  private static final Resolution RESOLUTION = Resolution.of(2);

  private final PreparedProblem prepared;
  private final Fit fit;
  private final double bet;
  private final int blocks;

  /** Fits a problem. Its samples bet if that is asked for and the ambiguity allows it. */
  public OneFit(Problem problem, boolean bets) {
    prepared = PreparedProblem.of(problem);
    fit =
        AdaptivePricer.fitter(prepared)
            .fit(RESOLUTION, 1, Problems.alone(Monitor.PATIENT), share -> {});
    BetSize judged = sample(0, BLOCKS, -1).bet();
    if (bets) {
      judged = sample(judged.best(), BLOCKS, -1).bet();
    }
    bet = judged.next();
    blocks = Math.max(BLOCKS, bet > 0 ? (int) Math.ceil(judged.leastPaths() / LANES) : 0);
  }

  public Bracket bounds(long seed) {
    return sample(bet, blocks, seed).summary(0).bounds();
  }

  private BoundSample sample(double size, int count, long seed) {
    BoundSample sample = new BoundSample(prepared, fit, RESOLUTION.dualCells(), size, LANES, seed);
    sample.grow(count, count, Problems.alone(Monitor.PATIENT), share -> {});
    return sample;
  }
}
