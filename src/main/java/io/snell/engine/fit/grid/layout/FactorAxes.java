package io.snell.engine.fit.grid.layout;

import io.snell.engine.control.Positions;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Forwards;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The grid's coordinates for prices that are driven by several factors. Each factor is measured by
 * how far it moves the {@link Lead}, which is called the price here.
 *
 * <p>One price's factors of equal speed and season act as one group, exactly. If too many groups
 * remain, those whose sum hides the least are merged, which widens the bounds but leaves them true.
 * Each group but the noisiest leads a coordinate, with spikes last. Where there are many, a
 * coordinate also takes in the later groups that act much as its own does.
 *
 * <p>The first coordinate has the finest cells, so it is laid across the exercise boundary. An
 * option is exercised when the price passes a threshold, and then that coordinate is the price. A
 * store acts when the price differs from later prices, so a slow factor, which moves both, hardly
 * moves its boundary. The first coordinate weighs each group by its effect on that difference.
 */
final class FactorAxes {
  /** Each coordinate multiplies the work on a path by up to 4, and each spike's the fit's by 10. */
  private static final int MOST_COORDINATES = 6;

  private static final int MOST_DIFFUSING = 5;
  private static final int MOST_SPIKES = 2;

  /**
   * Options are exercised in spikes, so hiding one costs this many times what its variance says.
   */
  private static final double SPIKE_LOSS = 10;

  /** A weight this close to 0 or 1 is rounded to it. Weights of 0 make the filters cheaper. */
  private static final double SNAP = 0.15;

  /** Spikes are brief if fewer than this many, on average, have come and not yet decayed. */
  private static final double BRIEF = 0.3;

  /** They are large if one in forty exceeds so many standard deviations of a period's noise. */
  private static final double LARGE = 4;

  /** Later prices are averaged over this many dates, spread over the time that a unit can wait. */
  private static final int LATER_DATES = 16;

  /** Two prices' factors never act quite alike, because the cash is not linear in their sum. */
  private static final double APART_BY_PRICE = 0.02;

  private final PreparedProblem prepared;

  /** By factor, the price that it moves or -1, and what a unit of it counts for. */
  private final int[] owners;

  private final double[] units;
  private final double[] speeds;
  private final double[][] noise;

  /** By factor, its variance at maturity, jumps included. */
  private final double[] spreads;

  private final double period;
  private final Positions.Boundary boundary;

  /** The group without a season whose noise moves the boundary most comes first. */
  private final List<List<Integer>> groups = new ArrayList<>();

  /** By coordinate and group, its weight; those of the first coordinate change with the date. */
  private final double[][] sums;

  private boolean merges;

  FactorAxes(PreparedProblem prepared) {
    this.prepared = prepared;
    speeds = prepared.model().meanReversion();
    owners = IntStream.range(0, speeds.length).map(prepared.market()::priceOf).toArray();
    units = Arrays.stream(owners).mapToDouble(prepared.lead()::unit).toArray();
    period = Period.averageLength(prepared);
    boundary = prepared.boundary();
    noise = prepared.model().covariance(period);
    double[][] overLife = prepared.model().covarianceWithJumps(prepared.maturity());
    spreads =
        IntStream.range(0, speeds.length)
            .mapToDouble(i -> units[i] * units[i] * overLife[i][i])
            .toArray();
    boolean[] read = pricesRead();
    for (int i = 0; i < speeds.length; i++) {
      if (owners[i] >= 0 && read[owners[i]]) {
        groups.add(new ArrayList<>(List.of(i)));
      }
    }
    if (groups.isEmpty()) {
      groups.add(new ArrayList<>(List.of(0)));
    }
    while (groups.size() > 1 && mergeClosest()) {}
    groups.sort(Comparator.comparingDouble(this::variance).reversed());
    groups.stream()
        .filter(group -> variance(group) > 0 && !isSeasonal(group.get(0)))
        .max(Comparator.comparingDouble(this::sway))
        .ifPresent(group -> groups.add(0, groups.remove(groups.indexOf(group))));
    sums = Matrices.identity(groups.size());
    if (groups.size() > Projection.FEW_COORDINATES) {
      sumSlowGroups();
    }
  }

  /** Returns by price whether any cash depends on it. */
  private boolean[] pricesRead() {
    boolean[] read = new boolean[prepared.assets()];
    Forwards forwards = prepared.rewards().forwards();
    for (int price = 0; price < read.length; price++) {
      int own = price;
      read[price] =
          prepared.lead().byPrice()[price] != 0
              || (forwards != null
                  && Arrays.stream(forwards.sold()).anyMatch(sold -> sold[own] != 0));
    }
    prepared.market().index().ifPresent(index -> read[index.of()] = true);
    return read;
  }

