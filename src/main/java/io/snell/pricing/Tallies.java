package io.snell.pricing;

import io.snell.api.BatchCountsJson;
import io.snell.api.BatchStatusJson;
import io.snell.api.JobStatusJson;
import java.util.function.ToIntFunction;

/** Sums up where the jobs of a batch or a book stand. */
public final class Tallies {
  private Tallies() {}

  public static BatchCountsJson counts(ToIntFunction<JobStatusJson> count) {
    return BatchCountsJson.builder()
        .queued(count.applyAsInt(JobStatusJson.QUEUED))
        .running(count.applyAsInt(JobStatusJson.RUNNING))
        .succeeded(count.applyAsInt(JobStatusJson.SUCCEEDED))
        .failed(count.applyAsInt(JobStatusJson.FAILED))
        .cancelled(count.applyAsInt(JobStatusJson.CANCELLED))
        .build();
  }

  public static BatchStatusJson status(BatchCountsJson counts) {
    if (counts.queued() + counts.running() == 0) {
      return BatchStatusJson.FINISHED;
    }
    int begun = counts.running() + counts.succeeded() + counts.failed() + counts.cancelled();
    return begun == 0 ? BatchStatusJson.QUEUED : BatchStatusJson.RUNNING;
  }
}
