package io.snell.engine.adaptive.martingale;

import io.snell.engine.regression.FitStep;
import java.util.List;

/** The fitted functions of every step and contract state. Immutable, so threads can share it. */
public interface Fit {

  /** Returns by date the period that ends on it. */
  List<Period> periods();

  /** Returns an evaluator for one thread. */
  Surface surface(int lanes);

  /** Returns the number of basis functions of one step and state. */
  int basisFunctions();

  /** Returns the coefficients to keep, in order of time. */
  List<FitStep> export();
}
