package io.snell.history.fit;

import static io.snell.history.fit.Fitted.BY_BIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The forms of model that were fitted to a sample, and the one that was chosen.
 *
 * @param fits by rising BIC
 * @param chosen the first of them that the sample supports in other ways too
 */
public record Comparison(List<Fitted> fits, Fitted chosen) {
  /**
   * Volatilities by month are guessed from each month's moves. A form is not climbed from there if,
   * to win, it must gain this much more log-likelihood than twice what the best form's climb
   * gained.
   */
  private static final double SPARE_GAIN = 30;

  public Comparison {
    fits = fits.stream().sorted(BY_BIC).toList();
  }

  /** Returns the fits that have a lower BIC than the chosen one. */
  public Stream<Fitted> passedOver() {
    return fits.stream().filter(fit -> fit.bic() < chosen.bic());
  }

  /** Fits to one series the forms that the options leave open; a null leaves one open. */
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
      Fitted two =
          Peaks.retried(sample, Peaks.highest(sample, new Form(false, 2, jumps, false)), one);
      flat.addAll(factors == null ? List.of(Peaks.retried(sample, one, two), two) : List.of(two));
    }
    // Spikes that do not fade raise the likelihood only by giving the moves fatter tails.
    Comparator<Fitted> byMerit =
        Comparator.comparing((Fitted fit) -> spikes == null && fit.hasSlowSpikes())
            .thenComparing(BY_BIC);
    flat.sort(byMerit);
    if (seasonal == null ? !sample.coversEachMonthTwice() : !seasonal) {
      return new Comparison(flat, flat.get(0));
    }
    // Twelve volatilities are slow to fit, so the other forms get them only if the best one gains.
    List<Fitted> all = new ArrayList<>(seasonal == null ? flat : List.of());
    Fitted first = Peaks.guessByMonth(sample, flat.get(0)).climbed();
    all.add(first);
    if (seasonal == null && (first.bic() >= flat.get(0).bic() || !sample.volatilityRepeats())) {
      return new Comparison(all, flat.get(0));
    }
    double gained = first.logLikelihood() - Peaks.guessByMonth(sample, flat.get(0)).logLikelihood();
    double reach = 2 * (2 * gained + SPARE_GAIN);
    for (Fitted other : flat.subList(1, flat.size())) {
      Fitted guess = Peaks.guessByMonth(sample, other);
      if (guess.bic() - reach < first.bic() || first.hasSlowSpikes()) {
        all.add(guess.climbed());
      }
    }
    all.sort(byMerit);
    return new Comparison(all, all.get(0));
  }
}
