package io.snell.engine.estimate;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Follows the policy along blocks of paths. No martingale is subtracted, so the paths can leap over
 * several of the fit's steps at once. The findings reach the caller in the order of the blocks,
 * whatever the number of threads.
 */
final class Simulation {
  static final int FEWEST_BLOCKS = 8;

  private static final int MOST_LANES = 256;
  private static final int FEWEST_LANES = 8;

  /** Blocks are halved if the fewest would take this long, and this share of the bounds' time. */
  private static final double COSTLY_NANOS = 5e8;

  private static final double COSTLY_SHARE = 0.2;

  /** The model is chosen anew about this often on a path, and at least once in every period. */
  private static final int LEAPS = 24;

  /** The work on one date of one path, beside reading the fit: for the path, and for each asset. */
  private static final double DATE_NANOS = 40;

  private static final double ASSET_NANOS = 25;

  /** A busy machine may take this many times the predicted time, and the first blocks must fit. */
  private static final double SLOWEST = 10;

  /** The model that the paths follow. */
  enum Law {
    /** The model as the user stated it. */
    REFERENCE,
    /** The model that the fit takes for the worst. */
    WORST_CASE,
    /** The same, with high prices {@link Oversampling oversampled}. */
    OVERSAMPLED
  }

  /** Several of the fit's steps taken as one, and the index of the first. */
  record Leap(int first, Step step) {}

  private final PreparedProblem prepared;
  private final Fit fit;
  private final Execution execution;
  private final Map<Period, List<Leap>> leaps = new HashMap<>();
  private final double[][] forwards;
  private final double pathNanos;
  private final int lanes;

  /** What the last block took. No other is begun with less time left. */
  private volatile double blockSeconds;

  Simulation(Solution solution, Execution execution) {
    prepared = solution.prepared();
    fit = solution.fit();
    this.execution = execution;
    fit.periods().forEach(period -> leaps.computeIfAbsent(period, this::merged));
    forwards =
        Arrays.stream(prepared.product().times())
            .mapToObj(prepared.market()::forwards)
            .toArray(double[][]::new);
    Fitter.Cost cost = solution.cost();
    double readings = IntStream.range(0, prepared.dates()).map(date -> leaps(date).size()).sum();
    double dateNanos = DATE_NANOS + ASSET_NANOS * prepared.assets();
    pathNanos =
        (readings + prepared.dates()) * (cost.stepNanos() + cost.hedgeNanos())
            + prepared.dates() * dateNanos;
    double affordable = 1e9 * execution.monitor().secondsLeft() / (SLOWEST * pathNanos);
    boolean costly =
        FEWEST_BLOCKS * MOST_LANES * pathNanos
            > Math.max(COSTLY_NANOS, COSTLY_SHARE * solution.nanos());
    lanes =
        (int) Math.max(FEWEST_LANES, Math.min(affordable, costly ? MOST_LANES / 2 : MOST_LANES))
            / 2
            * 2;
  }

  private List<Leap> merged(Period period) {
    List<Step> steps = period.steps();
    boolean adapts = prepared.isAmbiguous() || !prepared.problem().hedge().factors().isEmpty();
    int wanted = adapts ? (LEAPS + prepared.dates() - 1) / prepared.dates() : 1;
    int stride = (steps.size() + wanted - 1) / wanted;
    List<Leap> merged = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= steps.size(); end++) {
      // A leap has one volatility, so that a path's derivative by it is known.
      if (end == steps.size()
          || end - first == stride
          || !steps.get(end).model().equals(steps.get(first).model())) {
        merged.add(new Leap(first, Step.merged(steps.subList(first, end))));
        first = end;
      }
    }
    return merged;
  }

  PreparedProblem prepared() {
    return prepared;
  }

  Fit fit() {
    return fit;
  }

  /** Returns the paths in a block, which is an even number. */
  int lanes() {
    return lanes;
  }

  List<Leap> leaps(int date) {
    return leaps.getOrDefault(fit.periods().get(date), List.of());
  }

  /** Returns by asset the reference model's expected price on a date. */
  double[] forwards(int date) {
    return forwards[date];
  }

  /** Returns how many blocks take about so much processor time, within limits. */
  int blocksWithin(double nanos, int fewest, int most) {
    return (int) Math.max(fewest, Math.min(nanos / (pathNanos * lanes), most));
  }

  /**
   * Runs the blocks from one number up to another, or fewer if the time runs out. Block 0 always
   * runs. The same key and number give the same random numbers under every law.
   *
   * @param study runs one block, on any thread
   * @param collector receives what it found, on one thread at a time
   */
  <T> void run(
      Law law, long key, int from, int to, Function<RivalPaths, T> study, Consumer<T> collector) {
    InOrder<T> findings = new InOrder<>(collector);
    execution.forEach(
        Math.max(to - from, 0),
        () -> new RivalPaths(this, law),
        (paths, index) -> {
          double before = execution.monitor().secondsLeft();
          if (from + index == 0 || before > blockSeconds) {
            paths.seed(RandomStream.key(key, from + index));
            findings.add(index, study.apply(paths));
            blockSeconds = Double.isFinite(before) ? before - execution.monitor().secondsLeft() : 0;
          }
        });
  }

  /** Passes numbered findings on in order, up to the first that never comes. */
  private static final class InOrder<T> {
    private final Consumer<T> collector;
    private final Map<Integer, T> early = new HashMap<>();
    private int next;

    InOrder(Consumer<T> collector) {
      this.collector = collector;
    }

    synchronized void add(int index, T finding) {
      early.put(index, finding);
      for (T due = early.remove(next); due != null; due = early.remove(++next)) {
        collector.accept(due);
      }
    }
  }

  /**
   * Runs on from a number of blocks that are done, until an error is small enough or about so much
   * processor time is spent.
   *
   * @param excess gives the error so far, over the one that is aimed at
   */
  <T> void runUntil(
      Law law,
      long key,
      int done,
      double nanos,
      DoubleSupplier excess,
      Function<RivalPaths, T> study,
      Consumer<T> collector) {
    int first = done > 0 ? done : FEWEST_BLOCKS;
    run(law, key, done, first, study, collector);
    double wanted = first * Math.pow(excess.getAsDouble(), 2);
    int most = done + blocksWithin(nanos, 0, Integer.MAX_VALUE / 2);
    run(law, key, first, (int) Math.min(wanted, most), study, collector);
  }

  /** Throws {@link OutOfTime} if the answer is due. */
  void checkTime() {
    if (execution.monitor().secondsLeft() <= 0) {
      throw new OutOfTime();
    }
  }

  void checkCancelled() {
    execution.checkCancelled();
  }
}
