package io.snell.history.fit;

import static io.snell.history.fit.Fitted.BY_HEIGHT;

import io.snell.history.fit.Parameter.Role;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the highest peak of one form's likelihood, which may have several. */
final class Peaks {
  /** A second start has a speed that is at least this many times from the first peak's. */
  private static final double ANOTHER_SPEED = 4;

  /** A second climb that comes within this ratio of the first peak's speed is on the same hill. */
  private static final double SAME_SPEED = 1.5;

  /** In a history of twice this many prices or more, several starts are tried on the last ones. */
  private static final int SURVEYED_PRICES = 10_000;

  /** Spike speeds are scanned from half to twice a fit's, in steps of a tenth. */
  private static final int SCAN_STEPS = 7;

  private static final double SCAN_RATIO = 1.1;

  /** What a climb from a hump may well gain in log-likelihood, as the other parameters adjust. */
  private static final double NEARLY_AS_HIGH = 25;

  private Peaks() {}

  /** Fits a form whose volatility is the same all year. */
  static Fitted highest(ObservedSeries sample, Form form) {
    HistoryLikelihood whole = new HistoryLikelihood(sample, form);
    if (sample.values.length < 2 * SURVEYED_PRICES) {
      return acrossDecays(fromTwoStarts(whole));
    }
    HistoryLikelihood last =
        new HistoryLikelihood(sample, form, sample.values.length - SURVEYED_PRICES, whole.steps());
    // The last prices may be unlike the rest, and then a rough guess is the better start.
    Fitted surveyed = Starts.from(whole, sample, fromTwoStarts(last));
    return acrossDecays(
        higher(surveyed, Collections.max(Starts.spread(whole), BY_HEIGHT)).climbed());
  }

  /**
   * Climbs again from another form's peak if that is higher, as when the first climb fell short.
   */
  static Fitted retried(ObservedSeries sample, Fitted fit, Fitted other) {
    Fitted guess = Starts.from(fit.likelihood, sample, other);
    return guess.logLikelihood() > fit.logLikelihood() ? guess.climbed() : fit;
  }

  /** Guesses at the same form with volatilities by month. */
  static Fitted guessByMonth(ObservedSeries sample, Fitted flat) {
    return Starts.from(new HistoryLikelihood(sample, flat.form().byMonth()), sample, flat);
  }

  private static Fitted fromTwoStarts(HistoryLikelihood likelihood) {
    List<Fitted> guesses = Starts.spread(likelihood);
    Fitted first = Collections.max(guesses, BY_HEIGHT).climbed();
    if (likelihood.form.lognormal()
        || (likelihood.form.factors() == 1 && !likelihood.form.spikes())) {
      return first;
    }
    return guesses.stream()
        .filter(guess -> speedRatio(guess, first) > ANOTHER_SPEED)
        .max(BY_HEIGHT)
        .map(guess -> new Climb(likelihood).from(guess.coordinates, fit -> isBelow(fit, first)))
        .map(second -> higher(first, second))
        .orElse(first);
  }

  /**
   * Each large spike decays at a speed of its own, and so may make a peak there. This scans the
   * speeds near a fit's, and climbs from any other hump that is nearly as high.
   */
  private static Fitted acrossDecays(Fitted fit) {
    if (!fit.form().spikes() || fit.form().lognormal()) {
      return fit;
    }
    List<Fitted> scan =
        IntStream.rangeClosed(-SCAN_STEPS, SCAN_STEPS)
            .mapToObj(step -> Starts.withSpikeSpeed(fit, Math.pow(SCAN_RATIO, step)))
            .toList();
    Fitted best = fit;
    for (int i = 1; i + 1 < scan.size(); i++) {
      double height = scan.get(i).logLikelihood();
      boolean hump =
          height > scan.get(i - 1).logLikelihood() && height > scan.get(i + 1).logLikelihood();
      if (hump && i != SCAN_STEPS && height > fit.logLikelihood() - NEARLY_AS_HIGH) {
        best = higher(best, scan.get(i).climbed());
      }
    }
    return best;
  }

  private static boolean isBelow(Fitted fit, Fitted peak) {
    return speedRatio(fit, peak) < SAME_SPEED && fit.logLikelihood() <= peak.logLikelihood();
  }

  private static double speedRatio(Fitted one, Fitted other) {
    double ratio = one.value(Role.SPEED) / other.value(Role.SPEED);
    return Math.max(ratio, 1 / ratio);
  }

  private static Fitted higher(Fitted one, Fitted other) {
    return Collections.max(List.of(one, other), BY_HEIGHT);
  }
}
