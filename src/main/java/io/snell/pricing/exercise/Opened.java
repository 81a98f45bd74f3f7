package io.snell.pricing.exercise;

import io.snell.engine.policy.ExercisePolicy;
import io.snell.request.Resolved;

/** A stored request, ready to answer questions. It is immutable. */
public record Opened(Resolved resolved, ExercisePolicy policy) {
  public static Opened of(String request) {
    Resolved resolved = Resolved.open(request);
    return new Opened(resolved, new ExercisePolicy(resolved.problem()));
  }
}
