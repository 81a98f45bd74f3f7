package io.snell.engine.bound.martingale;

import io.snell.engine.market.FactorModel;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each path a random instant inside a step that has been drawn, and where the path was then.
 * For one thread.
 *
 * <p>Every path has an instant of its own. A shared one would give all paths of a block the same
 * error, which their standard error could not show. All that depends on the instant is a constant
 * matrix for each speed of mean reversion, times a number for each lane.
 */
final class RandomInstant {
  /** A path's instants advance by the golden ratio, which spreads them evenly over their steps. */
  private static final double ADVANCE = (Math.sqrt(5) - 1) / 2;

  /** This share of a step's variance keeps rounding from giving a bridge a pivot of 0. */
  private static final double LEAST_PIVOT = 1e-11;

  /** By lane, the shares of the step that have passed and that are left. */
  final double[] share;

  final double[] rest;

  /** By factor and lane, the Brownian noise so far. */
  final double[][] noise;

  /** By Poisson driver and lane, the jumps so far less their mean under the reference model. */
  final double[][] surprises;

  /** By speed and lane: how much of a shock now is left on the date, and of a drift from now on. */
  final double[][] kept;

  final double[][] reach;

  /** By two speeds and lane, the integral so far of the product of what they keep. */
  final double[][][] gathered;

  private final int lanes;

  /** The distinct speeds of the factors that have noise; those factors; and the speed of each. */
  private final double[] speeds;

  private final int[] moving;
  private final int[] speedOf;

  /** By speed and lane, the integral of its decay since the step began. */
  private final double[][] passed;

  /** By moving factor, normal and lane: the lower triangular root of its law given the ends. */
  private final double[][][] root;

  private final double[][] normals;
  private final double[] scratch;
  private RandomStream random = new RandomStream(0);

  RandomInstant(FactorModel model, int lanes) {
    this.lanes = lanes;
    double[] reversion = model.meanReversion();
    moving =
        IntStream.range(0, model.factors())
            .filter(i -> Matrices.dot(model.loading()[i], model.loading()[i]) > 0)
            .toArray();
    speeds = Arrays.stream(moving).mapToDouble(i -> reversion[i]).distinct().sorted().toArray();
    speedOf = Arrays.stream(moving).map(i -> Arrays.binarySearch(speeds, reversion[i])).toArray();
    share = new double[lanes];
    rest = new double[lanes];
    noise = new double[model.factors()][lanes];
    surprises = new double[model.jumps().size()][lanes];
    kept = new double[speeds.length][lanes];
    reach = new double[speeds.length][lanes];
    passed = new double[speeds.length][lanes];
    gathered = new double[speeds.length][speeds.length][lanes];
    int ends = model.factors() + model.brownianDrivers();
    root = new double[reverts() ? moving.length : 0][ends + moving.length][lanes];
    normals = new double[model.factors()][lanes];
    scratch = new double[lanes];
  }

  private boolean reverts() {
    return speeds.length > 0 && speeds[speeds.length - 1] > 0;
  }

  /** Starts a stream of its own, which leaves the paths as they are. */
  void seed(long key) {
    random = new RandomStream(key);
    for (int lane = 0; lane < lanes; lane++) {
      share[lane] = random.uniform();
    }
  }

  /** Returns by speed the part of A Σ that belongs to its factors, for coordinates A y. */
  double[][][] loadings(double[][] matrix, Step step) {
    double[][] loading = step.model().loading();
    double[][][] parts = new double[speeds.length][matrix.length][loading[0].length];
    for (int a = 0; a < matrix.length; a++) {
      for (int m = 0; m < moving.length; m++) {
        if (matrix[a][moving[m]] != 0) {
          Lanes.add(
              parts[speedOf[m]][a], matrix[a][moving[m]], loading[moving[m]], loading[0].length);
        }
      }
    }
    return parts;
  }

  /** Returns how much of a shock to a factor now is left on the date; 0 if it has no noise. */
  double kept(int factor, int lane) {
    int m = Arrays.binarySearch(moving, factor);
    return m < 0 ? 0 : kept[speedOf[m]][lane];
  }

  /**
   * Draws instants that are uniform over the step, and the paths there given their ends.
   *
   * @param ends the step's noise, followed by its Brownian motions if they were drawn
   */
  void draw(Step step, Shocks shocks, ConditionalNormals.Drawn ends) {
    for (int lane = 0; lane < lanes; lane++) {
      double next = share[lane] + ADVANCE;
      share[lane] = next - (int) next;
      rest[lane] = 1 - share[lane];
    }
    measureDecay(step);
    for (int factor : moving) {
      for (int lane = 0; lane < lanes; lane++) {
        normals[factor][lane] = random.normal();
      }
    }
    if (reverts()) {
      drawReverting(step, ends);
    } else {
      drawPlain(step, shocks);
    }
    for (int k = 0; k < surprises.length; k++) {
      Lanes.set(
          surprises[k], -step.model().jumps().get(k).intensity() * step.length(), share, lanes);
    }
    for (Shocks.Jump jump : shocks.jumps()) {
      surprises[jump.driver()][jump.lane()] += jump.share() < share[jump.lane()] ? 1 : 0;
    }
  }

