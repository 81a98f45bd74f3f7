package io.snell.job.store;

import io.snell.engine.fit.basis.FitStep;
import java.util.List;

/** The bytes that a fit takes in its stored form. */
public final class StoredSize {
  private StoredSize() {}

  public static long of(List<FitStep> steps) {
    return steps.stream().mapToLong(step -> FitCodec.encode(List.of(step)).length).sum();
  }
}
