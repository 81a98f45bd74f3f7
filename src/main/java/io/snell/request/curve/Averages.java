package io.snell.request.curve;

import io.snell.request.curve.Cuts.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.jspecify.annotations.Nullable;

/**
 * The prices of the pieces that keep every quoted average.
 *
 * <p>Each piece starts at the price of the finest quote over it, and a piece that has a quote to
 * itself stays there. The others move as little as they can, in squares weighted by days. That adds
 * one shift for each quote of several pieces to all of its free pieces, where G shifts = what each
 * quote's total still lacks, and G holds the free days that two quotes share.
 *
 * <p>Where periods nest, the rest of the coarser one lies under the same quotes throughout, so it
 * gets one flat price. Periods that only overlap, such as a winter and a calendar year, share the
 * correction. The prices are linear in the quotes.
 */
final class Averages {
  private final Cuts cuts;
  private final @Nullable Span[] finest;
  private final List<Span> wide;

  /** The days of each piece, or 0 if its price is fixed. */
  private final double[] free;

  private final LinearSolverDense<DMatrixRMaj> shared;

  Averages(Cuts cuts) {
    this.cuts = cuts;
    List<Span> independent = cuts.independent();
    finest = new Span[cuts.pieces()];
    for (int i = independent.size() - 1; i >= 0; i--) {
      Span span = independent.get(i);
      Arrays.fill(finest, span.first(), span.end(), span);
    }
    wide = independent.stream().filter(Averages::isWide).toList();
    free = new double[cuts.pieces()];
    double[] freeBefore = new double[cuts.pieces() + 1];
    for (int piece = 0; piece < free.length; piece++) {
      Span span = finest[piece];
      free[piece] = span != null && isWide(span) ? cuts.days(piece) : 0;
      freeBefore[piece + 1] = freeBefore[piece] + free[piece];
    }
    DMatrixRMaj days = new DMatrixRMaj(wide.size(), wide.size());
    for (int i = 0; i < wide.size(); i++) {
      for (int j = 0; j < wide.size(); j++) {
        int first = Math.max(wide.get(i).first(), wide.get(j).first());
        int end = Math.min(wide.get(i).end(), wide.get(j).end());
        days.set(i, j, Math.max(freeBefore[end] - freeBefore[first], 0));
      }
    }
    shared = LinearSolverFactory_DDRM.chol(wide.size());
    if (!wide.isEmpty() && !shared.setA(days)) {
      throw new IllegalStateException("Independent quotes have a positive definite matrix.");
    }
  }

  static boolean isWide(Span span) {
    return span.end() - span.first() > 1;
  }

  /** Returns the finest quote over a piece, if there is any. */
  @Nullable Quote finest(int piece) {
    Span span = finest[piece];
    return span == null ? null : span.quote();
  }

  /** Returns the price of each piece, and 0 for one that no quote covers. */
  double[] prices() {
    double[] prices = new double[free.length];
    for (int piece = 0; piece < prices.length; piece++) {
      Quote quote = finest(piece);
      prices[piece] = quote == null ? 0 : quote.price();
    }
    double[] lacking = new double[wide.size()];
    for (int i = 0; i < lacking.length; i++) {
      Span span = wide.get(i);
      for (int piece = span.first(); piece < span.end(); piece++) {
        lacking[i] += cuts.days(piece) * (span.quote().price() - prices[piece]);
      }
    }
    double[] shifts = solve(lacking);
    for (int i = 0; i < shifts.length; i++) {
      for (int piece = wide.get(i).first(); piece < wide.get(i).end(); piece++) {
        prices[piece] += free[piece] > 0 ? shifts[i] : 0;
      }
    }
    return prices;
  }

  /**
   * Turns derivatives by the pieces' prices into derivatives by the quotes, indexed by {@link
   * Quote#point}. It is the transpose of {@link #prices}.
   */
  double[] byQuote(double[] byPiece, int points) {
    double[] byShift = new double[wide.size()];
    for (int i = 0; i < byShift.length; i++) {
      for (int piece = wide.get(i).first(); piece < wide.get(i).end(); piece++) {
        byShift[i] += free[piece] > 0 ? byPiece[piece] : 0;
      }
    }
    double[] byLack = solve(byShift);
    double[] byStart = byPiece.clone();
    double[] byQuote = new double[points];
    for (int i = 0; i < byLack.length; i++) {
      Span span = wide.get(i);
      byQuote[span.quote().point()] += byLack[i] * cuts.days(span);
      for (int piece = span.first(); piece < span.end(); piece++) {
        byStart[piece] -= byLack[i] * cuts.days(piece);
      }
    }
    for (int piece = 0; piece < byStart.length; piece++) {
      Quote quote = finest(piece);
      if (quote != null) {
        byQuote[quote.point()] += byStart[piece];
      }
    }
    return byQuote;
  }

  /**
   * Returns the most that the errors of {@link #byQuote} can be, given those of its argument: the
   * sum over the pieces of each one's error times the size of its weight.
   */
  double[] errorsByQuote(double[] byPiece, int points) {
    double[] errors = new double[points];
    // Free pieces under the same quotes have the same weights, so one pass serves them all.
    Map<BitSet, List<Integer>> alike = new LinkedHashMap<>();
    for (int piece = 0; piece < byPiece.length; piece++) {
      Quote quote = finest(piece);
      if (free[piece] > 0) {
        alike.computeIfAbsent(quotesOver(piece), over -> new ArrayList<>()).add(piece);
      } else if (quote != null) {
        errors[quote.point()] += byPiece[piece];
      }
    }
    for (List<Integer> pieces : alike.values()) {
      double[] group = new double[byPiece.length];
      pieces.forEach(piece -> group[piece] = byPiece[piece]);
      double[] weighted = byQuote(group, points);
      Arrays.setAll(errors, point -> errors[point] + Math.abs(weighted[point]));
    }
    return errors;
  }

  private BitSet quotesOver(int piece) {
    BitSet over = new BitSet();
    for (int i = 0; i < wide.size(); i++) {
      over.set(i, wide.get(i).first() <= piece && piece < wide.get(i).end());
    }
    return over;
  }

  private synchronized double[] solve(double[] right) {
    DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
    if (right.length > 0) {
      shared.solve(new DMatrixRMaj(right), solution);
    }
    return solution.getData();
  }
}
