package io.snell.engine.adaptive;

import io.snell.engine.Bracket;
import io.snell.engine.fit.Fitter;
import io.snell.engine.problem.PreparedProblem;
import java.util.Locale;

/** Why a pricing ended short of its tolerance. */
enum StopReason {
  TIME,
  /** Much time was left, but too little for the next fit. */
  NEXT_FIT,
  MEMORY,
  /** Finer fits no longer bring the bounds together. */
  STALLED;

  /** From this ℓ² T on, the bounds magnify a fit's noise more than fourfold. */
  private static final double WIDE_AMBIGUITY = 3;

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
  String hint(PreparedProblem prepared, Fitter fitter, Bracket bounds) {
    double maturity = prepared.maturity();
    if (prepared.set().divergenceRate() * maturity > WIDE_AMBIGUITY) {
      return String.format(
          Locale.ROOT,
          " The ambiguity is so wide for this maturity that the bounds magnify the fit's noise up to %.3g times; a narrower set would help most.",
          prepared.set().leverage(maturity));
    }
    if (Math.abs(bounds.estimate()) < bounds.width()) {
      return " The price may be close to 0, where a relative tolerance asks for a great deal; absoluteTolerance sets one in money.";
    }
    return fitter.weakness(this == STALLED).map(sentence -> " " + sentence).orElse("");
  }
}
