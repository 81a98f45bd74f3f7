package io.snell.engine.fit.basis;

import java.util.Arrays;

/** Functions of one variable, u = weights · coordinates. At most four are nonzero at any point. */
public sealed interface Axis {

  double[] weights();

  /** Returns the number of functions. */
  int size();

  /** Returns how many neighbouring functions can be nonzero at a point. */
  int span();

  /** Returns the start of the range that was fitted. */
  double low();

  /** Returns the end of the range that was fitted. */
  double high();

  /** Writes the values at u of {@link #span} functions, and returns the first one's index. */
  int evaluate(double u, double[] values);

  /** An axis whose coefficients are the values at the peaks of its functions. */
  sealed interface Nodal extends Axis permits Hats, Polynomials {
    /** Returns the rising values of u at which one function is 1 and the others are 0. */
    double[] peaks();

    /** The functions are pieces of polynomials in exp(growth · u), or in u if this is 0. */
    double growth();
  }

  /**
   * Cubic B-splines on equal cells; functions i to i + 3 cover cell i. At a distance d beyond
   * either end a spline continues as its value plus its slope times (exp(growth · d) − 1) / growth,
   * which is a straight line if growth is 0, and linear in the price if u is a log price and growth
   * is 1.
   */
  record Cubic(double[] weights, double low, double cellWidth, int cells, double growth)
      implements Axis {
    @Override
    public int size() {
      return cells + 3;
    }

    @Override
    public int span() {
      return 4;
    }

    @Override
    public double high() {
      return low + cells * cellWidth;
    }

    @Override
    public int evaluate(double u, double[] values) {
      double position = (u - low) / cellWidth;
      double inside = Math.max(0, Math.min(position, cells));
      int cell = Math.min((int) inside, cells - 1);
      double t = inside - cell;
      double s = 1 - t;
      double beyond = position == inside ? 0 : stretch(position - inside);
      values[0] = s * s * (s / 6 - beyond / 2);
      values[1] = 2.0 / 3 + t * t * (t / 2 - 1) + beyond * t * (1.5 * t - 2);
      values[2] = 2.0 / 3 + s * s * (s / 2 - 1) - beyond * s * (1.5 * s - 2);
      values[3] = t * t * (t / 6 + beyond / 2);
      return cell;
    }

    /** Returns the multiplier of the slope per cell at a signed number of cells beyond an end. */
    public double stretch(double cellsBeyond) {
      double rate = growth * cellWidth;
      return rate == 0 ? cellsBeyond : Math.expm1(rate * cellsBeyond) / rate;
    }
  }

  /**
   * Hat functions, one peaking at each of two or more rising knots, extended linearly.
   *
   * @param growth unless 0, the knots and the straight lines are in ±exp(growth · u), whichever
   *     rises, and not in u. Only a fit under way has such hats; a stored one has plain hats over
   *     that coordinate.
   */
  record Hats(double[] weights, double[] knots, double growth) implements Nodal {
    public Hats(double[] weights, double[] knots) {
      this(weights, knots, 0);
    }

    /** Returns the hats that peak at given values of u. */
    public static Hats peakingAt(double[] weights, double[] peaks, double growth) {
      return new Hats(weights, Arrays.stream(peaks).map(u -> curved(u, growth)).toArray(), growth);
    }

    private static double curved(double u, double growth) {
      return growth == 0 ? u : Math.copySign(Math.exp(growth * u), growth);
    }

    @Override
    public double[] peaks() {
      return growth == 0
          ? knots
          : Arrays.stream(knots).map(knot -> Math.log(Math.abs(knot)) / growth).toArray();
    }

    @Override
    public int size() {
      return knots.length;
    }

    @Override
    public int span() {
      return 2;
    }

    @Override
    public double low() {
      return knots[0];
    }

    @Override
    public double high() {
      return knots[knots.length - 1];
    }

    @Override
    public int evaluate(double point, double[] values) {
      double u = curved(point, growth);
      int found = u < knots[1] ? 0 : Arrays.binarySearch(knots, u);
      int cell = Math.min(found >= 0 ? found : -found - 2, knots.length - 2);
      values[1] = (u - knots[cell]) / (knots[cell + 1] - knots[cell]);
      values[0] = 1 - values[1];
      return cell;
    }
  }
}
