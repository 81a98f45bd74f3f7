package io.snell.engine.bound.martingale;

/** What is added to a total, step by step, so that subtracting the martingale is safe. */
public enum Compensator {
  /** At least the increment's mean under every rival model. */
  ABOVE_ALL,
  /** At most its mean under every rival model. */
  BELOW_ALL,
  /** At least its mean under the one model that the fit takes for the holder's worst. */
  ABOVE_FITTED_WORST;

  /** Returns +1 if the compensator errs upwards, and -1 if downwards. */
  public double sign() {
    return this == BELOW_ALL ? -1 : 1;
  }

  /** Returns +1 if its rival seeks the increment's largest mean, and -1 if the least. */
  double aim() {
    return this == ABOVE_ALL ? 1 : -1;
  }
}
