package io.snell.engine.published.plan;

/** The stages of a pricing, in order. */
public enum Phase {
  FIRST_PATHS("first regression", 1),
  FIRST_REGRESSION("first regression", 1),
  SECOND_PATHS("second regression", 2),
  SECOND_REGRESSION("second regression", 2),
  UPPER_BOUND("upper bound", 3),
  LOWER_BOUND("lower bound", 4);

  final String label;

  /** The number of the independent set of paths that the phase works on. */
  final int pathSet;

  Phase(String label, int pathSet) {
    this.label = label;
    this.pathSet = pathSet;
  }
}
