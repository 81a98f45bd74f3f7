package io.snell.engine.product;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * An amount that depends on a date's prices, in today's money.
 *
 * <p>Rival models are left out only on what all of a product's legs declare, so a false declaration
 * gives false bounds. A declaration is about the cash that any move earns on the leg, and so about
 * the sign of its multiple too. By default nothing is declared.
 */
public interface Leg {
  /** Whether something can rise, and whether it can fall. */
  record Ways(boolean up, boolean down) {
    public static final Ways NEITHER = new Ways(false, false);
    public static final Ways BOTH = new Ways(true, true);

    public static Ways of(double change) {
      return new Ways(change > 0, change < 0);
    }

    public Ways or(Ways other) {
      return new Ways(up || other.up, down || other.down);
    }

    public Ways times(Ways other) {
      return new Ways(
          (up && other.up) || (down && other.down), (up && other.down) || (down && other.up));
    }
  }

  /** What holds for the cash on every date. */
  enum Curvature {
    UNKNOWN,
    /** It rises, and is convex in the factors. */
    CONVEX_RISING,
    /** It falls, and is convex in the only price. */
    CONVEX_FALLING
  }

  double value(int date, double[] prices);

  /** Writes the derivative of the value by each price. */
  void gradient(int date, double[] prices, double[] gradient);

  /** Returns about what the value gains if a price rises by 1 where it counts in full. */
  double weight(int date);

  /** Returns about the most that it moves if any one price moves by its given size. */
  default double exposure(int date, double[] sizes) {
    return weight(date) * Arrays.stream(sizes).max().orElseThrow();
  }

  /** Returns, for each of so many prices, how its rise can move the cash. */
  default List<Ways> ways(int date, int prices) {
    return Collections.nCopies(prices, Ways.BOTH);
  }

  default Curvature curvature() {
    return Curvature.UNKNOWN;
  }

  /** Returns the payoff, if the value is the weight times a payoff of the product's underlying. */
  default Optional<Payoff> asPayoff() {
    return Optional.empty();
  }
}
