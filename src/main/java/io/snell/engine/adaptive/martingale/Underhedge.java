package io.snell.engine.adaptive.martingale;

import io.snell.engine.ambiguity.Exposure;
import io.snell.engine.ambiguity.Region;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.model.FactorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
 * <p>The policy's own position {@link #choose chooses} the bet, and all others {@link #repeat} it,
 * so that hindsight has nothing to pick from. Totals are kept less a log L, where L is the density
 * of the model that is bet on.
 */
public final class Underhedge {
  private final Setting setting;
  private final double size;
  private final int lanes;
  private final Region drift;
  private final Region intensity;
  private final double[] intensities;
  private final double[] ones;
  private final double[] inverseIntensities;
  private final double entropyRate;
  private final ConditionalNormals motions;

  /** By driver and lane: t and t̃; and what t adds to the martingale's integrand. */
  private final double[][] drifts;

  private final double[][] logChanges;
  private final double[][] offsets;
  private final double[] gain;
  private final double[] square;

  /** By lane since they were last cleared: see {@link #logDensity} and {@link #unused}. */
  private final double[] logDensity;

  private final double[] unused;

  /** By lane, log E exp of the step's bet; and by driver and lane, exp(t̃) − 1. */
  private final double[] cumulant;

  private final double[][] growths;

  /** The rows of t and t̃ that can differ from 0; and by date and step, those rows side by side. */
  private final double[][] uncertain;

  private final float[][][] tape;
  private int chosenUntil;
  private RandomStream random = new RandomStream(0);

  /** Returns how many numbers one path's bets have in each step. */
  public static int numbersPerStep(Setting setting) {
    return (setting.driftIsUncertain() ? setting.model().brownianDrivers() : 0)
        + (setting.intensityIsUncertain() ? setting.model().jumps().size() : 0);
  }

  /** Prepares bets of a size a, which is an amount of money. */
  Underhedge(Setting setting, List<Period> periods, double size, int lanes) {
    this.setting = setting;
    this.size = size;
    this.lanes = lanes;
    FactorModel model = setting.model();
    drift = setting.set().drift();
    intensity = setting.set().intensity();
    intensities = setting.set().referenceIntensities();
    ones = new double[model.brownianDrivers()];
    Arrays.fill(ones, 1);
    inverseIntensities = Arrays.stream(intensities).map(rate -> rate > 0 ? 1 / rate : 0).toArray();
    entropyRate = setting.set().entropyRate();
    motions = new ConditionalNormals(model.brownianDrivers(), lanes);
    drifts = new double[model.brownianDrivers()][lanes];
    offsets = new double[model.brownianDrivers()][lanes];
    logChanges = new double[intensities.length][lanes];
    gain = new double[lanes];
    square = new double[lanes];
    logDensity = new double[lanes];
    unused = new double[lanes];
    cumulant = new double[lanes];
    growths = new double[intensities.length][lanes];
    uncertain =
        Stream.concat(
                Arrays.stream(drifts).limit(setting.driftIsUncertain() ? drifts.length : 0),
                Arrays.stream(logChanges)
                    .limit(setting.intensityIsUncertain() ? logChanges.length : 0))
            .toArray(double[][]::new);
    tape =
        periods.stream()
            .map(period -> new float[period.steps().size()][])
            .toArray(float[][][]::new);
  }

  /** Starts a stream of its own, which leaves the paths as they are, and clears the sums. */
  void seed(long key) {
    random = new RandomStream(key);
    Arrays.fill(logDensity, 0);
    Arrays.fill(unused, 0);
  }

  /** Draws the Brownian motions behind a step's noise, and returns the noise followed by them. */
  ConditionalNormals.Drawn begin(Step step, ConditionalNormals.Drawn noise) {
    if (!setting.driftIsUncertain()) {
      return noise;
    }
    double[][] covariance = new double[ones.length][ones.length];
    for (int j = 0; j < ones.length; j++) {
      covariance[j][j] = step.length();
    }
    return motions.draw(covariance, Matrices.transposed(step.response()), noise, random);
  }

  /** Bets on the model that is the worst for a hedge, and notes the bet for {@link #repeat}. */
  void choose(int date, int index, double length, Hedge hedge, Shocks shocks) {
    if (setting.driftIsUncertain()) {
      aim(drift, hedge.brownian().mean(), ones, length, drifts);
    }
    if (setting.intensityIsUncertain()) {
      aim(intensity, hedge.poisson().mean(), inverseIntensities, length, logChanges);
      for (int k = 0; k < logChanges.length; k++) {
        toLogarithm(logChanges[k], inverseIntensities[k]);
      }
    }
    float[] noted = noted(date, index);
    for (int row = 0; row < uncertain.length; row++) {

      for (int lane = 0; lane < lanes; lane++) {
        noted[row * lanes + lane] = (float) uncertain[row][lane];
      }
    }
    chosenUntil = date + 1;
    price(length);
    record(length, shocks);
  }

