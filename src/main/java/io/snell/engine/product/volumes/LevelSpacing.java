package io.snell.engine.product.volumes;

import io.snell.engine.control.UseLimit;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How far apart the nodes over a {@link VolumeTerms}'s levels should be.
 *
 * <p>A move that ends between two nodes blurs the value a little, and over hundreds of dates that
 * adds up. So cells are not much wider than a move, and where they can they divide it.
 */
final class LevelSpacing {
  /** A range that takes more moves than this to cross gets cells in proportion to the move. */
  private static final double MOST_MOVES_ACROSS = 48;

  /** For the sake of small moves, there may be up to this many times the cells asked for. */
  private static final double MOST_FOR_SMALL_MOVES = 12;

  /** The whole lattice of the terms is used if it has at most this many times the cells wanted. */
  private static final double MOST_FOR_LATTICE = 2;

  /** Euclid's algorithm stops at a remainder of this many times the rounding of a level. */
  private static final double NO_REMAINDER = 100;

  /**
   * The layout for some number of cells.
   *
   * @param cell the distance between the points of the lattice
   * @param kinks the most nodes that go to kinks of the value; 0 if they all lie on the lattice
   * @param nodes about how many nodes the widest date gets
   */
  record Layout(double cell, int kinks, double nodes) {}

  private final double span;
  private final double slack;
  private final double slower;
  private final double faster;
  private final boolean constant;
  private final boolean oneWay;
  private final double unit;

  LevelSpacing(VolumeTerms storage, FeasibleLevels reach, List<UseLimit> uses) {
    span = reach.widest() > 0 ? reach.widest() : 1;
    slack = reach.slack();
    double rise = storage.fastestRise() - storage.leastMove();
    double fall = storage.fastestFall();
    oneWay = Math.min(rise, fall) == 0 && storage.loss() == 0;
    faster = Math.max(rise, fall) > 0 ? Math.min(Math.max(rise, fall), span) : span;
    slower = Math.min(rise, fall) > 0 ? Math.min(Math.min(rise, fall), span) : faster;
    constant = storage.allRatchets().stream().allMatch(rates -> rates.levels().length == 1);
    unit = constant && storage.loss() == 0 ? unit(storage, reach, uses) : 0;
  }

  /** Returns the largest unit of which all rates and limits are multiples, or 0 if none is. */
  private double unit(VolumeTerms storage, FeasibleLevels reach, List<UseLimit> uses) {
    DoubleStream.Builder amounts = DoubleStream.builder();
    uses.forEach(limit -> amounts.add(limit.most()).add(limit.first()));
    for (int date = 0; date < storage.dates(); date++) {
      amounts.add(storage.highestFrom(date, 0) - storage.leastMove());
      amounts.add(storage.lowestFrom(date, 0) - storage.leastMove());
      LevelSet closing = reach.reachable()[date + 1];
      amounts.add(closing.low() - storage.idle(date + 1));
      amounts.add(closing.high() - storage.idle(date + 1));
    }
    if (storage.end().penalty() > 0) {
      amounts.add(storage.end().target() - storage.idle(storage.dates()));
    }
    return amounts.build().map(Math::abs).reduce(0, this::commonDivisor);
  }

  private double commonDivisor(double a, double b) {
    double divisor = a;
    for (double rest = b; rest > NO_REMAINDER * slack; ) {
      double next = Math.abs(Math.IEEEremainder(divisor, rest));
      divisor = rest;
      rest = next;
    }
    // Remainders gather rounding, so the divisor is taken afresh from the larger number.
    double larger = Math.max(a, b);
    return divisor > 0 ? larger / Math.rint(larger / divisor) : 0;
  }

  /** Returns the share of the range that the slower full-rate move covers. */
  double pace() {
    return slower / span;
  }

  /** Returns about how many moves a node has in a layout. */
  double moves(Layout layout) {
    return 2.5 + layout.nodes() * Math.min((oneWay ? faster : faster + slower) / span, 1);
  }

  /**
   * Returns the layout for about so many cells across the range.
   *
   * @param split whether to go finer than a lattice on which every move ends
   */
  Layout layout(double cells, boolean split) {
    double across = Math.min(span, MOST_MOVES_ACROSS * slower);
    double wanted = Math.max(across, span / MOST_FOR_SMALL_MOVES) / cells;
    if (unit * MOST_FOR_LATTICE >= wanted) {
      double cell = split ? unit / Math.max(Math.round(unit / wanted), 1) : unit;
      return new Layout(cell, 0, 1 + span / cell);
    }
    boolean tracked = slower * MOST_FOR_SMALL_MOVES * cells >= span;
    double cell = constant && tracked ? dividing(wanted, split) : wanted;
    // A contract that only takes has few kinds of kink, and with all of them it needs no lift.
    double kinks = tracked ? (oneWay ? 4 : 1) * span / slower + cells : 0;
    double expected = oneWay && tracked ? 1.5 * span / slower : 0.7 * kinks;
    return new Layout(cell, (int) kinks, 2 + 0.7 * span / cell + expected);
  }

  /** Returns a cell near the wanted one that divides the slower move, and nearly the faster. */
  private double dividing(double wanted, boolean split) {
    if (oneWay && !split) {
      return slower;
    }
    long fewest = Math.max(Math.round(slower / wanted), 1);
    double best = slower / fewest;
    for (long parts = fewest + 1; parts <= fewest + Math.min(fewest / 3, 16); parts++) {
      best = blur(slower / parts) < blur(best) / 2 ? slower / parts : best;
    }
    return best;
  }

  /** Returns the variance that interpolating the end of the faster move adds to the level. */
  private double blur(double cell) {
    double past = faster % cell;
    return past * (cell - past) + slack * cell;
  }
}
