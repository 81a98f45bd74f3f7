package io.snell.engine.product.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.control.DualRecursion;
import io.snell.engine.control.Rationing;
import io.snell.engine.control.UseLimit;
import io.snell.engine.control.Worth;
import io.snell.engine.market.Underlying;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.PayoffLeg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/**
 * Holds the ranges and the dual recursion of volumes to searches over real levels. The terms are
 * awkward on purpose: ratchets so steep that the feasible levels have gaps, losses, outages, and
 * negative prices at which a lossy store gains by moving either way.
 */
class RealLevelsTest {
  private static final double CAPACITY = 10;
  private static final double ROUNDING = 1e-7;
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  /** A search keeps its best schedule in each of so many ranges of the level. */
  private static final int BINS = 150;

  private static VolumeTerms draw(SplittableRandom random) {
    List<VolumeTerms.Limits> limits = new ArrayList<>();
    boolean store = random.nextInt(4) > 0;
    for (int date = random.nextInt(2, 7); date > 0; date--) {
      double lowest = random.nextDouble(0, 6);
      limits.add(
          switch (random.nextInt(store ? 7 : 4)) {
            case 0 -> VolumeTerms.Limits.between(lowest, lowest + random.nextDouble(0, 5));
            case 5 -> new VolumeTerms.Limits(0, NO_CAP, 0, 0);
            case 6 ->
                new VolumeTerms.Limits(0, NO_CAP, random.nextDouble(0, 3), random.nextDouble(0, 3));
            default -> VolumeTerms.Limits.NONE;
          });
    }
    if (!store) {
      VolumeTerms.End end =
          new VolumeTerms.End(0, false, random.nextDouble(0, 8), random.nextInt(3));
      double least = random.nextBoolean() ? 0 : random.nextDouble(0, 1);
      return VolumeTerms.swing(
          random.nextDouble(0, 2), CAPACITY, least, random.nextDouble(1, 4), limits, end);
    }
    double step = random.nextDouble(1, 8);
    double[] levels = {0, step, step + random.nextDouble(0.05, 1.5), CAPACITY};
    return new VolumeTerms(
        random.nextDouble(0, CAPACITY),
        CAPACITY,
        random.nextBoolean() ? 0 : random.nextDouble(0, 0.1),
        0,
        new Ratchets(
            levels, random.doubles(4, 0.2, 5).toArray(), random.doubles(4, 0.2, 5).toArray()),
        VolumeTerms.Flow.injection(random.nextDouble(0.7, 1), random.nextDouble(0, 0.2)),
        VolumeTerms.Flow.withdrawal(random.nextDouble(0.7, 1), random.nextDouble(0, 0.2)),
        limits,
        new VolumeTerms.End(random.nextDouble(-1, 1), random.nextBoolean(), 0, 0),
        Math.max(step - 4, 0) / 40);
  }

