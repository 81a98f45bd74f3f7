package io.snell.engine.adaptive;

import io.snell.engine.adaptive.martingale.Setting;
import java.util.Locale;

/** Why a pricing ended short of its tolerance. */
enum Shortfall {
  TIME,
  MEMORY,
  /** Finer fits no longer bring the bounds together. */
  STALLED;

  /** From this ℓ² T on, the bounds magnify a fit's noise more than fourfold. */
  private static final double WIDE_AMBIGUITY = 3;

  /** A price below this share of its interval's width is as good as 0. */
  private static final double NEARLY_NOTHING = 1;

  /** Says what happened and what would help, given the width and the price that were reached. */
  String warning(Setting setting, double width, double price) {
    String cause =
        switch (this) {
          case TIME ->
              "The time ran out before the tolerance was met. The bounds hold; raise maxSeconds to tighten them.";
          case MEMORY ->
              "The tolerance needs a finer fit than the memory for one job can hold. The bounds hold; a larger heap would tighten them.";
          case STALLED ->
              "The bounds hold, but they cannot close to the tolerance: much finer fits no longer narrowed them, so neither a longer time nor a larger heap would help.";
        };
    return cause + hint(setting, width, price);
  }

  private String hint(Setting setting, double width, double price) {
    double maturity = setting.contract().maturity();
    if (Math.abs(price) < NEARLY_NOTHING * width) {
      return " The price is close to 0, so a relative tolerance asks for a great deal; set absoluteTolerance.";
    }
    if (setting.set().divergenceRate() * maturity > WIDE_AMBIGUITY) {
      return String.format(
          Locale.ROOT,
          " The ambiguity is so wide for this maturity that the bounds magnify the fit's noise up to %.3g times; a narrower set would help most.",
          setting.set().leverage(maturity));
    }
    boolean merged =
        setting.model().assets() == 1
            && java.util.Arrays.stream(setting.model().meanReversion()).distinct().count() > 3;
    return this == STALLED && merged
        ? " The fit has room for three speeds of mean reversion and has merged the closest; a model with fewer would help."
        : "";
  }
}
