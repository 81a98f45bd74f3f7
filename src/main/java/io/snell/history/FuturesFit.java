package io.snell.history;

import io.snell.history.curves.CurveFit;
import io.snell.history.curves.CurveMoves;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Spacing;
import io.snell.history.quotes.CurveHistory;
import io.snell.request.input.Refusal;

/**
 * Past curves, and the factors that were fitted to them.
 *
 * @param front the price of the next period to deliver, on each trade date
 */
record FuturesFit(CurveHistory read, History front, Spacing spacing, CurveFit fit) {
  /** As many steps as the shortest history of one price has. */
  private static final int FEWEST_STEPS = 29;

  /** Fits curves, or throws a {@link Refusal} if they cannot be. */
  static FuturesFit of(CurveHistory read, Options options) {
    History front = read.front();
    Spacing spacing = new Spacing(front.instants(), front.clock());
    CurveMoves moves = new CurveMoves(read.curves(), options.scale(), spacing);
    if (moves.stepsWith(2) < FEWEST_STEPS) {
      throw Refusal.field(
          read.pointer(),
          ("Only %s trade dates have two or more periods that the date before has too, and a fit"
                  + " needs %s. Send a single series as a history.")
              .formatted(moves.stepsWith(2), FEWEST_STEPS));
    } else if (!(moves.usualMove() >= ColumnFit.SMALLEST_MOVE)) {
      throw Refusal.field(
          read.pointer(), "The curves do not move, so they have no volatility to estimate.");
    }
    ColumnFit.requireMonths(moves.front(), options);
    CurveFit fit = new CurveFit(moves, options.given().factors(), options.given().seasonal());
    return new FuturesFit(read, front, spacing, fit);
  }

  Fitted chosen() {
    return fit.chosen();
  }
}
