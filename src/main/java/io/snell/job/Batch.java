package io.snell.job;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A batch at one moment.
 *
 * @param counts how many of its jobs have each status; deleted jobs are not counted
 */
public record Batch(
    UUID id, @Nullable String label, Instant createdAt, Map<JobStatus, Integer> counts) {

  public int count(JobStatus status) {
    return counts.getOrDefault(status, 0);
  }

  public int size() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  public boolean hasEnded() {
    return count(JobStatus.QUEUED) + count(JobStatus.RUNNING) == 0;
  }
}
