package io.snell.request.curve;

import io.snell.api.LoadBlockJson;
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
 * The levels of the cells that keep every quoted average. Without a shape, a level is a price.
 *
 * <p>A cell that has a quote to itself takes that quote's level. The others are free. They start at
 * the level of the finest quote over their piece, and move as little as they can, in squares
 * weighted by time. That adds one shift for each quote of several cells to all of its free cells,
 * where G shifts = what each quote's total still lacks, and G holds the free time that two quotes
 * share.
 *
 * <p>Where periods nest, the rest of the coarser one lies under the same quotes throughout, so it
 * gets one flat level. Periods that only overlap, such as a winter and a calendar year, share the
 * correction. A piece's two cells start from the same quote, a base one if there is any, so a month
 * with no peak quote has the peak premium of its quarter or year. The levels are linear in the
 * quotes, but for the constants that a shape adds.
 */
final class Averages {
  /** The blocks that a piece prefers to start from, last the best. */
  private static final List<LoadBlockJson> STARTS =
      List.of(LoadBlockJson.PEAK, LoadBlockJson.OFF_PEAK, LoadBlockJson.BASE);

  private final Cuts cuts;

  /** By cell, the finest quote over it, and the one whose level it starts at. */
  private final @Nullable Span[] finest;

  private final @Nullable Span[] start;

  /** The quotes of several cells whose averages do not follow from finer ones, finest first. */
  private final List<Span> wide;

  private final List<Span> implied = new ArrayList<>();

  /** The weight of each cell, or 0 if its level is fixed. */
  private final double[] free;

  private final LinearSolverDense<DMatrixRMaj> shared;

  Averages(Cuts cuts) {
    this.cuts = cuts;
    finest = new Span[cuts.cells()];
    for (Span span : cuts.spans()) {
      if (span.size() == 1) {
        int cell = cuts.cells(span).findFirst().orElseThrow();
        if (finest[cell] == null) {
          finest[cell] = span;
        } else {
          implied.add(span);
        }
      }
    }
    start = finest.clone();
    free = new double[cuts.cells()];
    Arrays.setAll(free, cell -> finest[cell] == null ? cuts.amount(cell).weight() : 0);
    List<Span> several = cuts.spans().stream().filter(Span::isWide).toList();
    wide = new Overlaps(free.length, cell -> Math.signum(free[cell])).independent(several);
    several.stream().filter(span -> !wide.contains(span)).forEach(implied::add);
    coverFreeCells();
    Overlaps overlaps = new Overlaps(free.length, cell -> free[cell]);
    DMatrixRMaj time = new DMatrixRMaj(wide.size(), wide.size());
    for (int i = 0; i < wide.size(); i++) {
      for (int j = 0; j < wide.size(); j++) {
        time.set(i, j, overlaps.of(wide.get(i), wide.get(j)));
      }
    }
    shared = LinearSolverFactory_DDRM.chol(wide.size());
    if (!wide.isEmpty() && !shared.setA(time)) {
      throw new IllegalStateException("Independent quotes have a positive definite matrix.");
    }
  }

  private void coverFreeCells() {
    @Nullable Span[] byPiece = new Span[cuts.pieces()];
    List<Span> used = new ArrayList<>();
    for (Span own : finest) {
      if (own != null) {
        used.add(own);
      }
    }
    used.addAll(wide);
    for (LoadBlockJson block : STARTS) {
      for (int i = used.size() - 1; i >= 0; i--) {
        Span span = used.get(i);
        if (span.quote().block() == block) {
          Arrays.fill(byPiece, span.first(), span.end(), span);
        }
      }
    }
    for (int i = wide.size() - 1; i >= 0; i--) {
      Span span = wide.get(i);
      cuts.cells(span).filter(cell -> free[cell] > 0).forEach(cell -> finest[cell] = span);
    }
    for (int cell = 0; cell < free.length; cell++) {
      if (finest[cell] == null) {
        free[cell] = 0;
      } else if (free[cell] > 0) {
        start[cell] = byPiece[cell / 2];
      }
    }
  }

