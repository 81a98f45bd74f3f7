package io.snell.history.fit;

import io.snell.history.fit.Parameter.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How likely some observations are under one form of model, as a function of its parameters. */
public abstract class Likelihood {
  protected final Form form;

  /** The observations that the steps start from and end with. */
  protected final int first;

  protected final int last;

  private final List<Parameter> parameters = new ArrayList<>();

  protected Likelihood(Form form, int first, int last) {
    this.form = form;
    this.first = first;
    this.last = last;
  }

  /** Returns the log-likelihood of each block of steps; NaN where the values are impossible. */
  public abstract double[] terms(double[] values);

  /** Returns the likelihood of a stretch, with the same parameters and ranges. */
  protected abstract Likelihood between(int first, int last);

  protected final void add(Role role, double lowest, double highest) {
    parameters.add(Parameter.of(role, lowest, highest));
  }

  /** Adds the first factor's volatility, or its twelve if the form has one for each month. */
  protected final void addVolatilities(double lowest, double highest) {
    (form.seasonal() ? IntStream.range(0, 12) : IntStream.of(Parameter.ALL_YEAR))
        .forEach(month -> parameters.add(new Parameter(Role.VOLATILITY, month, lowest, highest)));
  }

  /** Adds up the log density of each step, taken in order, in at most so many blocks. */
  protected final double[] inBlocks(int most, IntToDoubleFunction logDensity) {
    int perBlock = (steps() + most - 1) / most;
    double[] terms = new double[(steps() + perBlock - 1) / perBlock];
    for (int step = first + 1; step <= last; step++) {
      terms[(step - 1 - first) / perBlock] += logDensity.applyAsDouble(step);
    }
    return terms;
  }

  public final Form form() {
    return form;
  }

  public final List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the number of steps in time that were observed. */
  public final int steps() {
    return last - first;
  }

  /** Returns the likelihood of the earlier or the later half of the steps. */
  final Likelihood half(boolean later) {
    int middle = (first + last) / 2;
    return later ? between(middle, last) : between(first, middle);
  }

  /** Returns the parameters' values at the optimiser's coordinates. */
  public final double[] values(double[] coordinates) {
    return IntStream.range(0, coordinates.length)
        .mapToDouble(i -> parameters.get(i).value(coordinates[i]))
        .toArray();
  }

  /** Returns one parameter's value in a month, which is 0 if this form has no such parameter. */
  public final double valueOf(Role role, int month, double[] values) {
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.role() == role
          && (parameter.month() == month || parameter.month() == Parameter.ALL_YEAR)) {
        return values[i];
      }
    }
    return 0;
  }
}
