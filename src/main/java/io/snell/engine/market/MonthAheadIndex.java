package io.snell.engine.market;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a price's forwards over a month, as they stood at a fixing before it. It is a
 * function of the {@link Copies}, and each month is one of the market's quotes.
 *
 * <p>On the log scale it is a sum of exponentials, which {@link #at} gives exactly. Its level and
 * weights are then those of its logarithm's tangent where the copies are 0.
 */
public final class MonthAheadIndex implements Price {
  /**
   * One month that has an exercise date.
   *
   * @param deliveries the rising times whose forwards are averaged; the first is the month's start
   * @param known the index, if it was fixed before today
   */
  public record Month(double fixing, double[] deliveries, @Nullable Double known) {}

  /**
   * What an index is of.
   *
   * @param overlaps whether some exercise date still needs one month's index after the next is
   *     fixed
   */
  public record Terms(int price, List<Month> months, boolean overlaps) {
    Copies copies(int first, int[] sources) {
      double[] fixings = months.stream().mapToDouble(Month::fixing).toArray();
      return new Copies(first, sources, overlaps ? 2 : 1, fixings);
    }
  }

  /**
   * One month's index.
   *
   * @param parts by delivery, its share of the index when the copies are 0
   * @param kept by delivery and copy, the copy's weight in that forward
   * @param tangent by factor, the mean of those weights
   * @param weights the tangent, or zeros if the index is known
   * @param typical by factor, the likeliest copies that lift the tangent by 1
   */
  private record Sum(
      double[] parts,
      double[][] kept,
      double[] tangent,
      double[] weights,
      double[] typical,
      double level,
      double forward) {}

  /** The copies for a given index are found to rounding in this many steps. */
  private static final int STEPS = 8;

  private final Terms terms;
  private final Price source;
  private final Copies copies;
  private final int firstQuote;
  private final double[] none;
  private final double[] starts;
  private final Sum[] sums;

  MonthAheadIndex(Terms terms, Price source, Copies copies, int firstQuote, Dynamics dynamics) {
    this.terms = terms;
    this.source = source;
    this.copies = copies;
    this.firstQuote = firstQuote;
    none = new double[dynamics.unit().factors()];
    starts = terms.months().stream().mapToDouble(month -> month.deliveries()[0]).toArray();
    sums = IntStream.range(0, starts.length).mapToObj(m -> sum(m, dynamics)).toArray(Sum[]::new);
  }

  private Sum sum(int number, Dynamics dynamics) {
    Month month = terms.months().get(number);
    Double known = month.known();
    double[] times = month.deliveries();
    int bank = copies.bankOf(number);
    double[] parts = new double[times.length];
    double[][] kept = new double[times.length][];
    for (int d = 0; d < times.length; d++) {
      double[] all =
          Matrices.scaled(
              source.weights(times[d]), dynamics.unit().decay(times[d] - month.fixing()));
      kept[d] = Arrays.stream(copies.sources()).mapToDouble(factor -> all[factor]).toArray();
      double atZero =
          known != null ? known : source.forwardGiven(dynamics, month.fixing(), none, times[d]);
      parts[d] = atZero / times.length;
    }
    double total = Arrays.stream(parts).sum();
    double[] tangent = none.clone();
    double[] typical = none.clone();
    double[][] spread = dynamics.average(starts[starts.length - 1]).covarianceWithJumps(0.5);
    for (int copy = 0; copy < copies.sources().length; copy++) {
      for (int d = 0; d < times.length; d++) {
        tangent[bank + copy] +=
            kept[d][copy] * (scale() == Scale.LOG ? parts[d] / total : 1.0 / times.length);
      }
      int factor = copies.source(copy);
      typical[bank + copy] = tangent[bank + copy] * (spread[factor][factor] + 1e-12);
    }
    double lift = Matrices.dot(tangent, typical);
    Lanes.set(typical, lift > 1e-200 ? 1 / lift : 0, typical, typical.length);
    return new Sum(
        parts,
        kept,
        tangent,
        known == null ? tangent : none,
        typical,
        scale().fromPrice(known == null ? total : known),
        known == null ? Arrays.stream(times).map(source::forward).sum() / times.length : known);
  }

  /** Returns the place among the market's prices of the one that it follows. */
  public int of() {
    return terms.price();
  }

  /** Returns the number of the month that a time falls in. */
  public int month(double time) {
    return Timeline.indexAt(starts, time);
  }

  public int months() {
    return sums.length;
  }

  public boolean isKnown(int month) {
    return terms.months().get(month).known() != null;
  }

  /** Returns by factor the weights of a month's copies, as if its index were still to be fixed. */
  public double[] tangent(int month) {
    return sums[month].tangent();
  }

  /** Returns by factor the likeliest copies whose sum with those weights is 1. */
  public double[] typical(int month) {
    return sums[month].typical();
  }

  @Override
  public Scale scale() {
    return source.scale();
  }

  @Override
  public double level(double time) {
    return sums[month(time)].level();
  }

  @Override
  public double[] weights() {
    return none;
  }

  @Override
  public double[] weights(double time) {
    return sums[month(time)].weights();
  }

  @Override
  public double at(double time, double[] factors) {
    int month = month(time);
    Sum sum = sums[month];
    if (isKnown(month)) {
      return sum.forward();
    } else if (scale() != Scale.LOG) {
      return sum.level() + Matrices.dot(sum.weights(), factors);
    }
    int bank = copies.bankOf(month);
    double[] held = Arrays.copyOfRange(factors, bank, bank + copies.sources().length);
    double index = 0;
    for (int d = 0; d < sum.parts().length; d++) {
      index += sum.parts()[d] * Math.exp(Matrices.dot(sum.kept()[d], held));
    }
    return index;
  }

  /** Returns the index at the typical copies that lift its tangent by an amount. */
  public double atLift(double time, double lift) {
    double[] factors = none.clone();
    Lanes.set(factors, lift, typical(month(time)), factors.length);
    return at(time, factors);
  }

  /** Returns about the lift that gives an index, or 0 if no factor moves it. */
  public double liftTo(double time, double index) {
    int month = month(time);
    boolean moves = !isKnown(month) && Matrices.dot(tangent(month), typical(month)) > 0;
    double lift = 0;
    for (int step = 0; moves && step < STEPS; step++) {
      lift += scale().fromPrice(index) - scale().fromPrice(atLift(time, lift));
    }
    return lift;
  }

  /**
   * Adds copies to the other factors: those of the month that give a lift, and for any next month
   * the factors as they stand.
   */
  public double[] withCopies(double time, double[] factors, double lift) {
    double[] all = Arrays.copyOf(factors, none.length);
    for (int copy = 0; copy < copies.count(); copy++) {
      all[copies.first() + copy] = factors[copies.source(copy)];
    }
    int month = month(time);
    for (int i = copies.bankOf(month); i < copies.bankOf(month) + copies.sources().length; i++) {
      all[i] = lift * typical(month)[i];
    }
    return all;
  }

  @Override
  public double forward(double time) {
    return sums[month(time)].forward();
  }

  /** A fixing at the very time is still to be copied. */
  @Override
  public double forwardGiven(Dynamics dynamics, double now, double[] factors, double time) {
    Month month = terms.months().get(month(time));
    return month.fixing() < now
        ? at(time, factors)
        : Arrays.stream(month.deliveries())
            .map(delivery -> source.forwardGiven(dynamics, now, factors, delivery))
            .average()
            .orElseThrow();
  }

  @Override
  public int quoteAt(double time) {
    return firstQuote + month(time);
  }

  @Override
  public double levelByQuote(double time) {
    return scale() == Scale.LOG ? 1 / forward(time) : 1;
  }

  /** Passes each month's amount on to the quotes that it is the mean of, and drops the months. */
  public double[] folded(double[] byQuote) {
    double[] result = Arrays.copyOf(byQuote, firstQuote);
    for (int month = 0; month < sums.length; month++) {
      double[] times = isKnown(month) ? new double[0] : terms.months().get(month).deliveries();
      for (double time : times) {
        double slope =
            source.levelByQuote(time) * (scale() == Scale.LOG ? source.forward(time) : 1);
        result[source.quoteAt(time)] += byQuote[firstQuote + month] * slope / times.length;
      }
    }
    return result;
  }
}
