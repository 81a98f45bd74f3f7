package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.Choices;
import io.snell.engine.regression.FitStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fitted functions of every step and position. Immutable, so threads can share it. */
public interface Fit {
  /** Returns by date the period that ends on it. */
  List<Period> periods();

  /** Returns the contract's choices, on the nodes that were fitted. */
  Choices choices();

  /**
   * Returns how the nodes share their components in the period that ends on a date, or null if each
   * node is its own component.
   */
  default @Nullable Loadings loadings(int date) {
    return null;
  }

  /** Returns an evaluator for one thread. */
  Surface surface(int lanes);

  /** Returns the number of basis functions of one step and component. */
  int basisFunctions();

  /** Returns the coefficients to keep, in order of time. */
  List<FitStep> export();
}
