package io.snell.engine.fit.grid;

import io.snell.engine.Execution;
import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.fit.Loadings;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.fit.grid.spline.RowPartition;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Fits the value as Σᵣ aᵣ(x) bᵣ(node), with a few components whose b is chosen anew on each date.
 *
 * <p>Regression and expectation are linear, so they act on the components. The maximum and the
 * worst model's gain are not, so they are taken at the nodes of a {@link Skeleton} and gathered
 * from there. Only a small sample of points ever sees every node.
 */
final class LowRankSweep implements Sweep {
  /** The points that are worked on at once, few enough to stay in the processor's cache. */
  private static final int CHUNK = 512;

  /** Below this ℓ √t of a period, its gain needs no vectors of its own. */
  private static final double LEAST_REACH = 0.05;

  /** The gain is about this times ℓ √t times the difference between two sampled values. */
  private static final double GAIN_WEIGHT = 0.3;

  private final GridFit fit;
  private final PreparedProblem prepared;
  private final Design design;
  private final Execution execution;
  private final Runnable checkpoint;
  private final Choices choices;
  private final int mostRank;
  private final DesignSample sample;
  private final BackwardPass[] passes;
  private final Map<Integer, Chunk> chunks = new ConcurrentHashMap<>();
  private final Moves[] skeletonMoves;

  /** By component of the next date's period and design point, the continuation value. */
  private final double[][] later;

  private Loadings laterLoadings = Loadings.NONE;

  LowRankSweep(GridFit fit, Design design, int rank, Execution execution, Runnable checkpoint) {
    this.fit = fit;
    this.design = design;
    this.execution = execution;
    this.checkpoint = checkpoint;
    prepared = fit.prepared();
    choices = fit.choices();
    mostRank = Math.min(rank, choices.width());
    sample = new DesignSample(prepared, design, fit.grid().axes().size(), mostRank);
    passes = new BackwardPass[mostRank];
    Arrays.setAll(
        passes, r -> new BackwardPass(fit, design, RowPartition.among(mostRank, execution)));
    skeletonMoves = new Moves[2 * mostRank];
    Arrays.setAll(skeletonMoves, k -> new Moves());
    later = new double[mostRank][design.size()];
  }

  @Override
  public void back(int date, PeriodPlan plan, double[][] rewards) {
    int[] nodes = choices.nodes(date);
    Skeleton skeleton =
        nodes.length <= mostRank
            ? Skeleton.whole(nodes.length)
            : Skeleton.of(
                chunk(0).sampled(date, nodes, rewards),
                Arrays.stream(nodes).mapToDouble(node -> choices.position(date, node)).toArray(),
                mostRank);
    int rank = skeleton.vectors().length;
    int[] picked = Arrays.stream(skeleton.picked()).map(i -> nodes[i]).toArray();
    for (int k = 0; k < picked.length; k++) {
      choices.list(date, choices.position(date, picked[k]), skeletonMoves[k]);
    }
    forEachChunk(
        design.size(), (chunk, from, size) -> chunk.maximise(skeleton, rewards, from, size));
    Loadings loadings = loadings(skeleton, nodes);
    fit.shared()[date] = loadings;
    fit.layers()[date] = plan.emptyLayers(fit, rank);
    int steps = fit.layers()[date].length;
    if (prepared.isAmbiguous()) {
      for (int step = steps - 1; step >= -1; step--) {
        int next = step;
        forEachComponent(rank, 1, r -> advance(date, plan, r, next));
        if (step >= 0) {
          forEachChunk(
              fit.layers()[date][step].grid().size(),
              (chunk, from, size) -> chunk.addWorstGain(skeleton, from, size));
        }
      }
    } else {
      forEachComponent(
          rank,
          steps,
          r -> {
            for (int step = steps - 1; step >= -1; step--) {
              advance(date, plan, r, step);
            }
          });
    }
    laterLoadings = loadings;
  }

  /** Takes a component as far as the expectation over a step, or for step -1 to the date before. */
  private void advance(int date, PeriodPlan plan, int component, int step) {
    BackwardPass pass = passes[component];
    if (step == fit.layers()[date].length - 1) {
      pass.regress();
    } else {
      pass.keep(date, step + 1, component);
    }
    if (step >= 0) {
      pass.expect(date, step, plan, component);
    } else if (date > 0) {
      pass.carry(plan, later[component]);
    }
  }