  /** Reorders the later groups that have noise and no season, and notes their {@link SlowSums}. */
  private void sumSlowGroups() {
    int[] places =
        IntStream.range(1, groups.size())
            .filter(g -> !isSpike(groups.get(g)) && !isSeasonal(groups.get(g).get(0)))
            .toArray();
    if (isSeasonal(groups.get(0).get(0))) {
      return;
    }
    List<List<Integer>> slow = Arrays.stream(places).mapToObj(groups::get).toList();
    double[] slopes = slopes(0);
    double[][] shapes = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      shapes[i] = shape(slow.get(i));
      Lanes.add(shapes[i], -slopes[places[i]], shape(groups.get(0)), LATER_DATES);
    }
    SlowSums found = SlowSums.of(shapes, slow.stream().mapToDouble(this::spread).toArray());
    for (int i = 0; i < places.length; i++) {
      groups.set(places[i], slow.get(found.order()[i]));
      for (int k = i + 1; k < places.length; k++) {
        sums[places[i]][places[k]] = found.weights()[i][k];
      }
    }
  }

  /**
   * Returns a group's effect on later prices, or for a store on their spreads to the present one.
   */
  private double[] shape(List<Integer> group) {
    double[] times = prepared.product().times();
    double span = Math.max(prepared.maturity() - times[0], period);
    double[] shape = new double[LATER_DATES];
    for (int k = 0; k < LATER_DATES; k++) {
      double ahead = period + (span - period) * Math.pow((double) k / LATER_DATES, 2);
      shape[k] = Math.exp(-speeds[group.get(0)] * ahead) - (boundary.atStrike() ? 0 : 1);
    }
    return shape;
  }

  /** Returns the variance with which a group moves the boundary, up to a common factor. */
  private double sway(List<Integer> group) {
    return variance(group) * (boundary.atStrike() ? 1 : Math.abs(effect(group.get(0), 0)));
  }

  /** Merges two groups if they are alike, or if there are too many, and says whether it did. */
  private boolean mergeClosest() {
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    int second = 0;
    long spikes = groups.stream().filter(this::isSpike).count();
    int taken = IndexAxes.count(prepared);
    for (int a = 0; a < groups.size(); a++) {
      for (int b = a + 1; b < groups.size(); b++) {
        double loss = loss(groups.get(a), groups.get(b));
        boolean ofSpike = isSpike(groups.get(a)) || isSpike(groups.get(b));
        boolean makesRoom =
            groups.size() + taken > MOST_COORDINATES
                || (ofSpike
                    ? spikes > MOST_SPIKES
                    : groups.size() + taken - spikes > MOST_DIFFUSING);
        if (loss < least && (loss < 0 || makesRoom)) {
          least = loss;
          first = a;
          second = b;
        }
      }
    }
    if (first == second) {
      return false;
    }
    merges |= least >= 0;
    groups.get(first).addAll(groups.remove(second));
    groups.get(first).sort(Comparator.comparingDouble(i -> -spreads[i]));
    return true;
  }

  /**
   * Returns the variance of the present and later prices that two groups' sum cannot explain, or -1
   * if they act alike. A group acts as its first factor, which is its widest.
   */
  private double loss(List<Integer> one, List<Integer> other) {
    int i = one.get(0);
    int j = other.get(0);
    double apart =
        IntStream.range(0, prepared.dates())
            .mapToDouble(date -> Math.pow(weight(i, date) - weight(j, date), 2))
            .average()
            .orElseThrow();
    apart += owners[i] == owners[j] ? 0 : APART_BY_PRICE;
    if (apart == 0 && speeds[i] == speeds[j]) {
      return -1;
    }
    for (int k = 0; k < LATER_DATES; k++) {
      double ahead = period * Math.pow(prepared.dates(), (double) k / LATER_DATES);
      apart +=
          Math.pow(Math.exp(-speeds[i] * ahead) - Math.exp(-speeds[j] * ahead), 2) / LATER_DATES;
    }
    boolean hidesSpike = isSpike(one) != isSpike(other);
    return (hidesSpike ? SPIKE_LOSS : 1) * apart / (1 / spread(one) + 1 / spread(other));
  }

  private double spread(List<Integer> group) {
    return group.stream().mapToDouble(i -> spreads[i]).sum();
  }

  private double weight(int factor, int date) {
    return isInPrice(factor) ? prepared.rewards().exposure(date)[owners[factor]][factor] : 0;
  }

  private boolean isInPrice(int factor) {
    return owners[factor] >= 0 && prepared.lead().byPrice()[owners[factor]] != 0;
  }

  private boolean isSeasonal(int factor) {
    return IntStream.range(0, prepared.dates()).anyMatch(date -> weight(factor, date) != 1);
  }

  /** A factor with neither noise nor jumps counts as a spike that never comes. */
  private boolean isSpike(List<Integer> group) {
    return variance(group) == 0;
  }

  private double variance(List<Integer> group) {
    return group.stream().mapToDouble(i -> units[i] * units[i] * noise[i][i]).sum();
  }

  /** Returns the projections by date; neighbouring dates share one where they can. */
  List<Projection> byDate() {
    boolean constant =
        IntStream.range(0, speeds.length).filter(this::isInPrice).noneMatch(this::isSeasonal);
    List<Projection> projections = new ArrayList<>();
    double[] last = {};
    for (int date = 0; date < prepared.dates(); date++) {
      double[] slopes = constant && date > 0 ? last : slopes(date);
      projections.add(Arrays.equals(slopes, last) ? projections.get(date - 1) : projection(slopes));
      last = slopes;
    }
    return projections;
  }

  /** Returns by group its weight in the first coordinate, in which the first group's is 1. */
  private double[] slopes(int date) {
    double[] slopes = new double[groups.size()];
    slopes[0] = 1;
    double unit = effect(groups.get(0).get(0), date);
    for (int g = 1; g < slopes.length; g++) {
      slopes[g] =
          standsApart(groups.get(g)) ? 0 : snapped(effect(groups.get(g).get(0), date) / unit);
    }
    return slopes;
  }

  /**
   * A large, brief spike would stretch the first coordinate's range many times over, and after any
   * but a small one the choice is plain. So it is left out, unless a strike calls for sharp kinks
   * and the grid has only two axes to pay for them.
   */
  private boolean standsApart(List<Integer> group) {
    double present = 0;
    double largest = 0;
    for (JumpDriver jump : prepared.model().jumps()) {
      for (int i : group) {
        double own = jump.direction()[i];
        present +=
            own * jump.intensity() * FactorModel.decayIntegral(speeds[i], prepared.maturity());
        largest =
            Math.max(
                largest,
                own
                    * Math.abs(units[i])
                    * Math.max(jump.size().atScore(2), -jump.size().atScore(-2)));
      }
    }
    boolean stretches = largest > LARGE * Math.sqrt(variance(groups.get(0)));
    return isSpike(group)
        && !isSpike(groups.get(0))
        && present < BRIEF
        && stretches
        && (!boundary.atStrike() || groups.size() > 2);
  }

  /**
   * Returns how far a unit of a factor moves the price against the later ones that it displaces.
   */
  private double effect(int factor, int date) {
    double time = prepared.product().times()[date];
    double effect = 0;
    for (int k = 0; k < LATER_DATES; k++) {
      double ahead = boundary.horizon() * (k + 0.5) / LATER_DATES;
      double later = Math.min(time + ahead, prepared.maturity());
      double kept =
          prepared.lead().weights(later)[factor]
              / units[factor]
              * Math.exp(-speeds[factor] * ahead);
      effect += (weight(factor, date) - boundary.coupling() * kept) / LATER_DATES;
    }
    return effect;
  }

  /** Returns a factor's share of its group's variance. */
  private double share(int factor, List<Integer> group) {
    double total = spread(group);
    return total > 0 ? spreads[factor] / total : 1.0 / group.size();
  }

  private static double snapped(double slope) {
    double size = Math.abs(slope);
    return size > 1 - SNAP ? Math.signum(slope) : size >= SNAP ? slope : 0;
  }

  private Projection projection(double[] slopes) {
    int count = groups.size();
    double[][] members = new double[count][speeds.length];
    double[][] shares = new double[speeds.length][count];
    for (int g = 0; g < count; g++) {
      for (int i : groups.get(g)) {
        members[g][i] = units[i];
        shares[i][g] = share(i, groups.get(g)) / units[i];
      }
    }
    double[][] weights = sums.clone();
    weights[0] = slopes;
    double[][] inverse = Matrices.identity(count);
    for (int g = count - 2; g >= 0; g--) {
      for (int later = g + 1; later < count; later++) {
        Lanes.add(inverse[g], -weights[g][later], inverse[later], count);
      }
    }
    double[][] matrix = Matrices.times(weights, members);
    double[][] lift = Matrices.times(shares, inverse);
    int spikes = (int) groups.stream().skip(1).filter(this::isSpike).count();
    return new Projection(matrix, lift, 1, spikes, merges);
  }
}
