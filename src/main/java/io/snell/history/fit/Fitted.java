package io.snell.history.fit;

import io.snell.history.fit.Parameter.Role;
import java.util.List;

/** One form of model at the peak of its likelihood. */
public final class Fitted {
  final HistoryLikelihood likelihood;
  final double[] coordinates;
  final double[] values;
  private final double logLikelihood;

  Fitted(HistoryLikelihood likelihood, double[] coordinates, double logLikelihood) {
    this.likelihood = likelihood;
    this.coordinates = coordinates;
    this.logLikelihood = logLikelihood;
    values = likelihood.values(coordinates);
  }

  public Form form() {
    return likelihood.form;
  }

  public List<Parameter> parameters() {
    return likelihood.parameters;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns the Bayesian information criterion, which is lower for a better model. */
  public double bic() {
    return values.length * Math.log(likelihood.sample.moves.length) - 2 * logLikelihood;
  }

  /** Returns an estimate that is the same all year, or 0 if the form has no such parameter. */
  public double value(Role role) {
    return likelihood.valueOf(role, Parameter.ALL_YEAR, values);
  }

  /** Returns the first factor's volatility in a month, from 0. */
  public double volatility(int month) {
    return likelihood.valueOf(Role.VOLATILITY, month, values);
  }
}
