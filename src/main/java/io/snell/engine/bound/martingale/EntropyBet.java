package io.snell.engine.bound.martingale;

import io.snell.engine.ambiguity.Region;
import io.snell.engine.fit.JumpTerms;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Leaves a small bet on the worst model unhedged, and pays for every rival's entropy. For one
 * thread.
 *
 * <p>With a perfect hedge all models are equally good, so a rival can chase the fit's noise for
 * free. This adds a · (t · ΔW + t̃ · (N − λh)) to a path's total, where t and t̃ are the worst
 * model's drifts and log intensities, or less where the exposure is too small to take that from.
 * The compensator is then that of the changed martingale, plus a times the largest entropy of a
 * step. A rival that strays from the worst model loses part of the bet, so it gains from the noise
 * only in second order.
 *
 * <p>The policy's own position {@link #choose chooses} the bet, and all others repeat it, so that
 * hindsight has nothing to pick from. The paths are drawn from the model that is bet on, and totals
 * are kept less a log L, where L is its density.
 */
public final class EntropyBet {
  private final PreparedProblem prepared;
  private final double size;
  private final int lanes;
  private final double[] intensities;
  private final double[] ones;
  private final double[] inverseIntensities;
  private final double entropyRate;
  private final ConditionalNormals motions;

  /** By uncertain driver and lane: t, t̃ and exp(t̃) − 1. */
  private final double[][] drifts;

  private final double[][] logChanges;
  private final double[][] growths;

  /** The rows of t and t̃; and by date and step, those rows side by side as they were chosen. */
  private final double[][] bets;

  private final float[][][] tape;

  /** By lane, log E exp of the step's bet, and what the step adds to a total. */
  private final double[] cumulant;

  private final double[] charge;
  private final double[] gain;
  private final double[] square;
  private final double[] logDensity;
  private final double[] unused;

  /** By Poisson driver and lane, the intensity of the model that is bet on. */
  private final double[][] rates;

  /** What a bet of 1 adds to an integrand over the step. */
  private double scale;

  private int chosenUntil;
  private RandomStream random = new RandomStream(0);

  /** Prepares bets of a size a, which is an amount of money. */
  EntropyBet(PreparedProblem prepared, List<Period> periods, double size, int lanes) {
    this.prepared = prepared;
    this.size = size;
    this.lanes = lanes;
    intensities = prepared.set().referenceIntensities();
    drifts = new double[prepared.uncertainDrifts()][lanes];
    logChanges = new double[prepared.uncertainIntensities()][lanes];
    growths = new double[logChanges.length][lanes];
    ones = new double[drifts.length];
    Arrays.fill(ones, 1);
    inverseIntensities = Arrays.stream(intensities).map(rate -> rate > 0 ? 1 / rate : 0).toArray();
    entropyRate = prepared.set().entropyRate();
    motions = new ConditionalNormals(drifts.length, lanes);
    bets = Stream.of(drifts, logChanges).flatMap(Arrays::stream).toArray(double[][]::new);
    tape =
        periods.stream()
            .map(period -> new float[period.steps().size()][bets.length * lanes])
            .toArray(float[][][]::new);
    cumulant = new double[lanes];
    charge = new double[lanes];
    gain = new double[lanes];
    square = new double[lanes];
    logDensity = new double[lanes];
    unused = new double[lanes];
    rates = new double[intensities.length][lanes];
    Arrays.setAll(rates, k -> DoubleStream.generate(() -> intensities[k]).limit(lanes).toArray());
  }

  /** Starts a stream of its own, which leaves the paths as they are, and clears the sums. */
  void seed(long key) {
    random = new RandomStream(key);
    Arrays.fill(logDensity, 0);
    Arrays.fill(unused, 0);
  }

