package io.snell.engine.problem;

import io.snell.engine.market.Dynamics;
import io.snell.engine.product.Product;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The time from one exercise date to the next, cut where a volatility changes. Stretches with the
 * same dynamics, and not merely the same length, are one object.
 */
public final class Stretch {
  /** Lengths that agree to about nine digits differ only by the rounding of the times. */
  private static final double DISTINCT_LOGARITHMS = 1e9;

  private final List<Dynamics.Piece> pieces;
  private final double length;

  private Stretch(List<Dynamics.Piece> pieces) {
    this.pieces = pieces;
    length = pieces.stream().mapToDouble(Dynamics.Piece::length).sum();
  }

  /** Returns by date the stretch that ends on it. */
  static List<Stretch> all(Dynamics dynamics, Product contract) {
    Map<List<Dynamics.Piece>, Stretch> known = new HashMap<>();
    List<Stretch> stretches = new ArrayList<>();
    for (int date = 0; date < contract.dates(); date++) {
      List<Dynamics.Piece> pieces =
          dynamics.pieces(contract.periodStart(date), contract.times()[date]);
      List<Dynamics.Piece> key = pieces.stream().map(Stretch::rounded).toList();
      stretches.add(known.computeIfAbsent(key, unused -> new Stretch(pieces)));
    }
    return stretches;
  }

  private static Dynamics.Piece rounded(Dynamics.Piece piece) {
    return new Dynamics.Piece(
        Math.rint(Math.log(piece.length()) * DISTINCT_LOGARITHMS), piece.volatilities());
  }

  /** Returns the pieces in order of time. */
  List<Dynamics.Piece> pieces() {
    return pieces;
  }

  public double length() {
    return length;
  }
}