  /** By induction from the last date, this makes every date's set exact. */
  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void aLevelIsFeasibleIfItIsAllowedAndCanMoveToOneThatIs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    VolumeTerms storage = draw(random);
    FeasibleLevels reach = new FeasibleLevels(storage);
    double highest =
        Math.min(CAPACITY, storage.initial() + storage.dates() * storage.fastestMove());
    for (int index = 1; index <= storage.dates(); index++) {
      VolumeTerms.Limits limits = storage.limits().get(index - 1);
      for (double level : random.doubles(100, 0, highest).toArray()) {
        boolean expected =
            level >= limits.lowest()
                && level <= limits.highest()
                && (index == storage.dates() || movesOn(storage, reach, index, level));
        assertThat(reach.feasible(index).contains(level, 0))
            .as("%s on date %d", level, index)
            .isEqualTo(expected);
      }
    }
    assertThat(reach.conflict().isEmpty()).isEqualTo(movesOn(storage, reach, 0, storage.initial()));
  }

  private static boolean movesOn(
      VolumeTerms storage, FeasibleLevels reach, int date, double level) {
    double[] edges = reach.feasible(date + 1).edges();
    return IntStream.range(0, edges.length / 2)
        .anyMatch(
            i ->
                edges[2 * i] <= storage.highestFrom(date, level)
                    && edges[2 * i + 1] >= storage.lowestFrom(date, level));
  }

  @Property(tries = 250, seed = "2", shrinking = ShrinkingMode.OFF)
  void theDualIsAboveEveryScheduleAndCloseToTheBestOnFineNodes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int cells) {
    SplittableRandom random = new SplittableRandom(seed);
    VolumeTerms storage = draw(random);
    FeasibleLevels reach = new FeasibleLevels(storage);
    Assume.that(reach.conflict().isEmpty());
    Path path = Path.draw(storage, Rationing.NONE, cells, random);

    double best = path.bestSchedule();

    assertThat(best).isFinite();
    assertThat(path.dual(cells)).isGreaterThan(best - ROUNDING);
    // Totals are of the order of 10.
    assertThat(path.dual(400)).isBetween(best - ROUNDING, best + 0.3);
  }

  @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
  void withAnyFeesTheDualIsAboveEveryScheduleThatKeepsItsLimits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int cells) {
    SplittableRandom random = new SplittableRandom(seed);
    VolumeTerms storage = draw(random);
    FeasibleLevels reach = new FeasibleLevels(storage);
    Assume.that(reach.conflict().isEmpty() && !storage.earnsByRising());
    List<Rationing.Ration> rations = new ArrayList<>();
    for (int length : random.nextBoolean() ? new int[] {2, 9} : new int[] {random.nextInt(2, 9)}) {
      double most = random.nextDouble(1, 8);
      int[] windows = IntStream.range(0, storage.dates()).map(date -> date / length).toArray();
      UseLimit limit = new UseLimit(most, most * random.nextDouble(0.5, 1), windows, length < 9);
      Assume.that(new Reserve(limit, reach).conflict().isEmpty());
      double[] fees = random.doubles(limit.windows(), 0, 2).toArray();
      rations.add(new Rationing.Ration(limit, fees, fees, 3, Worth.NONE));
    }
    Path path = Path.draw(storage, new Rationing(rations), cells, random);

    double best = path.bestSchedule();

    assertThat(best).isFinite();
    assertThat(path.dual(cells)).isGreaterThan(best - ROUNDING);
    assertThat(path.dual(400)).isGreaterThan(best - ROUNDING);
  }

  /** The runs are drawn at random, so they also jump backwards and shrink. */
  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void aSlidingRunGivesTheBestOfItsMoves(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] levels = random.doubles(30, 0, CAPACITY).sorted().toArray();
    double[][] later =
        random.doubles(30, -5, 5).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    SlidingBest sliding = new SlidingBest(1);
    sliding.begin(levels, later, new double[] {1.5}, -0.8, 0.3, 0);
    int from = 0;
    int to = 0;
    for (int query = 0; query < 40; query++) {
      from = Math.floorMod(from + random.nextInt(-1, 3), 25);
      to = Math.min(Math.max(to + random.nextInt(-1, 4), from), 30);
      double held = random.nextDouble(0, CAPACITY);
      double[] best = {-100};

      sliding.improve(held, from, to, best);

      double expected =
          IntStream.range(from, to)
              .mapToDouble(node -> -0.9 * (levels[node] - held) + later[node][0])
              .reduce(-100, Math::max);
      assertThat(best[0]).isCloseTo(expected, within(1e-12));
    }
  }

  private static Levels undiscounted(VolumeTerms storage, Rationing rationing) {
    double[] ones = DoubleStream.generate(() -> 1).limit(storage.dates()).toArray();
    Payoff price = Problems.struck(Payoff.Shape.FORWARD, 0);
    return new Levels(
        storage, new PayoffLeg(price, Underlying.SINGLE, ones, false), ones, false, rationing);
  }

  /** One path's prices, and by date and node what it is worth to hold a level on the way there. */
  private record Path(
      VolumeTerms storage,
      Rationing rationing,
      FeasibleLevels reach,
      double[][] nodes,
      double[] prices,
      double[][] adjustments) {

    static Path draw(VolumeTerms storage, Rationing rationing, int cells, SplittableRandom random) {
      double[][] nodes = undiscounted(storage, rationing).forFit(cells).levels();
      return new Path(
          storage,
          rationing,
          new FeasibleLevels(storage),
          nodes,
          random.doubles(storage.dates(), -2, 3).toArray(),
          Arrays.stream(nodes)
              .map(row -> random.doubles(row.length, -1, 1).toArray())
              .toArray(double[][]::new));
    }

    double dual(int cells) {
      VolumeChoices coarse = new VolumeChoices(undiscounted(storage, rationing), nodes);
      DualRecursion dual = coarse.refined(cells).recursion(coarse, 1);
      for (int date = storage.dates() - 1; date >= 0; date--) {
        dual.exercise(date, new double[][] {{prices[date]}});
        dual.adjust(
            date,
            Arrays.stream(adjustments[date])
                .mapToObj(a -> new double[] {a})
                .toArray(double[][]::new));
      }
      return dual.result()[0];
    }

    private record Schedule(double level, double[] left, double total) {}

    /**
     * Searches forwards. No level is ever rounded, so each total is that of an allowed schedule.
     */
    double bestSchedule() {
      List<Schedule> schedules =
          List.of(
              new Schedule(storage.initial(), rationing.today(), adjustment(0, storage.initial())));
      for (int date = 0; date < storage.dates(); date++) {
        Map<Long, Schedule> best = new TreeMap<>();
        for (Schedule schedule : schedules) {
          double total = schedule.total();
          double spare = Arrays.stream(schedule.left()).min().orElse(NO_CAP);
          for (double closing : closings(date, schedule.level(), spare)) {
            double move = closing - storage.held(schedule.level());
            double[] left = schedule.left().clone();
            rationing.spend(date, Math.max(-move, 0), left);
            double end =
                date == storage.dates() - 1 ? endValue(closing) : adjustment(date + 1, closing);
            best.merge(
                Math.round(closing * BINS / CAPACITY)
                    + (BINS + 1) * Math.round(Arrays.stream(left).sum()),
                new Schedule(
                    closing,
                    left,
                    total + cash(date, move) - closing * storage.holdingCost() + end),
                (a, b) -> a.total() > b.total() ? a : b);
          }
        }
        schedules = List.copyOf(best.values());
      }
      return schedules.stream().mapToDouble(Schedule::total).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private double[] closings(int date, double level, double spare) {
      double low = Math.max(storage.lowestFrom(date, level), storage.held(level) - spare);
      double high = storage.highestFrom(date, level);
      LevelSet allowed = reach.feasible(date + 1);
      DoubleStream.Builder ends =
          DoubleStream.builder().add(low).add(high).add(storage.held(level));
      Arrays.stream(allowed.edges()).forEach(ends);
      Arrays.stream(nodes[date + 1]).forEach(ends);
      IntStream.rangeClosed(0, BINS).forEach(bin -> ends.add(bin * CAPACITY / BINS));
      return ends.build()
          .filter(end -> end >= low - 1e-12 && end <= high + 1e-12 && allowed.contains(end, 1e-12))
          .toArray();
    }

    private double cash(int date, double move) {
      VolumeTerms.Flow flow = move > 0 ? storage.rise() : storage.fall();
      return Math.abs(move) * (flow.payoffs() * prices[date] - flow.fee());
    }

    private double endValue(double level) {
      VolumeTerms.End end = storage.end();
      double sale = end.soldAtMarket() ? prices[prices.length - 1] : 0;
      return level * (end.valuePerUnit() + sale)
          - end.penalty() * Math.max(end.target() - level, 0);
    }

    private double adjustment(int date, double level) {
      double[] at = nodes[date];
      int cell = 0;
      while (cell + 2 < at.length && at[cell + 1] < level) {
        cell++;
      }
      double[] worth = adjustments[date];
      return at.length == 1
          ? worth[0]
          : worth[cell]
              + (worth[cell + 1] - worth[cell]) * (level - at[cell]) / (at[cell + 1] - at[cell]);
    }
  }
}