  /** Returns the quotes whose averages follow from finer ones, so that they have no effect. */
  List<Span> implied() {
    return implied;
  }

  /** Returns the finest quote over a cell, if there is any. */
  @Nullable Quote finest(int cell) {
    Span span = finest[cell];
    return span == null ? null : span.quote();
  }

  private static double level(Span span) {
    return span.amount().level(span.quote().price());
  }

  /** Returns the level of each cell, and 0 for one that no quote covers. */
  double[] levels() {
    double[] levels = new double[free.length];
    for (int cell = 0; cell < levels.length; cell++) {
      Span span = start[cell];
      levels[cell] = span == null ? 0 : level(span);
    }
    double[] lacking = new double[wide.size()];
    for (int i = 0; i < lacking.length; i++) {
      double level = level(wide.get(i));
      for (int cell : cuts.cells(wide.get(i)).toArray()) {
        lacking[i] += cuts.amount(cell).weight() * (level - levels[cell]);
      }
    }
    double[] shifts = solve(lacking);
    for (int i = 0; i < shifts.length; i++) {
      for (int cell : cuts.cells(wide.get(i)).toArray()) {
        levels[cell] += free[cell] > 0 ? shifts[i] : 0;
      }
    }
    return levels;
  }

  /**
   * Turns derivatives by the cells' levels into derivatives by the quotes, indexed by {@link
   * Quote#point}. It is the transpose of {@link #levels}.
   */
  double[] byQuote(double[] byCell, int points) {
    double[] byShift = new double[wide.size()];
    for (int i = 0; i < byShift.length; i++) {
      Span span = wide.get(i);
      for (int cell = 2 * span.first(); cell < 2 * span.end(); cell++) {
        byShift[i] += free[cell] > 0 && span.covers(cell) ? byCell[cell] : 0;
      }
    }
    double[] byLack = solve(byShift);
    double[] byStart = byCell.clone();
    double[] byQuote = new double[points];
    for (int i = 0; i < byLack.length; i++) {
      Span span = wide.get(i);
      byQuote[span.quote().point()] += byLack[i] * span.amount().length();
      for (int cell = 2 * span.first(); cell < 2 * span.end(); cell++) {
        byStart[cell] -= span.covers(cell) ? byLack[i] * cuts.amount(cell).weight() : 0;
      }
    }
    for (int cell = 0; cell < byStart.length; cell++) {
      Span span = start[cell];
      if (span != null) {
        byQuote[span.quote().point()] += byStart[cell] * span.amount().levelByPrice();
      }
    }
    return byQuote;
  }

  /**
   * Returns the most that the errors of {@link #byQuote} can be, given those of its argument: the
   * sum over the cells of each one's error times the size of its weight.
   */
  double[] errorsByQuote(double[] byCell, int points) {
    double[] errors = new double[points];
    // Free cells under the same quotes have the same weights, so one pass serves them all.
    Map<BitSet, List<Integer>> alike = new LinkedHashMap<>();
    for (int cell = 0; cell < byCell.length; cell++) {
      Span span = start[cell];
      if (span != null && free[cell] > 0) {
        BitSet key = quotesOver(cell);
        key.set(wide.size() + span.quote().point());
        alike.computeIfAbsent(key, over -> new ArrayList<>()).add(cell);
      } else if (span != null) {
        errors[span.quote().point()] += byCell[cell] * span.amount().levelByPrice();
      }
    }
    for (List<Integer> cells : alike.values()) {
      double[] group = new double[byCell.length];
      cells.forEach(cell -> group[cell] = byCell[cell]);
      double[] weighted = byQuote(group, points);
      Arrays.setAll(errors, point -> errors[point] + Math.abs(weighted[point]));
    }
    return errors;
  }

  private BitSet quotesOver(int cell) {
    BitSet over = new BitSet();
    for (int i = 0; i < wide.size(); i++) {
      over.set(i, wide.get(i).covers(cell));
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