  private void measureDecay(Step step) {
    for (int p = 0; p < speeds.length; p++) {
      double afterwards = Math.exp(-speeds[p] * step.to());
      Lanes.setDecayIntegral(passed[p], speeds[p], step.length(), share, lanes);
      Lanes.setDecayIntegral(reach[p], speeds[p], step.length(), rest, lanes);
      Lanes.set(reach[p], afterwards, reach[p], lanes);
      Lanes.set(kept[p], -speeds[p], reach[p], lanes);
      Lanes.add(kept[p], afterwards, lanes);
      for (int q = 0; q <= p; q++) {
        // With I(κ) = (1 − exp(−κs)) / κ, (κ + κ′) I(κ + κ′) = κ I + κ′ I′ − κ I κ′ I′.
        double weight = speeds[p] == 0 ? 0 : speeds[q] / (speeds[p] + speeds[q]);
        double[] both = gathered[p][q];
        Lanes.setProduct(both, -weight * speeds[p], passed[p], passed[q], lanes);
        Lanes.add(both, 1 - weight, passed[p], weight, passed[q], lanes);
        Lanes.setProduct(both, 1, both, kept[p], lanes);
        Lanes.setProduct(both, 1, both, kept[q], lanes);
        gathered[q][p] = both;
      }
    }
  }

  /** Without mean reversion the noise so far is a Brownian bridge, whatever the motions were. */
  private void drawPlain(Step step, Shocks shocks) {
    for (int lane = 0; lane < lanes; lane++) {
      scratch[lane] = Math.sqrt(share[lane] * rest[lane]);
    }
    for (int factor : moving) {
      Lanes.combine(noise[factor], step.root()[factor], normals, lanes);
      Lanes.setProduct(noise[factor], 1, noise[factor], scratch, lanes);
      Lanes.addProduct(noise[factor], 1, share, shocks.noise()[factor], lanes);
    }
  }

  /** Extends the Cholesky factor of the ends by a row for each factor, in every lane at once. */
  private void drawReverting(Step step, ConditionalNormals.Drawn ends) {
    double[][] loading = step.model().loading();
    int given = ends.root().length;
    for (int m = 0; m < moving.length; m++) {
      double[] own = loading[moving[m]];
      double[][] row = root[m];
      Arrays.fill(noise[moving[m]], 0);
      for (int end = 0; end < given; end++) {
        double[] known = ends.root()[end];
        int other = Arrays.binarySearch(moving, end);
        if (end >= loading.length) {
          Lanes.setProduct(
              row[end], own[end - loading.length], kept[speedOf[m]], passed[speedOf[m]], lanes);
        } else if (other >= 0) {
          Lanes.set(
              row[end],
              Matrices.dot(own, loading[end]),
              gathered[speedOf[m]][speedOf[other]],
              lanes);
        }
        for (int k = 0; k < end && known[end] != 0; k++) {
          Lanes.add(row[end], -known[k], row[k], lanes);
        }
        Lanes.set(row[end], known[end] == 0 ? 0 : 1 / known[end], row[end], lanes);
        Lanes.addProduct(noise[moving[m]], 1, row[end], ends.normals()[end], lanes);
      }
      for (int n = 0; n <= m; n++) {
        double[] entry = row[given + n];
        Lanes.set(
            entry, Matrices.dot(own, loading[moving[n]]), gathered[speedOf[m]][speedOf[n]], lanes);
        for (int k = 0; k < given + n; k++) {
          Lanes.addProduct(entry, -1, row[k], root[n][k], lanes);
        }
        if (n < m) {
          divide(entry, root[n][given + n]);
        } else {
          takeRoot(
              entry, LEAST_PIVOT * step.covariance()[moving[m]][moving[m]] + Double.MIN_NORMAL);
        }
        Lanes.addProduct(noise[moving[m]], 1, entry, normals[moving[n]], lanes);
      }
    }
  }

  private static void divide(double[] entry, double[] pivot) {
    for (int i = 0; i < entry.length; i++) {
      entry[i] /= pivot[i];
    }
  }

  private static void takeRoot(double[] pivot, double least) {
    for (int i = 0; i < pivot.length; i++) {
      pivot[i] = Math.sqrt(Math.abs(pivot[i]) + least);
    }
  }
}
