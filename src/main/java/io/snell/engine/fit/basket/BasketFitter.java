package io.snell.engine.fit.basket;

import io.snell.engine.Execution;
import io.snell.engine.control.Choices;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Workload;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.math.Checks;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Fits a {@link BasketFit} by regression along paths. Within a period the target is the value on
 * the coming date less the martingale since, so the errors of one step's fit do not pile onto the
 * next.
 */
public final class BasketFitter implements Fitter {
  /** Partial sums are formed for this many groups of paths, whatever the number of threads. */
  static final int GROUPS = 4;

  /** The training paths start as if this share of the contract's life had passed. */
  private static final double HEAD_START = 0.2;

  /**
   * Past this resolution, more paths and cells no longer lower the error that the features leave.
   */
  private static final double FINEST_BASIS = 64;

  /** The ranges of the axes are read from this many blocks of paths, if there are so many. */
  private static final int BLOCKS_FOR_RANGES = 8;

  private static final double UNLIKE_VARIANCES = 4;

  private final PreparedProblem prepared;
  private final Choices choices;
  private final Features features;
  private final int featureCount;
  private final Workload workload;

  public BasketFitter(PreparedProblem prepared) {
    this.prepared = prepared;
    Checks.that(!prepared.positions().interpolates(), "a basket's positions must be states");
    choices = prepared.positions().choices(1);
    features = new Features(prepared);
    featureCount = features.count();
    workload = new Workload(prepared);
  }

  @Override
  public Fitter nearby(PreparedProblem other) {
    return new BasketFitter(other);
  }

  @Override
  public double order() {
    return 0.75;
  }

  @Override
  public boolean isSmooth() {
    return false;
  }

  @Override
  public Optional<String> weakness(boolean stalled) {
    double[][] covariance = prepared.dynamics().covariance(0, prepared.maturity());
    DoubleSummaryStatistics variances =
        IntStream.range(0, covariance.length)
            .mapToDouble(i -> covariance[i][i])
            .summaryStatistics();
    return variances.getMax() > UNLIKE_VARIANCES * variances.getMin()
        ? Optional.of(
            "A basket tightens slowly if its assets' volatilities differ as much as these do.")
        : Optional.empty();
  }

  /** The paths grow as the basis does, so that each function keeps about as many. */
  static int blocksOfPaths(double resolution) {
    return GROUPS * (int) Math.ceil(1 + 1.5 * Math.sqrt(Math.min(resolution, FINEST_BASIS)));
  }

  /** Returns the cells along the first feature. */
  static int cells(double resolution) {
    return (int) (4.5 * Math.sqrt(Math.min(resolution, FINEST_BASIS)) + 2);
  }

  /** Returns the cells along each difference of features. */
  static int contrastCells(double resolution) {
    return resolution < 12 ? 2 : 3;
  }

  @Override
  public Cost cost(Resolution wanted) {
    return BasketCost.of(
        prepared, workload.at(wanted), featureCount, choices.width(), wanted.cells());
  }

  @Override
  public Fit fit(Resolution resolution, long key, Execution execution, DoubleConsumer checkpoint) {
    return new Run(resolution, key, execution, checkpoint).backwards();
  }

  /** The state of one fit. */
  private final class Run {
    private final double resolution;
    private final Execution execution;
    private final DoubleConsumer checkpoint;
    private final BasketFit fit;
    private final List<TrainingPaths> paths;
    private final Map<Integer, Trainer> trainers = new ConcurrentHashMap<>();
    private volatile double done;

    /** Solves the latest step's regression. It is put off, to run beside the next step's draws. */
    private Runnable unsolved = () -> {};

    Run(Resolution wanted, long key, Execution execution, DoubleConsumer checkpoint) {
      resolution = wanted.cells();
      this.execution = execution;
      this.checkpoint = checkpoint;
      List<Period> periods = Period.all(prepared, wanted.steps());
      BasketFit.Layer[][] layers =
          periods.stream()
              .map(period -> new BasketFit.Layer[period.steps().size()])
              .toArray(BasketFit.Layer[][]::new);
      fit = new BasketFit(prepared, periods, layers, featureCount);
      paths =
          IntStream.range(0, blocksOfPaths(resolution))
              .mapToObj(
                  block -> new TrainingPaths(prepared, featureCount, RandomStream.key(key, block)))
              .toList();
    }

