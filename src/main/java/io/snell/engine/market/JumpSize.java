package io.snell.engine.market;

import io.snell.engine.math.Checks;
import io.snell.engine.math.RandomStream;
import org.apache.commons.math3.special.Erf;

/** The law of the amount that a jump adds to its factors. */
public sealed interface JumpSize {

  double mean();

  double secondMoment();

  /** Returns E exp(u J), which may be infinite. */
  double exponentialMoment(double u);

  /** Returns the size that is exceeded as often as a standard normal exceeds {@code score}. */
  double atScore(double score);

  default double draw(RandomStream random) {
    return atScore(random.normal());
  }

  /** Returns whether every size has the sign of the mean. */
  default boolean keepsItsSign() {
    return true;
  }

  /** Every jump has the same size. */
  record Fixed(double value) implements JumpSize {
    public Fixed {
      Checks.finite("jump size", value);
    }

    @Override
    public double mean() {
      return value;
    }

    @Override
    public double secondMoment() {
      return value * value;
    }

    @Override
    public double exponentialMoment(double u) {
      return Math.exp(u * value);
    }

    @Override
    public double atScore(double score) {
      return value;
    }
  }

  /** Normal sizes, as in Merton's model. */
  record Normal(double mean, double standardDeviation) implements JumpSize {
    public Normal {
      Checks.finite("mean jump size", mean);
      Checks.notNegative("standard deviation of the jump size", standardDeviation);
    }

    @Override
    public double secondMoment() {
      return mean * mean + standardDeviation * standardDeviation;
    }

    @Override
    public double exponentialMoment(double u) {
      return Math.exp(u * mean + u * u * standardDeviation * standardDeviation / 2);
    }

    @Override
    public double atScore(double score) {
      return mean + standardDeviation * score;
    }

    @Override
    public boolean keepsItsSign() {
      return standardDeviation == 0;
    }
  }

  /** Exponential sizes; a negative mean gives downward jumps. */
  record Exponential(double mean) implements JumpSize {
    public Exponential {
      Checks.finite("mean jump size", mean);
    }

    @Override
    public double secondMoment() {
      return 2 * mean * mean;
    }

    @Override
    public double exponentialMoment(double u) {
      return u * mean < 1 ? 1 / (1 - u * mean) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double atScore(double score) {
      return -mean * Math.log(Erf.erfc(Math.signum(mean) * score / Math.sqrt(2)) / 2);
    }

    @Override
    public double draw(RandomStream random) {
      return mean * random.exponential();
    }
  }
}
