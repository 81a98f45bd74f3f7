package io.snell.job.store;

import io.snell.job.Job;
import io.snell.job.JobDetail;
import io.snell.job.JobStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads jobs for their owners, fetching the long texts only where they are wanted. */
interface JobRows extends Repository<JobRow, UUID> {
  String JOB =
      "new io.snell.job.Job(j.id, j.label, j.description, locate('"
          + JobRow.FOR_BUYER
          + """
          ', j.request) > 0, j.batchId, j.batchIndex, j.status, j.progress, j.phase, j.attempts,
            j.createdAt, j.startedAt, j.finishedAt, j.result, j.errorCode, j.errorDetail)
          """;

  record Listed(long serial, Job job) {}

  record Tally(JobStatus status, long count) {}

  @Query(
      "select new io.snell.job.JobDetail("
          + JOB
          + ", "
          + MarketRow.WHOLE_REQUEST
          + ") from "
          + MarketRow.JOBS_WITH_MARKETS
          + " where j.id = :id and j.owner = :owner")
  Optional<JobDetail> findDetail(String owner, UUID id);

  Optional<JobRow> findByOwnerAndKeyDigest(String owner, String keyDigest);

  @Query(
      "select new io.snell.job.store.JobRows$Listed(j.serial, "
          + JOB
          + ") from JobRow j"
          + " where j.owner = :owner and j.serial < :before and j.status in :statuses"
          + " and (:label is null or j.label = :label) order by j.serial desc")
  List<Listed> list(
      String owner, Set<JobStatus> statuses, @Nullable String label, long before, Limit limit);

  @Query(
      "select "
          + JOB
          + " from JobRow j where j.batchId = :batch"
          + " and j.batchIndex >= :first and j.batchIndex < :end order by j.batchIndex")
  List<Job> inBatch(UUID batch, int first, int end);

  @Query("select coalesce(max(j.batchIndex) + 1, 0) from JobRow j where j.batchId = :batch")
  int endOfBatch(UUID batch);

  @Query(
      "select new io.snell.job.store.JobRows$Tally(j.status, count(*))"
          + " from JobRow j where j.batchId = :batch group by j.status")
  List<Tally> tally(UUID batch);

  @Query("select coalesce(j.profile, '') from JobRow j where j.id = :id")
  Optional<String> profileOrEmpty(UUID id);

  @Query("select j.fitSteps from JobRow j where j.id = :id")
  Optional<Integer> fitSteps(UUID id);

  @Modifying
  @Query(
      "update JobRow j set j.status = CANCELLED, j.phase = null, j.finishedAt = :now"
          + " where j.id = :id and j.owner = :owner and j.finishedAt is null")
  int cancel(String owner, UUID id, Instant now);

  @Modifying
  @Query(
      "update JobRow j set j.status = CANCELLED, j.phase = null, j.finishedAt = :now"
          + " where j.batchId = :batch and j.finishedAt is null")
  int cancelBatch(UUID batch, Instant now);

  @Modifying
  @Query("delete from JobRow j where j.id = :id and j.owner = :owner")
  int delete(String owner, UUID id);
}
