package io.snell.engine.adaptive.martingale;

import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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
   * Whose totals the terms go to.
   *
   * @param states by lane, the contract states held
   * @param totals by state, the totals by lane
   */
  public record Holders(IntFunction<int[]> states, IntFunction<double[]> totals) {}

  /** Returns the holders of lanes that have one state each. */
  public static Holders oneEach(int[] states, double[] total) {
    return new Holders(lane -> new int[] {states[lane]}, state -> total);
  }

  private final Setting setting;
  private final Surface probe;
  private final double largestDrift;
  private final double[] largestChange;
  private final int[] states = new int[POINTS];
  private final double[][] points;
  private final double[] values = new double[POINTS];
  private final double[][] gradients;
  private final double[][] effects;
  private final double[] surprise;
  private final double[] laterJumps;

  public JumpTerms(Setting setting, Fit fit) {
    this.setting = setting;
    int factors = setting.model().factors();
    int drivers = setting.model().jumps().size();
    probe = fit.surface(drivers == 0 ? 0 : POINTS);
    largestDrift = setting.set().drift().radius();
    largestChange =
        IntStream.range(0, drivers).mapToDouble(setting.set().intensity()::reach).toArray();
    points = new double[factors][POINTS];
    gradients = new double[factors][POINTS];
    effects = new double[drivers][POINTS];
    surprise = new double[factors];
    laterJumps = new double[drivers];
  }

  /**
   * Subtracts the terms of a step's jumps from the holders' totals, and adds {@code slackSign}
   * times their slack.
   *
   * @param fitted the step, within the date's period, whose fit hedges
   */
  public void settle(
      int date,
      int fitted,
      Step step,
      double[][] y,
      Shocks shocks,
      double slackSign,
      Holders holders) {
    List<Shocks.Jump> jumps = shocks.jumps();
    for (int index = 0; index < jumps.size(); index++) {
      Shocks.Jump jump = jumps.get(index);
      boolean follows = index > 0 && jumps.get(index - 1).lane() == jump.lane();
      Quadrature sizes = setting.strata().get(jump.driver()).draw(shocks.occasional());
      for (int i = 0; i < points.length; i++) {
        double before = follows ? points[i][AFTER] : y[i][jump.lane()];
        points[i][BEFORE] = before;
        points[i][AFTER] = before + jump.size() * jump.impact()[i];
        for (int n = 0; n < sizes.size(); n++) {
          points[i][OTHERS + n] = before + sizes.nodes()[n] * jump.impact()[i];
        }
      }
      probe.locate(date, fitted, points, OTHERS + sizes.size());
      double left = (1 - jump.share()) * step.length();
      countLaterJumps(shocks, index, left);
      for (int state : holders.states().apply(jump.lane())) {
        Arrays.fill(states, state);
        probe.slopes(states, values, gradients, effects);
        double change = laterJumpsTerm(left, slackSign);
        if (sizes.size() > 0) {
          change += sizeTerm(step, sizes, shocks.noise(), jump.lane(), left, slackSign);
        }
        holders.totals().apply(state)[jump.lane()] += change;
      }
    }
  }

  private void countLaterJumps(Shocks shocks, int index, double left) {
    List<Shocks.Jump> jumps = shocks.jumps();
    int lane = jumps.get(index).lane();
    Arrays.setAll(laterJumps, k -> -left * shocks.intensities()[k][lane]);
    for (int later = index + 1; later < jumps.size() && jumps.get(later).lane() == lane; later++) {
      laterJumps[jumps.get(later).driver()]++;
    }
  }

  private double laterJumpsTerm(double left, double slackSign) {
    double sum = 0;
    for (int k = 0; k < effects.length; k++) {
      double change = effects[k][AFTER] - effects[k][BEFORE];
      sum += slackSign * largestChange[k] * Math.abs(change) * left - change * laterJumps[k];
    }
    return sum;
  }

  private double sizeTerm(
      Step step, Quadrature sizes, double[][] noise, int lane, double left, double slackSign) {
    double term = surpriseIn(values, sizes);
    for (int i = 0; i < surprise.length; i++) {
      surprise[i] = surpriseIn(gradients[i], sizes);
      term += surprise[i] * noise[i][lane];
    }
    double variance = 0;
    for (int i = 0; i < surprise.length; i++) {
      variance += surprise[i] * Matrices.dot(step.covariance()[i], surprise);
    }
    return slackSign * largestDrift * Math.sqrt(left * Math.abs(variance)) - term;
  }

  private static double surpriseIn(double[] atPoints, Quadrature sizes) {
    double surprise = atPoints[AFTER];
    for (int n = 0; n < sizes.size(); n++) {
      surprise -= sizes.weights()[n] * atPoints[OTHERS + n];
    }
    return surprise;
  }
}