  private Loadings loadings(Skeleton skeleton, int[] nodes) {
    int rank = skeleton.vectors().length;
    float[] weights = new float[(nodes[nodes.length - 1] + 1) * rank];
    for (int r = 0; r < rank; r++) {
      for (int i = 0; i < nodes.length; i++) {
        weights[nodes[i] * rank + r] = (float) skeleton.vectors()[r][i];
      }
    }
    return new Loadings(rank, weights);
  }

  private void forEachComponent(int rank, int steps, IntConsumer task) {
    checkpoint.run();
    int perTask = (int) Math.max(1, TASK_COEFFICIENTS / ((long) fit.grid().size() * steps * 4));
    execution.forEach(
        (rank + perTask - 1) / perTask,
        (worker, index) -> {
          for (int r = index * perTask; r < Math.min((index + 1) * perTask, rank); r++) {
            task.accept(r);
          }
        });
  }

  @FunctionalInterface
  private interface ChunkTask {
    void run(Chunk chunk, int from, int size);
  }

  private void forEachChunk(int points, ChunkTask task) {
    execution.forEach(
        (points + CHUNK - 1) / CHUNK,
        (worker, index) ->
            task.run(chunk(worker), index * CHUNK, Math.min(CHUNK, points - index * CHUNK)));
  }

  private Chunk chunk(int worker) {
    return chunks.computeIfAbsent(worker, unused -> new Chunk());
  }

  /** One thread's copies of a run of points, which start at index 0 so that loops vectorise. */
  private final class Chunk {
    private final int length = Math.max(CHUNK, sample.size());
    private final double[][] rewards = prepared.rewards().allocate(length);
    private final double[] scratch = new double[length];
    private final double[] weights = new double[mostRank];
    private final double[][] components = new double[mostRank][length];
    private final double[][] atSkeleton = new double[2 * mostRank][length];
    private final Moves moves = new Moves();

    /** By driver, then by component; and the same mixed for one node. */
    private final double[][][] exposures;

    private final double[][][] effects;
    private final double[][] nodeExposures;
    private final double[][] nodeEffects;

    /** By next node, its continuation values. Rows are lent from the pool as they are needed. */
    private final double[][] continuation = new double[choices.width()][];

    private final int[] mixedIn = new int[choices.width()];
    private final List<double[]> pool = new ArrayList<>();
    private int lent;
    private int round;

    Chunk() {
      int drivers = passes[0].exposures().length;
      int jumps = prepared.uncertainIntensities();
      exposures = new double[drivers][mostRank][length];
      effects = new double[jumps][mostRank][length];
      nodeExposures = new double[drivers][length];
      nodeEffects = new double[jumps][length];
    }

    /** Returns the best value by sampled point and node, with no point's dwarfing the others'. */
    double[][] sampled(int date, int[] nodes, double[][] allRewards) {
      int[] points = sample.on(date, fit.projections().get(date));
      begin();
      for (int s = 0; s < points.length; s++) {
        for (int leg = 0; leg < rewards.length; leg++) {
          rewards[leg][s] = allRewards[leg][points[s]];
        }
        for (int r = 0; r < laterLoadings.rank(); r++) {
          components[r][s] = later[r][points[s]];
        }
      }
      double[][] values = new double[points.length][nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        choices.list(date, choices.position(date, nodes[i]), moves);
        best(moves, scratch, points.length);
        for (int s = 0; s < points.length; s++) {
          values[s][i] = scratch[s];
        }
      }
      double[] norms =
          Arrays.stream(values).mapToDouble(row -> Math.sqrt(Matrices.dot(row, row))).toArray();
      double typical = Arrays.stream(norms).sum() / norms.length;
      List<double[]> gains = gains(date, values, norms, typical);
      for (int s = 0; typical > 0 && s < norms.length; s++) {
        double weight = sample.weight(s) / Math.max(norms[s], typical);
        Lanes.set(values[s], weight, values[s], nodes.length);
      }
      return Stream.concat(Arrays.stream(values), gains.stream()).toArray(double[][]::new);
    }

