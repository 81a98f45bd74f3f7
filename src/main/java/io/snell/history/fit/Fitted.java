package io.snell.history.fit;

import io.snell.history.fit.Parameter.Role;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One form of model with values for its parameters, as a rule at the peak of its likelihood. */
public final class Fitted {
  public static final Comparator<Fitted> BY_HEIGHT =
      Comparator.comparingDouble(Fitted::logLikelihood);
  public static final Comparator<Fitted> BY_BIC = Comparator.comparingDouble(Fitted::bic);

  final Likelihood likelihood;
  final double[] coordinates;
  final double[] values;
  private final double logLikelihood;
  private @Nullable List<Estimated> estimates;

  Fitted(Likelihood likelihood, double[] coordinates, double logLikelihood) {
    this.likelihood = likelihood;
    this.coordinates = coordinates;
    this.logLikelihood = logLikelihood;
    values = likelihood.values(coordinates);
  }

  /** Returns a start for a climb, near the values that a function guesses. */
  public static Fitted guess(Likelihood likelihood, ToDoubleFunction<Parameter> guess) {
    return at(
        likelihood,
        likelihood.parameters().stream()
            .mapToDouble(parameter -> parameter.start(guess.applyAsDouble(parameter)))
            .toArray());
  }

  static Fitted at(Likelihood likelihood, double[] coordinates) {
    return new Fitted(likelihood, coordinates, new Climb(likelihood).height(coordinates));
  }

  /** Returns the fit at the nearest peak. */
  public Fitted climbed() {
    return new Climb(likelihood).from(coordinates, fit -> false);
  }

  /** Returns the same form, fitted to the earlier or the later half of the observations. */
  public Fitted onHalf(boolean later) {
    return guess(likelihood.half(later), parameter -> values[parameters().indexOf(parameter)])
        .climbed();
  }

  /**
   * Moves the estimates of some roles, as far as their limits allow. Each of n estimates moves by 1
   * / √n of the given standard errors, so that together they are about that far away.
   */
  public Fitted moved(Predicate<Role> roles, double standardErrors) {
    List<Estimated> moving =
        estimates().stream().filter(estimate -> roles.test(estimate.parameter().role())).toList();
    double[] point = coordinates.clone();
    for (Estimated estimate : moving) {
      Parameter parameter = estimate.parameter();
      if (estimate.standardError() != null) {
        double step = standardErrors * estimate.standardError() / Math.sqrt(moving.size());
        point[parameters().indexOf(parameter)] = parameter.coordinate(estimate.value() + step);
      }
    }
    return at(likelihood, point);
  }

  public Form form() {
    return likelihood.form();
  }

  public List<Parameter> parameters() {
    return likelihood.parameters();
  }

  /** Returns the values of the parameters, in their order. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the estimates that a model has a field for, with their standard errors. */
  public List<Estimated> estimates() {
    if (estimates == null) {
      estimates =
          Estimated.of(this).stream()
              .filter(estimate -> estimate.parameter().role().isInModel())
              .toList();
    }
    return estimates;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns the Bayesian information criterion, which is lower for a better model. */
  public double bic() {
    return values.length * Math.log(likelihood.steps()) - 2 * logLikelihood;
  }

  /** Returns an estimate that is the same all year, or 0 if the form has no such parameter. */
  public double value(Role role) {
    return likelihood.valueOf(role, Parameter.ALL_YEAR, values);
  }

  /** Returns the first factor's volatility in a month, from 0. */
  public double volatility(int month) {
    return likelihood.valueOf(Role.VOLATILITY, month, values);
  }

  /** Whether the spikes decay as slowly as they may, and so are really lasting moves. */
  public boolean hasSlowSpikes() {
    return parameters().stream()
        .anyMatch(
            parameter ->
                parameter.role() == Role.SPIKE_SPEED
                    && parameter.isNearLowest(value(Role.SPIKE_SPEED)));
  }
}
