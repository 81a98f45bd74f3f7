package io.snell.engine.control;

import java.util.Map;

/**
 * The positions that a product's holder can be in. They give its choices on any number of nodes.
 */
public interface Positions {
  /**
   * About how much work a date is.
   *
   * @param moves from one node
   * @param dualMoves those that the dual recursion tries for one node
   */
  record Size(double nodes, double moves, double dualMoves) {}

  /**
   * Where the holder's best move changes, which guides the fit and never affects a bound's truth.
   *
   * @param coupling how far a unit that is used now displaces one that would be used later, 0 to 1
   * @param horizon the years over which a unit can wait for a better price
   * @param atStrike whether that is at a fixed price, and not at a spread to later prices
   */
  record Boundary(double coupling, double horizon, boolean atStrike) {}

  /** Returns whether a position can lie between two nodes. */
  boolean interpolates();

  /** Returns the choices for a fit. Levels get about so many cells across their range. */
  Choices choices(double cells);

  /** Returns choices whose nodes cover all that can follow a position on a date. */
  Choices ahead(int date, double position, double cells);

  Size size(double cells);

  /** Returns the fewest components with which a fit of low rank is of any use. */
  default int leastRank() {
    return 1;
  }

  /** Returns the share of the nodes that a date has. */
  default double fittedShare(int date) {
    return 1;
  }

  /** Returns about the share of the nodes that a policy can have reached by a date, if less. */
  default double reachedShare(int date) {
    return 1;
  }

  /** Returns about the most units of a leg that the holder can have at stake at once. */
  double units();

  /** Returns how many whole uses the holder can make, if the time of each is of interest. */
  default int countedUses() {
    return 0;
  }

  /** Returns today's nodes that stand for the same product with fewer uses, by their number. */
  default Map<Integer, Integer> smallerHoldings() {
    return Map.of();
  }

  /** Takes the typical years between two dates, and those from the first date to the last. */
  default Boundary boundary(double period, double life) {
    return new Boundary(0, life / 2, true);
  }
}