    Fit backwards() {
      Step spread = Step.between(prepared.model(), HEAD_START * prepared.maturity(), 0);
      forEachBlock((trainer, block) -> block.runForwards(fit.periods(), spread, this::check));
      for (int date = prepared.dates() - 1; date >= 0; date--) {
        done = 1 - (date + 1.0) / prepared.dates();
        exercise(date);
        for (int step = fit.layers()[date].length - 1; step >= 0; step--) {
          stepBack(date, step);
        }
        solve();
      }
      return fit;
    }

    private void exercise(int date) {
      forEachBlock(
          (trainer, block) -> {
            double[][] continuation = {};
            if (date + 1 < prepared.dates()) {
              continuation = trainer.continuation(date, fit.layers()[date + 1][0], block);
              block.leave(fit.periods().get(date + 1));
            }
            block.exercise(date, continuation);
          });
    }

    /** A period's last step has no later one to hedge with, so it is fitted first, then hedged. */
    private void stepBack(int date, int index) {
      Step step = fit.periods().get(date).steps().get(index);
      BasketFit.Layer[] layers = fit.layers()[date];
      List<Coordinate> coordinates = features.of(date, step);
      execution.forEach(
          1 + paths.size(),
          (worker, piece) -> {
            if (piece == 0) {
              solve();
            } else {
              TrainingPaths block = paths.get(piece - 1);
              block.stepBack(date, index, step);
              trainer(worker).measure(coordinates, block);
            }
          });
      Basis basis = new Basis(coordinates, blocks());
      int hedging = Math.min(index + 1, layers.length - 1);
      if (hedging == index) {
        regress(date, index, basis, (trainer, block) -> {});
        solve();
      }
      regress(
          date,
          index,
          basis,
          (trainer, block) -> trainer.hedge(date, hedging, step, layers[hedging], block));
    }

    private List<Block> blocks() {
      Axis price = axis(features.contrast(0), cells(resolution), 1);
      return IntStream.range(1, featureCount)
          .mapToObj(k -> axis(features.contrast(k), contrastCells(resolution), 0))
          .map(contrast -> new Block(List.of(price, contrast)))
          .toList();
    }

    /** Returns an axis over the range of a combination of features on the first paths. */
    private Axis axis(double[] weights, int cells, double growth) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double[] combined = new double[TrainingPaths.LANES];
      for (TrainingPaths block : paths.subList(0, Math.min(BLOCKS_FOR_RANGES, paths.size()))) {
        Lanes.combine(combined, weights, block.levels, combined.length);
        for (double value : combined) {
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
      return new Axis.Cubic(weights, low - 1e-6, (high - low + 2e-6) / cells, cells, growth);
    }

    /** Sums a step's regression, after some work on each block, and leaves it {@link #unsolved}. */
    private void regress(
        int date, int index, Basis basis, BiConsumer<Trainer, TrainingPaths> first) {
      int[] states = choices.nodes(date);
      FeatureRegression[] groups = new FeatureRegression[GROUPS];
      execution.forEach(
          GROUPS,
          (worker, group) -> {
            groups[group] = new FeatureRegression(basis.blocks(), states.length);
            for (int block = group; block < paths.size(); block += GROUPS) {
              first.accept(trainer(worker), paths.get(block));
              paths.get(block).addTo(groups[group], states);
            }
          });
      unsolved =
          () -> {
            Arrays.stream(groups).skip(1).forEach(groups[0]::add);
            float[][] solved = groups[0].solve();
            float[][] byState = new float[choices.width()][];
            for (int side = 0; side < states.length; side++) {
              byState[states[side]] = solved[side];
            }
            fit.layers()[date][index] = new BasketFit.Layer(basis, byState);
          };
    }

    private void solve() {
      unsolved.run();
      unsolved = () -> {};
    }

    private void check() {
      checkpoint.accept(done);
    }

    private void forEachBlock(BiConsumer<Trainer, TrainingPaths> task) {
      execution.forEach(
          paths.size(), (worker, block) -> task.accept(trainer(worker), paths.get(block)));
    }

    private Trainer trainer(int worker) {
      check();
      return trainers.computeIfAbsent(worker, unused -> new Trainer(fit));
    }
  }
}
