package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The terms of the martingale that only a jump sets off. With F(J) = W + ∇W·ξ just after a jump of
 * size J, they are
 *
 * <ul>
 *   <li>the surprise in its size, F(J) less an unbiased estimate of E F, and
 *   <li>its effect on later jumps of the same step: the change in K, times their number less its
 *       mean.
 * </ul>
 *
 * <p>No rival model can foresee a size, so it can only profit after the jump. The slack bounds that
 * profit: the largest drift times √(time left · ΔᵀCΔ), with Δ the surprise in ∇W, plus the largest
 * change of intensity times |change in K| times the time left.
 */
public final class JumpTerms {
  /** The leading lanes of a probe in which the effects of jumps are read. */
  public static final int EFFECT_LANES = 2;

  private static final int BEFORE = 0;
  private static final int AFTER = 1;
  private static final int OTHERS = 2;
  private static final int POINTS = OTHERS + SizeStrata.SIZES;

  /**
   * Where paths are when a step is drawn.
   *
   * @param fitted the step, within the date's period, whose fit hedges
   */
  public record Place(int date, int fitted, Step step, double[][] y) {}

  private final Setting setting;
  private final Fit fit;
  private final Surface probe;
  private final int factors;
  private final double largestDrift;
  private final double[] largestChange;
  private final double[][] points;
  private final double[] values = new double[POINTS];
  private final double[][] gradients;
  private final double[][] effects;
  private final double[] laterJumps;

  /** What is linear in the fit: Δ by factor, the change in K by driver, and the terms' sum. */
  private final double[] parts;

  private double[][] partsByComponent = {};
  private double[] weights = {};
  private @Nullable Loadings loadings;
  private Quadrature sizes = SizeStrata.NONE;
  private double left;
  private int lane;

  public JumpTerms(Setting setting, Fit fit) {
    this.setting = setting;
    this.fit = fit;
    factors = setting.model().factors();
    int drivers = setting.model().jumps().size();
    probe = fit.surface(drivers == 0 ? 0 : POINTS);
    largestDrift = setting.set().drift().radius();
    largestChange =
        IntStream.range(0, drivers).mapToDouble(setting.set().intensity()::reach).toArray();
    points = new double[factors][POINTS];
    gradients = new double[factors][POINTS];
    effects = new double[drivers][POINTS];
    laterJumps = new double[drivers];
    parts = new double[factors + drivers + 1];
  }

  /**
   * Subtracts the terms of a step's jumps from the totals of some nodes, by node and lane, and adds
   * {@code slackSign} times their slack.
   */
  public void settle(Place place, Shocks shocks, double slackSign, int[] nodes, double[][] totals) {
    for (int index = 0; index < shocks.jumps().size(); index++) {
      probe(place, shocks, index);
      for (int node : nodes) {
        totals[node][lane] += change(place.step(), shocks, slackSign, node, 0);
      }
    }
  }

  /** Does the same for lanes that have one position each. */
  public void settle(Place place, Shocks shocks, double slackSign, Holdings held, double[] total) {
    for (int index = 0; index < shocks.jumps().size(); index++) {
      probe(place, shocks, index);
      total[lane] +=
          change(place.step(), shocks, slackSign, held.nodes()[lane], held.shares()[lane]);
    }
  }

  /** Places the probe before a jump, after it, and where other sizes would have led. */
  private void probe(Place place, Shocks shocks, int index) {
    List<Shocks.Jump> jumps = shocks.jumps();
    Shocks.Jump jump = jumps.get(index);
    lane = jump.lane();
    boolean follows = index > 0 && jumps.get(index - 1).lane() == lane;
    sizes = setting.strata().get(jump.driver()).draw(shocks.strata());
    for (int i = 0; i < points.length; i++) {
      double before = follows ? points[i][AFTER] : place.y()[i][lane];
      points[i][BEFORE] = before;
      points[i][AFTER] = before + jump.size() * jump.impact()[i];
      for (int n = 0; n < sizes.size(); n++) {
        points[i][OTHERS + n] = before + sizes.nodes()[n] * jump.impact()[i];
      }
    }
    probe.locate(place.date(), place.fitted(), points, OTHERS + sizes.size());
    left = (1 - jump.share()) * place.step().length();
    Arrays.setAll(laterJumps, k -> -left * shocks.intensities()[k][lane]);
    for (int later = index + 1; later < jumps.size() && jumps.get(later).lane() == lane; later++) {
      laterJumps[jumps.get(later).driver()]++;
    }
    loadings = fit.loadings(place.date());
    int rank = loadings == null ? 0 : loadings.rank();
    if (weights.length < rank) {
      weights = new double[rank];
      partsByComponent = new double[rank][parts.length];
    }
    for (int r = 0; r < rank; r++) {
      measure(r, shocks.noise(), partsByComponent[r]);
    }
  }

  private void measure(int component, double[][] noise, double[] target) {
    probe.slopes(component, values, gradients, effects);
    double sum = surpriseIn(values);
    for (int i = 0; i < factors; i++) {
      target[i] = surpriseIn(gradients[i]);
      sum += target[i] * noise[i][lane];
    }
    for (int k = 0; k < effects.length; k++) {
      target[factors + k] = effects[k][AFTER] - effects[k][BEFORE];
      sum += target[factors + k] * laterJumps[k];
    }
    target[target.length - 1] = sum;
  }

  /** A fixed size has no others to be compared with, and is no surprise. */
  private double surpriseIn(double[] atPoints) {
    double surprise = sizes.size() == 0 ? 0 : atPoints[AFTER];
    for (int n = 0; n < sizes.size(); n++) {
      surprise -= sizes.weights()[n] * atPoints[OTHERS + n];
    }
    return surprise;
  }

  private double change(Step step, Shocks shocks, double slackSign, int node, double share) {
    if (loadings == null) {
      measure(node, shocks.noise(), parts);
    } else {
      loadings.at(node, share, weights);
      Lanes.mix(parts, weights, partsByComponent, loadings.rank(), parts.length);
    }
    double variance = 0;
    for (int i = 0; i < factors; i++) {
      for (int j = 0; j < factors; j++) {
        variance += parts[i] * step.covariance()[i][j] * parts[j];
      }
    }
    double slack = largestDrift * Math.sqrt(left * Math.abs(variance));
    for (int k = 0; k < largestChange.length; k++) {
      slack += largestChange[k] * Math.abs(parts[factors + k]) * left;
    }
    return slackSign * slack - parts[parts.length - 1];
  }
}
