package io.snell.engine.product.volumes;

import io.snell.engine.control.Choices;
import io.snell.engine.control.DualRecursion;
import io.snell.engine.control.Rationing;
import io.snell.engine.math.Lanes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dual recursion under limits on use. A way of acting that keeps a limit loses nothing if it
 * pays a fee on each unit and gets that fee on all that is allowed. So the best total with any fee
 * lies above the best that keeps the limit, and each path may take the least over several fees.
 *
 * <p>That is done for the first limit, anew at the start of each of its windows. Any other limit
 * has its one fee. The least of some lines bends upwards between two nodes, but stays below the two
 * lines that are least at those nodes. Both nodes are raised by the height at which these cross.
 */
final class RationedRecursion extends DualRecursion {
  /** The fees around the marginal value of a unit, as shares of its likely range. */
  private static final double[] OFFSETS = {0, -0.35, -0.12, 0.12, 0.35, 0.7};

  static final int COPIES = OFFSETS.length;

  private final VolumeChoices volumes;
  private final Rationing.Ration ration;
  private final double[][] fees = new double[COPIES][];
  private final LevelRecursion[] copies = new LevelRecursion[COPIES];

  RationedRecursion(VolumeChoices volumes, VolumeTerms terms, Choices coarse, int paths) {
    super(volumes, paths);
    this.volumes = volumes;
    ration = volumes.rationing().rations().get(0);
    // The marginal value is surer where a window has room for many moves.
    double range =
        ration.average()
            * Math.sqrt(
                Math.min(
                    terms.fastestFall() / Math.max(ration.limit().first(), Double.MIN_NORMAL), 1));
    for (int copy = 0; copy < COPIES; copy++) {
      double offset = OFFSETS[copy] * range;
      double[] own =
          Arrays.stream(ration.marginals()).map(fee -> Math.max(fee + offset, 0)).toArray();
      fees[copy] = own;
      Rationing charged =
          volumes
              .rationing()
              .charging(each -> each.limit().daily() == ration.limit().daily() ? own : each.fees());
      copies[copy] = new LevelRecursion(volumes.with(charged), terms, coarse, paths);
    }
  }

  @Override
  protected void maximise(int date, double[][] legs) {
    for (LevelRecursion copy : copies) {
      copy.exercise(date, legs);
    }
    if (ration.limit().starts(date)) {
      takeLeast(ration.limit().windowOf()[date], volumes.levels()[date].length);
    }
  }

  private void takeLeast(int window, int nodes) {
    double[][][] byCopy =
        Arrays.stream(copies).map(LevelRecursion::totals).toArray(double[][][]::new);
    for (int copy = 0; copy < COPIES; copy++) {
      for (int node = 0; node < nodes; node++) {
        Lanes.add(byCopy[copy][node], fees[copy][window] * ration.limit().allowedIn(window), paths);
      }
    }
    for (int path = 0; path < paths; path++) {
      double before = 0;
      int best = least(byCopy, 0, path);
      for (int node = 0; node < nodes; node++) {
        double after = 0;
        int next = node + 1 < nodes ? least(byCopy, node + 1, path) : best;
        if (next != best) {
          double here = byCopy[next][node][path] - byCopy[best][node][path];
          double there = byCopy[best][node + 1][path] - byCopy[next][node + 1][path];
          after = here + there > 0 ? here * there / (here + there) : 0;
        }
        totals[node][path] = byCopy[best][node][path] + Math.max(before, after);
        before = after;
        best = next;
      }
    }
    for (double[][] own : byCopy) {
      IntStream.range(0, nodes)
          .forEach(node -> System.arraycopy(totals[node], 0, own[node], 0, paths));
    }
  }

  private static int least(double[][][] byCopy, int node, int path) {
    int least = 0;
    for (int copy = 1; copy < COPIES; copy++) {
      least = byCopy[copy][node][path] < byCopy[least][node][path] ? copy : least;
    }
    return least;
  }

  @Override
  public void adjust(int date, double[][] adjustments) {
    for (LevelRecursion copy : copies) {
      copy.adjust(date, adjustments);
    }
  }

  @Override
  public double[] result() {
    double[] result = copies[0].result().clone();
    volumes.rationing().rations().stream()
        .skip(1)
        .forEach(other -> Lanes.add(result, other.credit(0), paths));
    return result;
  }
}
