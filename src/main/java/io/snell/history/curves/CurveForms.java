package io.snell.history.curves;

import io.snell.history.fit.Comparison;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Form;
import io.snell.history.fit.ObservedSeries;
import io.snell.history.fit.Parameter;
import io.snell.history.fit.Parameter.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fits the forms of model to the curves' moves, and chooses one by BIC. Fat tails flatter every
 * added parameter, so correlations and a volatility by month must each pass a test of their own.
 */
final class CurveForms {
  private static final double[] SPEEDS = {0.3, 1, 3, 10};
  private static final double[] PEAKS = {-68, -23, 23, 68};

  /** Correlations are kept if one is this many standard errors from 0. */
  private static final double CLEARLY_CORRELATED = 3;

  private CurveForms() {}

  /** Fits the forms that the options leave open; a null leaves one open. */
  static Comparison compare(
      CurveMoves moves, @Nullable Integer factors, @Nullable Boolean seasonal) {
    List<Fitted> flat = new ArrayList<>();
    List<Fitted> supported = new ArrayList<>();
    for (int count = 1; count <= CurveFactors.COUNT; count++) {
      if (factors != null && factors != count) {
        continue;
      }
      Fitted independent = independent(moves, count);
      flat.add(independent);
      supported.add(independent);
      if (count > 1) {
        Form form = new Form(false, count, false, false, true);
        Fitted correlated =
            Fitted.guess(new CurveLikelihood(moves, form), p -> independent.value(p.role()))
                .climbed();
        flat.add(correlated);
        if (correlated.bic() < independent.bic() && isClearlyCorrelated(correlated)) {
          supported.add(correlated);
        }
      }
    }
    Fitted best = Collections.min(supported, Fitted.BY_BIC);
    ObservedSeries front = moves.front();
    if (seasonal == null ? !front.coversEachMonthTwice() : !seasonal) {
      return new Comparison(flat, best);
    }
    Fitted byMonth =
        Fitted.guess(
                new CurveLikelihood(moves, best.form().byMonth()),
                p ->
                    best.value(p.role())
                        * (p.month() == Parameter.ALL_YEAR
                            ? 1
                            : front.monthRatio(p.month(), false)))
            .climbed();
    flat.add(byMonth);
    boolean repeats = byMonth.bic() < best.bic() && front.volatilityRepeats();
    return new Comparison(flat, seasonal != null || repeats ? byMonth : best);
  }

  private static Fitted independent(CurveMoves moves, int factors) {
    CurveLikelihood likelihood =
        new CurveLikelihood(moves, new Form(false, factors, false, false, false));
    List<Fitted> guesses = new ArrayList<>();
    for (double speed : SPEEDS) {
      for (double peak : factors > 2 ? PEAKS : new double[1]) {
        guesses.add(
            Fitted.guess(
                likelihood,
                parameter ->
                    switch (parameter.role()) {
                      case SPEED -> speed;
                      case SEASONAL_PEAK -> peak;
                      case VOLATILITY -> moves.realised * Math.sqrt(1 + speed);
                      case LONG_TERM_VOLATILITY -> moves.realised / 2;
                      default -> moves.realised / 5;
                    }));
      }
    }
    return Collections.max(guesses, Fitted.BY_HEIGHT).climbed();
  }

  private static boolean isClearlyCorrelated(Fitted fit) {
    List<Role> roles =
        List.of(
            Role.SHORT_LONG_CORRELATION,
            Role.SHORT_SEASONAL_CORRELATION,
            Role.LONG_SEASONAL_CORRELATION);
    return fit.estimates().stream()
        .filter(estimate -> roles.contains(estimate.parameter().role()))
        .anyMatch(
            estimate ->
                Math.abs(estimate.value())
                    > CLEARLY_CORRELATED
                        * Objects.requireNonNullElse(estimate.standardError(), 1.0));
  }
}
