package io.snell.engine.problem;

import io.snell.engine.market.Copies;
import io.snell.engine.market.Dynamics;
import io.snell.engine.product.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The time from one exercise date to the next, cut where a volatility changes or an index is fixed.
 * Stretches with the same dynamics, and not merely the same length, are one object.
 */
public final class Stretch {
  /** Lengths that agree to about nine digits differ only by the rounding of the times. */
  private static final double DISTINCT_LOGARITHMS = 1e9;

  private final List<Dynamics.Piece> pieces;
  private final double length;
  private final double[] fixedAfter;

  private Stretch(List<Dynamics.Piece> pieces, double[] fixedAfter) {
    this.pieces = pieces;
    this.fixedAfter = fixedAfter;
    length = pieces.stream().mapToDouble(Dynamics.Piece::length).sum();
  }

  /** Returns by date the stretch that ends on it. */
  static List<Stretch> all(Dynamics dynamics, Copies copies, Product contract) {
    Map<List<?>, Stretch> known = new HashMap<>();
    List<Stretch> stretches = new ArrayList<>();
    for (int date = 0; date < contract.dates(); date++) {
      double from = contract.periodStart(date);
      double to = contract.times()[date];
      double[] fixings = copies.fixedIn(from, to);
      double[] cuts =
          DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(fixings))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      List<Dynamics.Piece> pieces = new ArrayList<>();
      for (int i = 1; i < cuts.length; i++) {
        pieces.addAll(dynamics.pieces(cuts[i - 1], cuts[i]));
      }
      double[] after = Arrays.stream(fixings).map(fixing -> fixing - from).toArray();
      List<?> key =
          List.of(
              pieces.stream().map(Stretch::rounded).toList(),
              Arrays.stream(after).mapToObj(Stretch::rounded).toList());
      stretches.add(known.computeIfAbsent(key, unused -> new Stretch(pieces, after)));
    }
    return stretches;
  }

  private static Dynamics.Piece rounded(Dynamics.Piece piece) {
    return new Dynamics.Piece(rounded(piece.length()), piece.volatilities());
  }

  private static double rounded(double length) {
    return Math.rint(Math.log(length) * DISTINCT_LOGARITHMS);
  }

  /** Returns the pieces in order of time. */
  List<Dynamics.Piece> pieces() {
    return pieces;
  }

  /** Returns for each of the market's copies the years until it is fixed anew, or else NaN. */
  double[] fixedAfter() {
    return fixedAfter;
  }

  public double length() {
    return length;
  }
}
