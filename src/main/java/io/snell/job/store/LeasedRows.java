package io.snell.job.store;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The changes that workers make to jobs. Each returns 0 if the lease gives no right to it. */
interface LeasedRows extends Repository<JobRow, UUID> {
  String HELD = " where j.id = :id and j.lease = :lease and j.status = RUNNING";

  @Query(
      """
      select new io.snell.job.store.Leases$Pending(
        j.leastBytes, j.preferredBytes, j.attempts, j.lastFailure, j.createdAt)
      from JobRow j where j.id = :id and j.finishedAt is null
      """)
  Optional<Leases.Pending> findPending(UUID id);

  @Query(
      "select "
          + MarketRow.WHOLE_REQUEST
          + " from "
          + MarketRow.JOBS_WITH_MARKETS
          + " where j.id = :id")
  String request(UUID id);

  @Modifying
  @Query(
      """
      update JobRow j set j.status = RUNNING, j.lease = :lease, j.attempts = j.attempts + 1,
        j.startedAt = :now, j.progress = 0, j.phase = null
      where j.id = :id and j.lease < :lease and j.finishedAt is null
      """)
  int begin(UUID id, long lease, Instant now);

  @Modifying
  @Query("update JobRow j set j.progress = :progress, j.phase = :phase" + HELD)
  int report(UUID id, long lease, double progress, @Nullable String phase);

  @Modifying
  @Query(
      """
      update JobRow j set j.status = SUCCEEDED, j.progress = 1, j.phase = null, j.finishedAt = :now,
        j.result = :result, j.profile = :profile, j.fitSteps = :steps
      """
          + HELD)
  int succeed(UUID id, long lease, String result, @Nullable String profile, int steps, Instant now);

  @Modifying
  @Query(
      """
      update JobRow j set j.status = FAILED, j.phase = null, j.finishedAt = :now,
        j.errorCode = :code, j.errorDetail = :detail
      """
          + HELD)
  int fail(UUID id, long lease, String code, String detail, Instant now);

  @Modifying
  @Query(
      "update JobRow j set j.status = QUEUED, j.progress = 0, j.phase = null, j.lastFailure = :code"
          + HELD)
  int retry(UUID id, long lease, String code);

  @Modifying
  @Query(
      "update JobRow j set j.status = QUEUED, j.progress = 0, j.phase = null, j.attempts = j.attempts - 1"
          + HELD)
  int handBack(UUID id, long lease);
}
