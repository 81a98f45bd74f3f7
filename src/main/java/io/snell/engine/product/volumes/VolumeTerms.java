package io.snell.engine.product.volumes;

import static java.util.Objects.requireNonNullElse;

import io.snell.engine.control.Rationing;
import io.snell.engine.market.Market;
import io.snell.engine.math.Checks;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Product;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Terms on a level that can take any real value: a store's inventory, or the volume that a swing
 * has taken. One move is made on each date, and closing level = (1 − loss) · opening level + move.
 *
 * @param initial the opening level on the first date
 * @param capacity the highest level at any time, which may be infinite; the lowest is 0
 * @param leastMove what must be added on every date; where it is positive nothing can be removed
 * @param limits by date
 * @param holdingCost paid on each date for each unit of the closing level
 */
public record VolumeTerms(
    double initial,
    double capacity,
    double loss,
    double leastMove,
    Ratchets ratchets,
    Flow rise,
    Flow fall,
    List<Limits> limits,
    End end,
    double holdingCost)
    implements Contract.Terms {

  /** What one unit of a move in one direction pays: so many payoffs, less a fee. */
  public record Flow(double payoffs, double fee) {
    /** A swing's take, which pays the payoff. */
    public static final Flow TAKE = new Flow(1, 0);

    public static Flow injection(double efficiency, double cost) {
      return new Flow(-1 / efficiency, cost);
    }

    public static Flow withdrawal(double efficiency, double cost) {
      return new Flow(efficiency, cost);
    }
  }

  /**
   * One date's limits on the closing level, and its caps on the rates. Any may be infinite. Its
   * ratchets and fees, where it has any, replace the usual ones.
   */
  public record Limits(
      double lowest,
      double highest,
      double mostRise,
      double mostFall,
      @Nullable Ratchets ratchets,
      @Nullable Double riseFee,
      @Nullable Double fallFee) {
    public Limits(double lowest, double highest, double mostRise, double mostFall) {
      this(lowest, highest, mostRise, mostFall, null, null, null);
    }

    public static final Limits NONE = between(0, Double.POSITIVE_INFINITY);

    /**
     * Returns the tighter of each limit, and a later entry's ratchets and fees where it has any.
     */
    public Limits and(Limits later) {
      return new Limits(
          Math.max(lowest, later.lowest),
          Math.min(highest, later.highest),
          Math.min(mostRise, later.mostRise),
          Math.min(mostFall, later.mostFall),
          later.ratchets == null ? ratchets : later.ratchets,
          later.riseFee == null ? riseFee : later.riseFee,
          later.fallFee == null ? fallFee : later.fallFee);
    }

    public static Limits between(double lowest, double highest) {
      return new Limits(lowest, highest, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * What the last closing level is worth.
   *
   * @param soldAtMarket whether each unit also earns the last payoff
   * @param penalty the cost of each unit by which the level falls short of {@code target}
   */
  public record End(double valuePerUnit, boolean soldAtMarket, double target, double penalty) {
    public static final End WORTHLESS = new End(0, false, 0, 0);
  }

  public VolumeTerms {
    Checks.notNegative("the first level", initial);
    Checks.that(capacity >= initial, "the first level must not exceed the capacity");
    Checks.that(loss >= 0 && loss < 1, "the loss must be at least 0 and below 1");
    Checks.notNegative("the least move", leastMove);
    Checks.that(
        Arrays.stream(ratchets.rises()).allMatch(rate -> rate >= leastMove)
            && limits.stream().allMatch(date -> date.mostRise() >= leastMove),
        "the least move must not exceed the largest");
  }

  /** Returns the terms of a swing by volume, whose level is the volume taken so far. */
  public static VolumeTerms swing(
      double taken,
      double maxTotal,
      double minPerDate,
      double maxPerDate,
      List<Limits> limits,
      End end) {
    Ratchets rates = Ratchets.constant(maxPerDate, 0);
    return new VolumeTerms(
        taken, maxTotal, 0, minPerDate, rates, Flow.TAKE, Flow.TAKE, limits, end, 0);
  }

  public int dates() {
    return limits.size();
  }

  /** Returns whether a rise earns the payoff, as a swing's take does. A store's rise pays it. */
  public boolean earnsByRising() {
    return rise.payoffs() > 0;
  }

  @Override
  public Levels positions(Contract contract, Market market, Product.Rivalry rivalry) {
    double[] fees = market.rates().discounted(contract.quantity(), contract.times());
    return new Levels(this, contract.leg(market), fees, rivalry.opposed(), Rationing.NONE);
  }

  /** Returns the most by which a full rate differs from the smallest move, at any level. */
  public double fastestMove() {
    return Math.max(fastestRise() - leastMove, fastestFall());
  }

  public double fastestRise() {
    return allRatchets().stream()
        .flatMapToDouble(rates -> Arrays.stream(rates.rises()))
        .max()
        .orElseThrow();
  }

  double fastestFall() {
    return allRatchets().stream()
        .flatMapToDouble(rates -> Arrays.stream(rates.falls()))
        .max()
        .orElseThrow();
  }

  /** Returns each set of ratchets that some date has. */
  List<Ratchets> allRatchets() {
    return IntStream.range(0, dates()).mapToObj(this::ratchets).distinct().toList();
  }

  Ratchets ratchets(int date) {
    return requireNonNullElse(limits.get(date).ratchets(), ratchets);
  }

  /** Returns the fee on a date for each unit of a rise, or else of a fall. */
  double fee(int date, boolean rises) {
    Double own = rises ? limits.get(date).riseFee() : limits.get(date).fallFee();
    return own != null ? own : rises ? rise.fee() : fall.fee();
  }

  /** Returns the opening level on a date after only the least moves, and with no loss. */
  double idle(int date) {
    return initial + date * leastMove;
  }

  /** Returns the closing level if no move is made. */
  public double held(double opening) {
    return (1 - loss) * opening;
  }

  /** Returns the highest closing level that the rates allow, whatever the limits on the level. */
  public double highestFrom(int date, double opening) {
    return held(opening) + Math.min(ratchets(date).rise(opening), limits.get(date).mostRise());
  }

  /** Returns the lowest closing level that the rates allow, whatever the limits on the level. */
  public double lowestFrom(int date, double opening) {
    return held(opening)
        + (leastMove > 0
            ? leastMove
            : -Math.min(ratchets(date).fall(opening), limits.get(date).mostFall()));
  }

  /**
   * Returns two opening levels and, between them in rising order, those at which a rate bends: the
   * ratchets, and where they cross the date's caps.
   */
  double[] corners(int date, double from, double to) {
    Ratchets rates = ratchets(date);
    double[] levels = rates.levels();
    if (levels.length == 1) {
      return new double[] {from, to};
    }
    DoubleStream.Builder bends = DoubleStream.builder();
    for (int i = 0; i < levels.length; i++) {
      bends.add(levels[i]);
      if (i > 0) {
        addCrossing(bends, i, levels, rates.rises(), limits.get(date).mostRise());
        addCrossing(bends, i, levels, rates.falls(), limits.get(date).mostFall());
      }
    }
    DoubleStream inside = bends.build().filter(level -> level > from && level < to);
    return DoubleStream.concat(inside, DoubleStream.of(from, to)).sorted().toArray();
  }

  private static void addCrossing(
      DoubleStream.Builder bends, int i, double[] levels, double[] rates, double cap) {
    double share = (cap - rates[i - 1]) / (rates[i] - rates[i - 1]);
    if (share > 0 && share < 1) {
      bends.add(levels[i - 1] + share * (levels[i] - levels[i - 1]));
    }
  }
}
