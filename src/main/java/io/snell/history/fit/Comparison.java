package io.snell.history.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The forms of model that were fitted to a sample, and the one that was chosen.
 *
 * @param fits by rising BIC
 * @param chosen the first of them, unless that has volatilities by month that do not repeat
 */
public record Comparison(List<Fitted> fits, Fitted chosen) {
  /** Left open, volatility by month is tried once nearly every month has come twice. */
  private static final double FEWEST_YEARS = 1.9;

  /** The fewest moves in each month from which a volatility by month is estimated. */
  public static final int FEWEST_MOVES = 3;

  /**
   * Volatilities by month are guessed from each month's moves. A form is not climbed from there if,
   * to win, it must gain this much more log-likelihood than twice what the best form's climb
   * gained.
   */
  private static final double SPARE_GAIN = 30;

  private static final Comparator<Fitted> BY_BIC = Comparator.comparingDouble(Fitted::bic);

  /** Fits the forms that the options leave open; a null leaves one open. */
  public static Comparison of(
      ObservedSeries sample,
      boolean lognormal,
      @Nullable Integer factors,
      @Nullable Boolean spikes,
      @Nullable Boolean seasonal) {
    List<Fitted> flat = new ArrayList<>();
    for (boolean jumps : spikes == null ? List.of(false, true) : List.of(spikes)) {
      Fitted one = Peaks.highest(sample, new Form(lognormal, 1, jumps, false));
      if (lognormal || Objects.equals(factors, 1)) {
        flat.add(one);
        continue;
      }
      Fitted two = Peaks.retried(Peaks.highest(sample, new Form(false, 2, jumps, false)), one);
      flat.addAll(factors == null ? List.of(Peaks.retried(one, two), two) : List.of(two));
    }
    flat.sort(BY_BIC);
    if (seasonal != null) {
      return ranked(seasonal ? byMonth(flat, byMonth(flat.get(0))) : flat);
    } else if (sample.spacing.years() < FEWEST_YEARS
        || IntStream.range(0, 12).anyMatch(month -> sample.movesIn(month).length < FEWEST_MOVES)) {
      return ranked(flat);
    }
    // Twelve volatilities are slow to fit, so the other forms get them only if the best one gains.
    List<Fitted> all = new ArrayList<>(flat);
    Fitted first = byMonth(flat.get(0));
    if (first.bic() >= flat.get(0).bic() || !sample.volatilityRepeats()) {
      all.add(first);
      return new Comparison(all.stream().sorted(BY_BIC).toList(), flat.get(0));
    }
    all.addAll(byMonth(flat, first));
    return ranked(all);
  }

  private static Comparison ranked(List<Fitted> fits) {
    List<Fitted> sorted = fits.stream().sorted(BY_BIC).toList();
    return new Comparison(sorted, sorted.get(0));
  }

  private static Fitted byMonth(Fitted flat) {
    return Peaks.climb(Peaks.guessByMonth(flat));
  }

  /** Gives volatilities by month to the other forms that could then beat the first. */
  private static List<Fitted> byMonth(List<Fitted> flat, Fitted first) {
    List<Fitted> fits = new ArrayList<>(List.of(first));
    double gained = first.logLikelihood() - Peaks.guessByMonth(flat.get(0)).logLikelihood();
    double reach = 2 * (2 * gained + SPARE_GAIN);
    for (Fitted other : flat.subList(1, flat.size())) {
      Fitted guess = Peaks.guessByMonth(other);
      if (guess.bic() - reach < first.bic()) {
        fits.add(Peaks.climb(guess));
      }
    }
    return fits;
  }
}
