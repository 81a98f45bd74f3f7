package io.snell.engine.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.OutOfTime;
import io.snell.engine.fit.Resolution;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Deltas read from a grid. Where nothing reverts, a change of a spot moves the log price of every
 * date alike, just as a change of its factor today would, so the fit's slope today is the delta. No
 * path is needed, however heavy the price's tail. The error is how much the slope changes from one
 * resolution to another.
 */
final class SpotDeltas {
  /** The step of the central difference, in the log price. */
  private static final double STEP = 1e-4;

  /** The first comparison is with a fit this much finer or, if that costs too much, coarser. */
  private static final double RATIO = 2.5;

  /** Two fits can agree by chance, so the error is at least this share of the one aimed at. */
  private static final double LEAST_ERROR = 0.1;

  private final Solution solution;
  private final Refits refits;
  private final Market model;

  private SpotDeltas(Solution solution, Refits refits) {
    this.solution = solution;
    this.refits = refits;
    model = solution.prepared().problem().market();
  }

  /** Returns whether the solution's fit gives the value at other spots too. */
  static boolean canBeRead(Solution solution) {
    Market model = solution.prepared().problem().market();
    double[] times = solution.prepared().product().times();
    // A cash dividend between two dates makes the later one more sensitive to the spot.
    return model instanceof Lognormal
        && solution.fitter().isSmooth()
        && !solution.fit().isZero()
        && IntStream.range(0, model.quotes())
            .allMatch(
                asset ->
                    model.price(asset).levelByQuote(times[0])
                        == model.price(asset).levelByQuote(times[times.length - 1]));
  }

  /**
   * Returns the deltas, or nothing if they cannot be read or no refit could be made to judge them.
   *
   * @param share the error to aim at, as a share of the deltas
   * @param nanos the processor time for finer fits
   */
  static Optional<List<Estimate>> of(Solution solution, Refits refits, double share, double nanos) {
    return canBeRead(solution)
        ? Optional.ofNullable(new SpotDeltas(solution, refits).compare(share, nanos))
        : Optional.empty();
  }

  private @Nullable List<Estimate> compare(double share, double nanos) {
    ValueToday own = new ValueToday(solution.prepared(), solution.fit());
    int move = own.move();
    double[] best = slopes(own, move);
    int functions = own.basisFunctions();
    List<Estimate> deltas = null;
    double left = nanos;
    try {
      for (double factor = RATIO;
          deltas == null || Estimates.relativeError(deltas) > share;
          factor *= RATIO) {
        Resolution finer = refits.scaled(factor);
        left -= refits.nanos(finer);
        if (left < 0 || factor > Math.pow(RATIO, 5) || !refits.fitsInMemory(finer)) {
          break;
        }
        ValueToday refit = refits.fit(model, finer);
        // A small grid has a least size, and the same grid twice would prove nothing.
        if (refit.basisFunctions() > functions) {
          double[] slopes = slopes(refit, move);
          deltas = judged(slopes, best, share);
          best = slopes;
          functions = refit.basisFunctions();
        }
      }
      Resolution coarser = refits.scaled(1 / RATIO);
      if (deltas == null && refits.fitsInMemory(coarser)) {
        ValueToday refit = refits.fit(model, coarser);
        return refit.basisFunctions() < functions ? judged(best, slopes(refit, move), share) : null;
      }
      return deltas;
    } catch (OutOfTime e) {
      return deltas;
    }
  }

  private double[] slopes(ValueToday today, int move) {
    double time = solution.prepared().product().times()[0];
    double[] slopes = new double[model.quotes()];
    for (int asset = 0; asset < slopes.length; asset++) {
      double change = today.value(move, asset, STEP) - today.value(move, asset, -STEP);
      slopes[asset] = change / (2 * STEP) * model.price(asset).levelByQuote(time);
    }
    return slopes;
  }

  private static List<Estimate> judged(double[] finer, double[] coarser, double share) {
    return IntStream.range(0, finer.length)
        .mapToObj(
            i ->
                new Estimate(
                    finer[i], Math.hypot(finer[i] - coarser[i], LEAST_ERROR * share * finer[i])))
        .toList();
  }
}
