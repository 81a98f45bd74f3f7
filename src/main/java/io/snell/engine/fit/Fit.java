package io.snell.engine.fit;

import io.snell.engine.control.Choices;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.problem.Period;
import java.util.List;

/** The fitted functions of every step and position. Immutable, so threads can share it. */
public interface Fit {
  /** Returns by date the period that ends on it. */
  List<Period> periods();

  /** Returns the contract's choices, on the nodes that were fitted. */
  Choices choices();

  /** Returns how the nodes share their components in the period that ends on a date. */
  default Loadings loadings(int date) {
    return Loadings.NONE;
  }

  /** Returns whether every value is 0, so that nothing is hedged. */
  default boolean isZero() {
    return false;
  }

  /** Returns an evaluator for one thread. */
  Surface surface(int lanes);

  /** Returns the number of basis functions of one step and component. */
  int basisFunctions();

  /** Returns the coefficients to keep, in order of time. */
  List<FitStep> export();
}
