package io.snell.engine.fit.basis;

import io.snell.engine.control.ContractState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The fitted functions of one time step, as functions of the factors at its start.
 *
 * <p>Every step has the term {@link #VALUE}. For a step that starts on an exercise date it is the
 * continuation value after that date's choice, which is all that the exercise policy needs.
 *
 * <p>A step has a row for each of its states, or else for each of its levels. Without weights, each
 * row has its own coefficients. With weights, the terms hold a few components that the rows share,
 * and a row is the sum of the components times its weights.
 *
 * @param time the step's start, in years from today
 * @param length in years
 * @param exerciseDate the index of the exercise date at the step's start, or {@link #NO_DATE}
 * @param states the contract states held during the step; any other is worth nothing or equals one
 *     of these
 * @param levels for a store or a swing by volume, the rising levels between which the value is
 *     linear
 * @param weights by row and component, or empty
 */
public record FitStep(
    double time,
    double length,
    int exerciseDate,
    Basis basis,
    List<ContractState> states,
    double[] levels,
    float[][] weights,
    List<Term> terms) {
  /** The exercise date of a step that starts between dates. */
  public static final int NO_DATE = -1;

  /** The name of the term that gives the contract's worst-case value, in today's money. */
  public static final String VALUE = "value";

  /** One fitted function: its coefficients by component and basis function. */
  public record Term(String name, float[][] coefficients) {}

  /** Makes a step in which each state is its own component. */
  public FitStep(
      double time,
      double length,
      int exerciseDate,
      Basis basis,
      List<ContractState> states,
      List<Term> terms) {
    this(time, length, exerciseDate, basis, states, new double[0], new float[0][], terms);
  }

  /** Returns a way to find, among some steps, the one that starts on an exercise date. */
  public static IntFunction<Optional<FitStep>> byDate(Iterable<FitStep> steps) {
    Map<Integer, FitStep> byDate = new HashMap<>();
    steps.forEach(step -> byDate.put(step.exerciseDate(), step));
    return date -> Optional.ofNullable(byDate.get(date));
  }

  /** Returns the components of {@link #VALUE}. */
  public float[][] components() {
    return terms.stream()
        .filter(term -> term.name().equals(VALUE))
        .findFirst()
        .orElseThrow()
        .coefficients();
  }

  /** Returns a term's coefficients by row, which takes room for all of them. */
  public float[][] rows(Term term) {
    return weights.length == 0
        ? term.coefficients()
        : IntStream.range(0, weights.length)
            .mapToObj(row -> row(term, row))
            .toArray(float[][]::new);
  }

  private float[] row(Term term, int row) {
    float[][] components = term.coefficients();
    float[] result = new float[basis.size()];
    for (int i = 0; i < result.length; i++) {
      double sum = 0;
      for (int r = 0; r < components.length; r++) {
        sum += (double) weights[row][r] * components[r][i];
      }
      result[i] = (float) sum;
    }
    return result;
  }

  /** Returns one row's value, given the values of the components at some factors. */
  public double valueOf(int row, double[] components) {
    if (weights.length == 0) {
      return components[row];
    }
    double sum = 0;
    for (int r = 0; r < components.length; r++) {
      sum += weights[row][r] * components[r];
    }
    return sum;
  }
}
