package io.snell.engine.market;

import java.util.Arrays;

/** How several prices become the payoff's one argument. */
public final class Underlying {
  /** The ways to combine prices. */
  public enum Kind {
    /** The first price. */
    SINGLE,
    MAX,
    MIN,
    AVERAGE,
    GEOMETRIC,
    /** The first price less the second. */
    SPREAD,
    /** A constant plus any multiple of each price. */
    LINEAR
  }

  public static final Underlying SINGLE = new Underlying(Kind.SINGLE, 0, 1);
  public static final Underlying MAX = new Underlying(Kind.MAX, 0);
  public static final Underlying MIN = new Underlying(Kind.MIN, 0);
  public static final Underlying AVERAGE = new Underlying(Kind.AVERAGE, 0);
  public static final Underlying GEOMETRIC = new Underlying(Kind.GEOMETRIC, 0);
  public static final Underlying SPREAD = new Underlying(Kind.SPREAD, 0, 1, -1);

  private final Kind kind;
  private final double constant;

  /** Of the leading prices, if it is linear in them. */
  private final double[] multiples;

  private Underlying(Kind kind, double constant, double... multiples) {
    this.kind = kind;
    this.constant = constant;
    this.multiples = multiples;
  }

  public static Underlying linear(double constant, double[] multiples) {
    return new Underlying(Kind.LINEAR, constant, multiples);
  }

  public Kind kind() {
    return kind;
  }

  public double constant() {
    return constant;
  }

  /** Returns a price's multiple; where the combination is not linear, 1 for its sign. */
  public double multiple(int price) {
    return multiples.length == 0 ? 1 : price < multiples.length ? multiples[price] : 0;
  }

  public double of(double[] prices) {
    if (kind == Kind.SINGLE) {
      return prices[0];
    } else if (kind == Kind.MAX || kind == Kind.MIN) {
      return prices[extreme(prices)];
    }
    double sum = constant;
    if (multiples.length > 0) {
      for (int i = 0; i < multiples.length; i++) {
        sum += multiples[i] * prices[i];
      }
      return sum;
    }
    for (double price : prices) {
      sum += kind == Kind.AVERAGE ? price : Math.log(price);
    }
    return kind == Kind.AVERAGE ? sum / prices.length : Math.exp(sum / prices.length);
  }

  /** Writes the derivative of {@link #of} by each price. */
  public void gradient(double[] prices, double[] gradient) {
    Arrays.fill(gradient, 0);
    switch (kind) {
      case SINGLE, SPREAD, LINEAR -> System.arraycopy(multiples, 0, gradient, 0, multiples.length);
      case MAX, MIN -> gradient[extreme(prices)] = 1;
      case AVERAGE -> Arrays.fill(gradient, 1.0 / prices.length);
      case GEOMETRIC -> {
        double share = of(prices) / prices.length;
        Arrays.setAll(gradient, i -> share / prices[i]);
      }
    }
  }

  private int extreme(double[] prices) {
    int best = 0;
    for (int i = 1; i < prices.length; i++) {
      if (kind == Kind.MAX ? prices[i] > prices[best] : prices[i] < prices[best]) {
        best = i;
      }
    }
    return best;
  }

  @Override
  public String toString() {
    return kind.name();
  }
}