  /** Makes the bet that was chosen for a step on the same paths, or none if they had all ended. */
  void repeat(int date, int index, double length) {
    float[] noted = noted(date, index);
    for (int row = 0; row < uncertain.length; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        uncertain[row][lane] = date < chosenUntil ? noted[row * lanes + lane] : 0;
      }
    }
    price(length);
  }

  private void price(double length) {
    Arrays.fill(cumulant, 0);
    for (int j = 0; setting.driftIsUncertain() && j < drifts.length; j++) {
      Lanes.addProduct(cumulant, length / 2, drifts[j], drifts[j], lanes);
    }
    for (int k = 0; setting.intensityIsUncertain() && k < logChanges.length; k++) {
      for (int lane = 0; lane < lanes; lane++) {
        double log = logChanges[k][lane];
        growths[k][lane] = Math.exp(log) - 1;
        cumulant[lane] += intensities[k] * length * (growths[k][lane] - log);
      }
    }
  }

  private float[] noted(int date, int index) {
    if (tape[date][index] == null) {
      tape[date][index] = new float[uncertain.length * lanes];
    }
    return tape[date][index];
  }

  /**
   * Takes the bet out of a hedge's exposures, so that its compensator allows for it. The total gets
   * the entropy's charge, and the bet less a log L, in which the shocks cancel.
   *
   * @param expansion the hedge's, if its compensator reads that and not the energies
   */
  void apply(
      Compensator kind, double length, Hedge hedge, @Nullable Expansion expansion, double[] total) {
    double scale = -kind.sign() * size;
    for (int j = 0; setting.driftIsUncertain() && j < drifts.length; j++) {
      Lanes.set(offsets[j], scale, drifts[j], lanes);

      shift(hedge.brownian(), j, drift.readsEachEnergy() ? j : 0, offsets[j], length, expansion);
    }
    for (int k = 0; setting.intensityIsUncertain() && k < logChanges.length; k++) {
      Lanes.set(gain, scale, logChanges[k], lanes);

      shift(hedge.poisson(), k, k, gain, length, expansion);
      if (expansion != null) {
        Lanes.add(expansion.terms()[expansion.jumpTerm(k)], 1, gain, lanes);
      }
    }
    Lanes.add(total, -scale, cumulant, lanes);
    Lanes.add(total, -scale * entropyRate * length, lanes);
  }

  /** Returns by driver and lane what the last bet added to the Brownian integrand. */
  double[][] offsets() {
    return offsets;
  }

  /** Writes the worst model, scaled down until the bet is no larger than the exposure. */
  private void aim(
      Region region, double[][] mean, double[] weights, double length, double[][] aim) {
    region.extremePoints(mean, setting.sign(), aim, gain, lanes);
    int together = region.readsEachEnergy() ? 1 : aim.length;
    for (int first = 0; first < aim.length; first += together) {
      Arrays.fill(gain, 0);
      Arrays.fill(square, Double.MIN_NORMAL);
      for (int j = first; j < first + together; j++) {
        Lanes.addProduct(gain, setting.sign(), aim[j], mean[j], lanes);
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
      part[i] = Math.min(part[i], whole[i]) / whole[i];
    }
  }

  /** Turns a change of intensity into about the logarithm of its ratio; any value would be true. */
  private static void toLogarithm(double[] change, double inverse) {
    for (int i = 0; i < change.length; i++) {
      change[i] = change[i] * inverse / (1 + change[i] * inverse / 2);
    }
  }

  /** Adds a constant to one driver's integrand. */
  private void shift(
      Exposure exposure,
      int driver,
      int energyRow,
      double[] offset,
      double length,
      @Nullable Expansion expansion) {
    double[] mean = exposure.mean()[driver];
    if (expansion == null) {
      Lanes.addProduct(exposure.energy()[energyRow], 2, offset, mean, lanes);
      Lanes.addProduct(exposure.energy()[energyRow], length, offset, offset, lanes);
    }
    Lanes.add(mean, length, offset, lanes);
  }

  /** Adds the last bet to the sums of a path that holds one position at a time. */
  private void record(double length, Shocks shocks) {
    Lanes.add(logDensity, -1, cumulant, lanes);
    Lanes.add(unused, entropyRate * length, lanes);
    Lanes.add(unused, 1, cumulant, lanes);
    for (int j = 0; setting.driftIsUncertain() && j < drifts.length; j++) {
      Lanes.addProduct(logDensity, 1, drifts[j], motions.values[j], lanes);
      Lanes.addProduct(unused, -length, drifts[j], drifts[j], lanes);
    }
    for (int k = 0; setting.intensityIsUncertain() && k < logChanges.length; k++) {
      Lanes.add(logDensity, -intensities[k] * length, logChanges[k], lanes);
      Lanes.addProduct(unused, -intensities[k] * length, growths[k], logChanges[k], lanes);
    }
    for (Shocks.Jump jump : shocks.jumps()) {
      logDensity[jump.lane()] += logChanges[jump.driver()][jump.lane()];
    }
  }

  /** Returns by lane the log density, over this period, of the model that was bet on. */
  public double[] logDensity() {
    return logDensity;
  }

  /** Returns by lane the entropy that this period was charged beyond that model's. */
  public double[] unused() {
    return unused;
  }
}
