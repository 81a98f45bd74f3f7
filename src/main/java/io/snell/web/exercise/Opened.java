package io.snell.web.exercise;

import io.snell.engine.policy.ExercisePolicy;
import io.snell.web.request.Resolved;

/** A stored request, ready to answer questions. It is immutable. */
record Opened(Resolved resolved, ExercisePolicy policy) {
  static Opened of(String request) {
    Resolved resolved = Resolved.open(request);
    return new Opened(resolved, new ExercisePolicy(resolved.problem()));
  }
}
