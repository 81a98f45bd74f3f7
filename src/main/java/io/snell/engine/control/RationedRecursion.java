package io.snell.engine.control;

import io.snell.engine.math.Lanes;
import java.util.Arrays;
import java.util.function.Function;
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
public final class RationedRecursion extends DualRecursion {
  /** The fees around the marginal value of a unit, as shares of its likely range. */
  private static final double[] OFFSETS = {0, -0.35, -0.12, 0.12, 0.35, 0.7};

  public static final int COPIES = OFFSETS.length;

  private final Choices choices;
  private final boolean interpolates;
  private final Rationing.Ration ration;
  private final double[][] fees = new double[COPIES][];
  private final DualRecursion[] copies = new DualRecursion[COPIES];

  /**
   * Runs a recursion for each fee.
   *
   * @param doubt how far the best fee may be from the marginal value, as a share of the average one
   * @param interpolates whether a position can lie between two nodes
   * @param charging makes the recursion for some fees
   */
  public RationedRecursion(
      Choices choices,
      double doubt,
      boolean interpolates,
      Function<Rationing, DualRecursion> charging,
      int paths) {
    super(choices, paths);
    this.choices = choices;
    this.interpolates = interpolates;
    ration = choices.rationing().rations().get(0);
    double range = ration.average() * doubt;
    for (int copy = 0; copy < COPIES; copy++) {
      double offset = OFFSETS[copy] * range;
      double[] own =
          Arrays.stream(ration.marginals()).map(fee -> Math.max(fee + offset, 0)).toArray();
      fees[copy] = own;
      Rationing charged =
          choices
              .rationing()
              .charging(each -> each.limit().daily() == ration.limit().daily() ? own : each.fees());
      copies[copy] = charging.apply(charged);
    }
  }

  @Override
  protected void maximise(int date, double[][] legs) {
    for (DualRecursion copy : copies) {
      copy.exercise(date, legs);
    }
    if (ration.limit().starts(date)) {
      takeLeast(ration.limit().windowOf()[date], choices.nodes(date).length);
    }
  }

  private void takeLeast(int window, int nodes) {
    double[][][] byCopy = Arrays.stream(copies).map(copy -> copy.totals).toArray(double[][][]::new);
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
        if (interpolates && next != best) {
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
    for (DualRecursion copy : copies) {
      copy.adjust(date, adjustments);
    }
  }

  @Override
  public double[] result() {
    double[] result = copies[0].result().clone();
    choices.rationing().rations().stream()
        .skip(1)
        .forEach(other -> Lanes.add(result, other.credit(0), paths));
    return result;
  }
}
