package io.snell.engine.regression;

import io.snell.engine.contract.ContractState;
import java.util.List;

/**
 * The fitted functions of one time step, as functions of the factors at its start.
 *
 * <p>Every step has the term {@link #VALUE}. For a step that starts on an exercise date it is the
 * continuation value after that date's choice, which is all that the exercise policy needs.
 *
 * @param time the step's start, in years from today
 * @param length in years
 * @param exerciseDate the index of the exercise date at the step's start, or {@link #NO_DATE}
 * @param states the contract states held during the step; any other is worth nothing or equals one
 *     of these
 */
public record FitStep(
    double time,
    double length,
    int exerciseDate,
    Basis basis,
    List<ContractState> states,
    List<Term> terms) {

  /** The exercise date of a step that starts between dates. */
  public static final int NO_DATE = -1;

  /** The name of the term that gives the contract's worst-case value, in today's money. */
  public static final String VALUE = "value";

  /** One fitted function: its coefficients by position in {@code states} and basis function. */
  public record Term(String name, float[][] coefficients) {}

  /** Returns the coefficients of {@link #VALUE}. */
  public float[][] value() {
    return terms.stream()
        .filter(term -> term.name().equals(VALUE))
        .findFirst()
        .orElseThrow()
        .coefficients();
  }
}
