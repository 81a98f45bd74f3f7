package io.snell.history.curves;

import io.snell.history.fit.Comparison;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Residuals;
import io.snell.history.fit.Spacing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Everything that was estimated from past curves. */
public final class CurveFit {
  private final CurveMoves moves;
  private final Comparison comparison;
  private final CurveLikelihood likelihood;
  private final CurveFactors factors;

  /** Fits the forms that the options leave open; a null leaves one open. */
  public CurveFit(CurveMoves moves, @Nullable Integer factorCount, @Nullable Boolean seasonal) {
    this.moves = moves;
    comparison = CurveForms.compare(moves, factorCount, seasonal);
    likelihood = new CurveLikelihood(moves, chosen().form());
    factors = likelihood.factors(chosen().values());
  }

  /** Returns the correlations of a fit's factors. */
  public static double[][] correlation(Fitted fit) {
    int count = fit.form().factors();
    return Arrays.stream(CurveFactors.correlation(fit::value), 0, count)
        .map(row -> Arrays.copyOf(row, count))
        .toArray(double[][]::new);
  }

  public CurveMoves moves() {
    return moves;
  }

  public Comparison comparison() {
    return comparison;
  }

  public Fitted chosen() {
    return comparison.chosen();
  }

  public ImpliedSpot impliedSpot() {
    return new ImpliedSpot(moves, factors.weights, likelihood.shocks(factors));
  }

  /**
   * Returns the realised and the fitted volatilities.
   *
   * @param fast the fit to the spot's distance, if there is one
   */
  public List<VolatilityTable.Row> volatilities(@Nullable Fitted fast) {
    return VolatilityTable.of(moves, factors, fast);
  }

  /** Returns each step's first move, over the deviation that the fit gives it. */
  public Residuals residuals() {
    double[] scores =
        IntStream.rangeClosed(1, moves.steps())
            .filter(step -> moves.ends[step] > moves.ends[step - 1])
            .mapToDouble(this::frontScore)
            .toArray();
    return new Residuals(scores, List.of());
  }

  private double frontScore(int step) {
    int move = moves.ends[step - 1];
    Spacing.Kind kind = moves.spacing.kinds().get(moves.spacing.kindOf(step));
    double variance = factors.weights.variance(move, factors.covariance(kind));
    return moves.sizes[move] / Math.sqrt(variance * kind.length());
  }
}
