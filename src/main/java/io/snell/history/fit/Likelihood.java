package io.snell.history.fit;

import io.snell.history.fit.Parameter.Role;
import java.util.List;
import java.util.stream.IntStream;

/** How likely some observations are under one form of model, as a function of its parameters. */
public interface Likelihood {
  Form form();

  List<Parameter> parameters();

  /** Returns the number of steps in time that were observed. */
  int steps();

  /** Returns the log-likelihood of each block of steps; NaN where the values are impossible. */
  double[] terms(double[] values);

  /** Returns the likelihood of the earlier or the later half of the steps. */
  Likelihood half(boolean later);

  /** Returns the parameters' values at the optimiser's coordinates. */
  default double[] values(double[] coordinates) {
    return IntStream.range(0, coordinates.length)
        .mapToDouble(i -> parameters().get(i).value(coordinates[i]))
        .toArray();
  }

  /** Returns one parameter's value in a month, which is 0 if this form has no such parameter. */
  default double valueOf(Role role, int month, double[] values) {
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters().get(i);
      if (parameter.role() == role
          && (parameter.month() == month || parameter.month() == Parameter.ALL_YEAR)) {
        return values[i];
      }
    }
    return 0;
  }
}