    /**
     * Returns rows like the worst model's gain over a long period. It has a kink at the position
     * whose exposure is 0, where the best value on the date may be quite straight.
     */
    private List<double[]> gains(int date, double[][] values, double[] norms, double typical) {
      double reach = Math.sqrt(prepared.divergenceRate() * prepared.stretches().get(date).length());
      List<double[]> rows = new ArrayList<>();
      for (int s = 1; reach > LEAST_REACH && typical > 0 && s < values.length; s += 2) {
        double[] first = values[s - 1];
        double[] second = values[s];
        double weight = GAIN_WEIGHT * reach / Math.max(Math.max(norms[s - 1], norms[s]), typical);
        double[] row = new double[first.length];
        Arrays.setAll(row, i -> weight * Math.abs(first[i] - second[i]));
        rows.add(row);
      }
      return rows;
    }

    /** Writes the components of the best value at a run of design points. */
    void maximise(Skeleton skeleton, double[][] allRewards, int from, int size) {
      begin();
      for (int leg = 0; leg < rewards.length; leg++) {
        System.arraycopy(allRewards[leg], from, rewards[leg], 0, size);
      }
      for (int r = 0; r < laterLoadings.rank(); r++) {
        System.arraycopy(later[r], from, components[r], 0, size);
      }
      int picked = skeleton.picked().length;
      for (int k = 0; k < picked; k++) {
        best(skeletonMoves[k], atSkeleton[k], size);
      }
      for (int r = 0; r < skeleton.gather().length; r++) {
        Lanes.mix(scratch, skeleton.gather()[r], atSkeleton, picked, size);
        System.arraycopy(scratch, 0, passes[r].atPoints(), from, size);
      }
    }

    private void begin() {
      round++;
      lent = 0;
    }

    private void best(Moves listed, double[] best, int size) {
      for (int move = 0; move < listed.size(); move++) {
        int node = listed.node(move);
        if (node != Choices.FINISHED) {
          mixOnce(node, size);
          if (listed.share(move) != 0) {
            mixOnce(node + 1, size);
          }
        }
      }
      Bellman.maximum(listed, rewards, continuation, best, size);
      prepared.rewards().addForwards(rewards, best, size);
    }

    private void mixOnce(int node, int size) {
      if (mixedIn[node] != round) {
        mixedIn[node] = round;
        if (lent == pool.size()) {
          pool.add(new double[length]);
        }
        continuation[node] = pool.get(lent++);
        laterLoadings.at(node, 0, weights);
        Lanes.mix(continuation[node], weights, components, laterLoadings.rank(), size);
      }
    }

    /** Adds the worst model's gain over the last step to a run of each component's coefficients. */
    void addWorstGain(Skeleton skeleton, int from, int size) {
      int rank = skeleton.vectors().length;
      int[] picked = skeleton.picked();
      for (int r = 0; r < rank; r++) {
        for (int j = 0; j < exposures.length; j++) {
          System.arraycopy(passes[r].exposures()[j], from, exposures[j][r], 0, size);
        }
        for (int k = 0; k < effects.length; k++) {
          System.arraycopy(passes[r].effects()[k], from, effects[k][r], 0, size);
        }
      }
      for (int i = 0; i < picked.length; i++) {
        for (int r = 0; r < rank; r++) {
          weights[r] = skeleton.vectors()[r][picked[i]];
        }
        for (int j = 0; j < exposures.length; j++) {
          Lanes.mix(nodeExposures[j], weights, exposures[j], rank, size);
        }
        for (int k = 0; k < effects.length; k++) {
          Lanes.mix(nodeEffects[k], weights, effects[k], rank, size);
        }
        Arrays.fill(atSkeleton[i], 0, size, 0);
        prepared.addWorstGain(nodeExposures, nodeEffects, atSkeleton[i], scratch, size);
      }
      for (int r = 0; r < rank; r++) {
        System.arraycopy(passes[r].value(), from, scratch, 0, size);
        Lanes.addMixture(scratch, skeleton.gather()[r], atSkeleton, picked.length, size);
        System.arraycopy(scratch, 0, passes[r].value(), from, size);
      }
    }
  }
}
