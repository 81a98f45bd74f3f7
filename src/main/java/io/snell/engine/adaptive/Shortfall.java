package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.adaptive.martingale.Setting;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;

/** Why a pricing ended short of its tolerance. */
enum Shortfall {
  TIME,
  /** Much time was left, but too little for the next fit. */
  NEXT_FIT,
  MEMORY,
  /** Finer fits no longer bring the bounds together. */
  STALLED;

  /** From this ℓ² T on, the bounds magnify a fit's noise more than fourfold. */
  private static final double WIDE_AMBIGUITY = 3;

  private static final double UNLIKE_VARIANCES = 4;

  /** Says what happened and what would help, given the seconds that the next fit would take. */
  String cause(double nextSeconds) {
    return switch (this) {
      case TIME ->
          "The time ran out before the tolerance was met. The bounds hold; raise maxSeconds to tighten them.";
      case NEXT_FIT ->
          String.format(
              Locale.ROOT,
              "The tolerance was not met, because the next fit needs about %.0f seconds and less was left. The bounds hold; raise maxSeconds to tighten them.",
              Math.ceil(nextSeconds));
      case MEMORY ->
          "The tolerance needs a finer fit than the memory for one job can hold. The bounds hold; a larger heap would tighten them.";
      case STALLED ->
          "The bounds hold, but they cannot close to the tolerance: much finer fits no longer narrowed them, so neither a longer time nor a larger heap would help.";
    };
  }

  /** Returns a further sentence if the problem itself shows why its bounds are hard to close. */
  String hint(Setting setting, boolean onGrid, Bracket bounds) {
    double maturity = setting.contract().maturity();
    if (setting.set().divergenceRate() * maturity > WIDE_AMBIGUITY) {
      return String.format(
          Locale.ROOT,
          " The ambiguity is so wide for this maturity that the bounds magnify the fit's noise up to %.3g times; a narrower set would help most.",
          setting.set().leverage(maturity));
    }
    if (Math.abs(bounds.estimate()) < bounds.width()) {
      return " The price may be close to 0, where a relative tolerance asks for a great deal; absoluteTolerance sets one in money.";
    }
    if (!onGrid && hasUnlikeAssets(setting)) {
      return " A basket tightens slowly if its assets' volatilities differ as much as these do.";
    }
    boolean merged =
        setting.model().assets() == 1
            && Arrays.stream(setting.model().meanReversion()).distinct().count() > 3;
    return this == STALLED && merged
        ? " The fit has room for three speeds of mean reversion and has merged the others; a model with fewer would help."
        : "";
  }

  private static boolean hasUnlikeAssets(Setting setting) {
    double[][] covariance = setting.dynamics().covariance(0, setting.contract().maturity());
    DoubleSummaryStatistics variances =
        IntStream.range(0, covariance.length)
            .mapToDouble(i -> covariance[i][i])
            .summaryStatistics();
    return variances.getMax() > UNLIKE_VARIANCES * variances.getMin();
  }
}
