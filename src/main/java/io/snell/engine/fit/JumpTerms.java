package io.snell.engine.fit;

import io.snell.engine.control.Holders;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.SizeStrata;
import io.snell.engine.problem.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The terms of the martingale that only a jump sets off. With F(J) = W + ∇W·ξ just after a jump of
 * size J, they are
 *
 * <ul>
 *   <li>the surprise in its size, F(J) less an unbiased estimate of E F;
 *   <li>its effect on later jumps of the same step: the change in K, times their number less its
 *       mean; and
 *   <li>for a spike that decays, the surprise in its time of arrival: half the difference between
 *       the mean of W after a jump at that time, and at its mirror image in the step.
 * </ul>
 *
 * <p>For each step, {@link #measure} the jumps once. Then for each position {@link #settle} them,
 * and let its compensator read their parts. For one thread.
 */
public final class JumpTerms {
  /** The leading lanes of a probe in which the effects of jumps are read. */
  public static final int EFFECT_LANES = 2;

  /**
   * The probe's lanes: before the jump, after it, after other sizes, and after those at another
   * time.
   */
  private static final int BEFORE = 0;

  private static final int AFTER = 1;
  private static final int OTHERS = 2;
  private static final int POINTS = OTHERS + 2 * SizeStrata.SIZES;

  /**
   * Where paths are when a step is drawn.
   *
   * @param fitted the step, within the date's period, whose fit hedges
   */
  public record Place(int date, int fitted, Step step, double[][] y) {}

  private final PreparedProblem prepared;
  private final Fit fit;
  private final Surface probe;
  private final int factors;
  private final int drivers;

  /** Whether the times of arrival are hedged, which only matter if jumps decay. */
  private final boolean timed;

  private final double[][] points;
  private final double[] values = new double[POINTS];
  private final double[][] gradients;
  private final double[][] effects;
  private final double[] laterJumps;

  /**
   * By jump and component, the parts that are linear in the fit: the surprise in ∇W by factor, the
   * change in K by driver, the term for the arrival, and the sum of all terms.
   */
  private final List<double[][]> measured = new ArrayList<>();

  /** By jump, those parts for the position that was last settled. */
  private final List<double[]> current = new ArrayList<>();

  private double[] weights = {};
  private Loadings loadings = Loadings.NONE;
  private List<Shocks.Jump> jumps = List.of();

  public JumpTerms(PreparedProblem prepared, Fit fit) {
    this.prepared = prepared;
    this.fit = fit;
    factors = prepared.model().factors();
    drivers = prepared.model().jumps().size();
    timed = prepared.model().fastestReversion() > 0;
    probe = fit.surface(drivers == 0 ? 0 : POINTS);
    points = new double[factors][POINTS];
    gradients = new double[factors][POINTS];
    effects = new double[drivers][POINTS];
    laterJumps = new double[drivers];
  }

  /** Measures a step's jumps for some nodes. */
  public void measure(Place place, Shocks shocks, int[] nodes) {
    measure(place, shocks, lane -> nodes);
  }

  /** Measures a step's jumps for each lane's own position. */
  public void measure(Place place, Shocks shocks, Holders held) {
    measure(place, shocks, lane -> new int[] {held.nodes[lane]});
  }

  private void measure(Place place, Shocks shocks, IntFunction<int[]> nodes) {
    jumps = shocks.jumps();

    loadings = fit.loadings(place.date());
    int rank = loadings.rank();
    weights = weights.length < rank ? new double[rank] : weights;
    for (int index = 0; index < jumps.size(); index++) {
      Shocks.Jump jump = jumps.get(index);
      int lane = jump.lane();
      int[] components = rank == 0 ? nodes.apply(lane) : IntStream.range(0, rank).toArray();
      double[][] parts = room(index, components[components.length - 1] + 1);
      Quadrature sizes = prepared.strata().get(jump.driver()).draw(shocks.strata());
      boolean follows = index > 0 && jumps.get(index - 1).lane() == lane;
      double[] start = Matrices.column(place.y(), lane);
      double[] before = follows ? Matrices.column(points, AFTER) : start;
      // An arrival's term has mean zero only if it is measured from the start of the step.
      if (follows && timed) {
        probe(place, jump, sizes, start);
        for (int component : components) {
          probe.slopes(component, values, gradients, effects);
          parts[component][factors + drivers] = arrival(sizes);
        }
      }
      probe(place, jump, sizes, before);
      countLaterJumps(shocks, index, place.step());
      for (int component : components) {
        probe.slopes(component, values, gradients, effects);
        if (!(follows && timed)) {
          parts[component][factors + drivers] = timed ? arrival(sizes) : 0;
        }
        measure(sizes, shocks.noise(), lane, parts[component]);
      }
    }
  }

  private double[][] room(int index, int components) {
    if (index == measured.size()) {
      measured.add(new double[0][]);
      current.add(new double[factors + drivers + 2]);
    }
    if (measured.get(index).length < components) {
      measured.set(index, new double[components][factors + drivers + 2]);
    }
    return measured.get(index);
  }

  private void probe(Place place, Shocks.Jump jump, Quadrature sizes, double[] before) {
    double[] mirrored =
        timed ? place.step().impact(jump.driver(), 1 - jump.share()) : jump.impact();
    for (int i = 0; i < points.length; i++) {
      points[i][BEFORE] = before[i];
      points[i][AFTER] = before[i] + jump.size() * jump.impact()[i];
      for (int n = 0; n < sizes.size(); n++) {
        points[i][OTHERS + n] = before[i] + sizes.nodes()[n] * jump.impact()[i];
        points[i][OTHERS + sizes.size() + n] = before[i] + sizes.nodes()[n] * mirrored[i];
      }
    }
    probe.locate(place.date(), place.fitted(), points, OTHERS + (timed ? 2 : 1) * sizes.size());
  }

  private void countLaterJumps(Shocks shocks, int index, Step step) {
    int lane = jumps.get(index).lane();
    double left = (1 - jumps.get(index).share()) * step.length();
    Arrays.setAll(laterJumps, k -> -left * shocks.intensities()[k][lane]);
    for (int later = index + 1; later < jumps.size() && jumps.get(later).lane() == lane; later++) {
      laterJumps[jumps.get(later).driver()]++;
    }
  }

  private double arrival(Quadrature sizes) {
    double sum = 0;
    for (int n = 0; n < sizes.size(); n++) {
      sum += sizes.weights()[n] * (values[OTHERS + n] - values[OTHERS + sizes.size() + n]) / 2;
    }
    return sum;
  }

  private void measure(Quadrature sizes, double[][] noise, int lane, double[] parts) {
    double sum = parts[factors + drivers] + surpriseIn(values, sizes);
    for (int i = 0; i < factors; i++) {
      parts[i] = surpriseIn(gradients[i], sizes);
      sum += parts[i] * noise[i][lane];
    }
    for (int k = 0; k < drivers; k++) {
      parts[factors + k] = effects[k][AFTER] - effects[k][BEFORE];
      sum += parts[factors + k] * laterJumps[k];
    }
    parts[factors + drivers + 1] = sum;
  }

  private static double surpriseIn(double[] atPoints, Quadrature sizes) {
    double surprise = atPoints[AFTER];
    for (int n = 0; n < sizes.size(); n++) {
      surprise -= sizes.weights()[n] * atPoints[OTHERS + n];
    }
    return surprise;
  }

  /** Subtracts the measured terms of one node from each lane's total. */
  public void settle(int node, double[] total) {
    for (int index = 0; index < jumps.size(); index++) {
      settle(index, node, 0, total);
    }
  }

  /** Subtracts the measured terms of each lane's own position from its total. */
  public void settle(Holders held, double[] total) {
    for (int index = 0; index < jumps.size(); index++) {
      int lane = jumps.get(index).lane();
      settle(index, held.nodes[lane], held.shares[lane], total);
    }
  }

  private void settle(int index, int node, double share, double[] total) {
    double[] parts = current.get(index);
    if (!loadings.isShared()) {
      System.arraycopy(measured.get(index)[node], 0, parts, 0, parts.length);
    } else {
      loadings.at(node, share, weights);
      Lanes.mix(parts, weights, measured.get(index), loadings.rank(), parts.length);
    }
    total[jumps.get(index).lane()] -= parts[parts.length - 1];
  }

  public List<Shocks.Jump> jumps() {
    return jumps;
  }

  public boolean hedgesArrivals() {
    return timed;
  }

  public double slopeSurprise(int jump, int factor) {
    return current.get(jump)[factor];
  }

  public double effectChange(int jump, int driver) {
    return current.get(jump)[factors + driver];
  }

  public double arrival(int jump) {
    return current.get(jump)[factors + drivers];
  }
}
