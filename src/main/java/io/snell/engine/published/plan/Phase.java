package io.snell.engine.published.plan;

import io.snell.engine.math.RandomStream;

/** The stages of a pricing, in order. */
public enum Phase {
  FIRST_PATHS("first regression", 1),
  FIRST_REGRESSION("first regression", 1),
  SECOND_PATHS("second regression", 2),
  SECOND_REGRESSION("second regression", 2),
  UPPER_BOUND("upper bound", 3),
  LOWER_BOUND("lower bound", 4);

  private final String label;
  private final int pathSet;

  Phase(String label, int pathSet) {
    this.label = label;
    this.pathSet = pathSet;
  }

  String label() {
    return label;
  }

  /** Returns the key of the set of paths that the phase works on. */
  public long key(PublishedSettings settings) {
    return RandomStream.key(settings.seed(), pathSet);
  }
}
