package io.snell.engine.fit.grid.layout;

import io.snell.engine.market.Copies;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a grid a coordinate for a month-ahead index: the one sum of its copies that moves it. A
 * second one holds the next month's, if dates come between that fixing and the month. The first
 * coordinate becomes the price less the index, and slow ones become their moves since the fixing.
 */
final class IndexAxes {
  /** A typical date lies so many years after its fixing. */
  private static final double TYPICAL_AGE = 16.0 / 365;

  /** A coordinate that the index explains less of than this keeps its cheaper filters. */
  private static final double SLIGHT = 0.3;

  private record Key(Projection plain, int month) {}

  private final PreparedProblem prepared;
  private final MonthAheadIndex index;
  private final Copies copies;
  private final double unit;

  private IndexAxes(PreparedProblem prepared) {
    this.prepared = prepared;
    index = prepared.market().index().orElseThrow();
    copies = prepared.market().copies();
    unit = prepared.lead().unit(prepared.assets() - 1);
  }

  /** Returns how many coordinates a problem's index takes. */
  static int count(PreparedProblem prepared) {
    Copies copies = prepared.market().copies();
    return copies.count() == 0 ? 0 : copies.banks();
  }

  /** Adds them to projections by date, before the coordinates of spikes. */
  static List<Projection> added(PreparedProblem prepared, List<Projection> plain) {
    if (count(prepared) == 0) {
      return plain;
    }
    IndexAxes axes = new IndexAxes(prepared);
    Map<Key, Projection> known = new HashMap<>();
    List<Projection> projections = new ArrayList<>();
    for (double time : prepared.product().times()) {
      Key key = new Key(plain.get(projections.size()), axes.index.month(time));
      projections.add(known.computeIfAbsent(key, axes::with));
    }
    return projections;
  }

  private Projection with(Key key) {
    Projection plain = key.plain();
    int place = plain.diffusing().length;
    List<double[]> rows = new ArrayList<>();
    List<double[]> columns = new ArrayList<>(List.of(Matrices.transposed(plain.lift())));
    double[] row = scaled(index.tangent(key.month()), unit);
    double[] column = scaled(index.typical(key.month()), 1 / unit);
    for (int a = 0; a < plain.dimension(); a++) {
      double part = a == 0 ? 1 : a < place ? -explained(plain.matrix()[a], row) : 0;
      part = index.isKnown(key.month()) ? 0 : part;
      rows.add(plain.matrix()[a].clone());
      Lanes.add(rows.get(a), part, row, row.length);
      Lanes.add(column, -part, columns.get(a), column.length);
    }
    rows.add(place, row);
    columns.add(place, column);
    if (copies.banks() > 1) {
      int next = key.month() + (key.month() + 1 < index.months() ? 1 : -1);
      rows.add(place + 1, scaled(index.tangent(next), unit));
      columns.add(place + 1, scaled(index.typical(next), 1 / unit));
    }
    return new Projection(
        rows.toArray(double[][]::new),
        Matrices.transposed(columns.toArray(double[][]::new)),
        plain.kinked(),
        plain.spikes(),
        plain.merges());
  }

  /** Returns the slope of a coordinate's regression on that of the index. */
  private double explained(double[] coordinate, double[] ofIndex) {
    double[][] spread = prepared.model().covariance(prepared.maturity());
    double[] fixed = copies.folded(ofIndex);
    double[] withIndex = Matrices.times(spread, fixed);
    double variance = Matrices.dot(withIndex, fixed);
    double shared =
        Matrices.dot(Matrices.scaled(coordinate, prepared.model().decay(TYPICAL_AGE)), withIndex);
    double own = Matrices.dot(coordinate, Matrices.times(spread, coordinate));
    return shared * shared > SLIGHT * own * variance ? shared / variance : 0;
  }

  private static double[] scaled(double[] vector, double factor) {
    return Arrays.stream(vector).map(entry -> factor * entry).toArray();
  }
}
