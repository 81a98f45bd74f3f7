package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.Monitor;
import io.snell.engine.Problem;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;

/** A coarse fit, on which any number of samples can be drawn. Their bounds share their mean. */
public final class OneFit {
  private static final int LANES = 256;
  private static final int BLOCKS = 4;
  private static final Resolution RESOLUTION = Resolution.of(2);

  private final Setting setting;
  private final Fit fit;
  private final double bet;

  /** Fits a problem. Its samples bet if that is asked for and the ambiguity allows it. */
  public OneFit(Problem problem, boolean bets) {
    setting = Setting.of(problem);
    fit = AdaptivePricer.fitter(setting).fit(RESOLUTION, 1, Problems.alone(Monitor.PATIENT), share -> {});
    bet = bets ? sample(0, -1).bet().best() : 0;
  }

  public Bracket bounds(long seed) {
    return sample(bet, seed).summary(0).bounds();
  }

  private BoundSample sample(double size, long seed) {
    int blocks = Math.max(BLOCKS, size > 0 ? (int) Math.ceil(Bet.leastPaths(setting) / LANES) : 0);
    BoundSample sample = new BoundSample(setting, fit, RESOLUTION.dualCells(), size, LANES, seed);
    sample.grow(blocks, blocks, Problems.alone(Monitor.PATIENT), share -> {});
    return sample;
  }
}