  /** Bets on the model that is the worst for a hedge, and notes the bet for {@link #draw}. */
  void choose(JumpTerms.Place place, Increment hedge) {
    double length = place.step().length();
    aim(prepared.set().drift(), hedge.brownian(), ones, length, drifts);
    aim(prepared.set().intensity(), hedge.poisson(), inverseIntensities, length, logChanges);
    for (int k = 0; k < logChanges.length; k++) {
      toLogarithm(logChanges[k], inverseIntensities[k]);
    }
    float[] noted = tape[place.date()][place.fitted()];
    for (int row = 0; row < bets.length; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        noted[row * lanes + lane] = (float) bets[row][lane];
      }
    }
    chosenUntil = place.date() + 1;
  }

  /** Draws a step's shocks from the model that was bet on there, or if all had ended, from none. */
  void draw(JumpTerms.Place place, Shocks shocks) {
    recall(place);
    Step step = place.step();
    shocks.drawNoise(step);
    for (int i = 0; i < shocks.noise().length; i++) {
      Lanes.addMixture(shocks.noise()[i], step.response()[i], drifts, drifts.length, lanes);
    }
    shocks.drawJumps(step, rates);
  }

  /** Draws the Brownian motions behind those shocks, and finds what the step adds to a total. */
  ConditionalNormals.Drawn begin(Step step, Compensator kind, Shocks shocks) {
    double length = step.length();
    double[][] covariance = new double[drifts.length][drifts.length];
    for (int j = 0; j < drifts.length; j++) {
      covariance[j][j] = length;
    }
    ConditionalNormals.Drawn ends =
        motions.draw(
            covariance,
            Matrices.transposed(step.response()),
            new ConditionalNormals.Drawn(step.root(), shocks.normals()),
            random);
    // A drift t moves each normal by its covariance with t·W.
    for (int j = 0; j < drifts.length; j++) {
      double[] row = ends.root()[step.root().length + j];
      for (int n = 0; n < row.length; n++) {
        if (row[n] != 0) {
          Lanes.add(ends.normals()[n], row[n], drifts[j], lanes);
        }
      }
      Lanes.add(motions.values[j], length, drifts[j], lanes);
    }
    // The shocks cancel between the bet and a log L, and leave the cumulant.
    Lanes.set(charge, kind.sign() * size, cumulant, lanes);
    Lanes.add(charge, kind.sign() * size * entropyRate * length, lanes);
    scale = -kind.sign() * size * length;
    record(length, shocks);
    return ends;
  }

  private void recall(JumpTerms.Place place) {
    float[] noted = tape[place.date()][place.fitted()];
    for (int row = 0; row < bets.length; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        bets[row][lane] = place.date() < chosenUntil ? noted[row * lanes + lane] : 0;
      }
    }
    double length = place.step().length();
    Arrays.fill(cumulant, 0);
    for (double[] drift : drifts) {
      Lanes.addProduct(cumulant, length / 2, drift, drift, lanes);
    }
    for (int k = 0; k < logChanges.length; k++) {
      for (int lane = 0; lane < lanes; lane++) {
        growths[k][lane] = Math.exp(logChanges[k][lane]) - 1;
      }
      double expected = intensities[k] * length;
      Lanes.add(cumulant, expected, growths[k], -expected, logChanges[k], lanes);
      Lanes.set(rates[k], intensities[k], growths[k], lanes);
      Lanes.add(rates[k], intensities[k], lanes);
    }
  }

  /** Takes the bet out of a hedge's integrands, and adds its charge to the total. */
  void apply(Integrands integrands, double[] total) {
    for (int j = 0; j < drifts.length; j++) {
      Lanes.add(integrands.brownian()[j], scale, drifts[j], lanes);
    }
    for (int k = 0; k < logChanges.length; k++) {
      Lanes.add(integrands.effects()[k], scale, logChanges[k], lanes);
    }
    Lanes.add(total, 1, charge, lanes);
  }

  /** Writes the drifts and the changes of intensity that are bet on. */
  void writeModel(double[][] extraDrifts, double[][] changes) {
    Lanes.copy(drifts, extraDrifts);
    for (int k = 0; k < growths.length; k++) {
      Lanes.set(changes[k], intensities[k], growths[k], lanes);
    }
  }

  /** Writes the worst model, scaled down until the bet is no larger than the exposure. */
  private void aim(
      Region region, double[][] mean, double[] weights, double length, double[][] aim) {
    if (aim.length > 0) {
      region.extremePoints(mean, prepared.sign(), aim, gain, lanes);
    }
    int together = region.isBox() ? 1 : aim.length;
    for (int first = 0; first < aim.length; first += together) {
      Arrays.fill(gain, 0);
      Arrays.fill(square, Double.MIN_NORMAL);
      for (int j = first; j < first + together; j++) {
        Lanes.addProduct(gain, prepared.sign(), aim[j], mean[j], lanes);
        Lanes.addProduct(square, size * length * weights[j], aim[j], aim[j], lanes);
      }
      toShare(gain, square);
      for (int j = first; j < first + together; j++) {
        Lanes.setProduct(aim[j], 1, aim[j], gain, lanes);
      }
    }
  }

  private static void toShare(double[] part, double[] whole) {
    for (int i = 0; i < part.length; i++) {
      part[i] = Math.max(Math.min(part[i], whole[i]), 0) / whole[i];
    }
  }

  /** Turns a change of intensity into a little less than the logarithm of its ratio. */
  private static void toLogarithm(double[] change, double inverse) {
    for (int i = 0; i < change.length; i++) {
      change[i] = change[i] * inverse / (1 + change[i] * inverse / 2);
    }
  }

  private void record(double length, Shocks shocks) {
    Lanes.add(logDensity, -1, cumulant, lanes);
    Lanes.add(unused, entropyRate * length, lanes);
    Lanes.add(unused, 1, cumulant, lanes);
    for (int j = 0; j < drifts.length; j++) {
      Lanes.addProduct(logDensity, 1, drifts[j], motions.values[j], lanes);
      Lanes.addProduct(unused, -length, drifts[j], drifts[j], lanes);
    }
    for (int k = 0; k < logChanges.length; k++) {
      Lanes.add(logDensity, -intensities[k] * length, logChanges[k], lanes);
      Lanes.addProduct(unused, -intensities[k] * length, growths[k], logChanges[k], lanes);
    }
    for (int i = 0; logChanges.length > 0 && i < shocks.jumps().size(); i++) {
      Shocks.Jump jump = shocks.jumps().get(i);
      logDensity[jump.lane()] += logChanges[jump.driver()][jump.lane()];
    }
  }

  /** Returns by lane log L over this period. */
  public double[] logDensity() {
    return logDensity;
  }

  /** Returns by lane the entropy that this period was charged beyond that of the model bet on. */
  public double[] unused() {
    return unused;
  }
}
