package io.snell.engine.published.plan;

import io.snell.engine.Execution;
import io.snell.engine.math.RandomStream;

/** One try at pricing a problem at given sizes: what all of its phases share. */
public record Attempt(
    PublishedProblem problem,
    PublishedSettings sizes,
    TimeGrid grid,
    Execution execution,
    Timekeeper timekeeper) {

  /** Begins a phase, and returns the key of the set of paths that it works on. */
  public long begin(Phase phase) {
    timekeeper.begin(phase);
    return RandomStream.key(sizes.seed(), phase.pathSet);
  }
}
