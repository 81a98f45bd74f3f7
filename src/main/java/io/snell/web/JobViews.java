package io.snell.web;

import static java.util.Objects.requireNonNull;

import io.snell.api.BatchCountsJson;
import io.snell.api.BatchJson;
import io.snell.api.BatchStatusJson;
import io.snell.api.JobErrorJson;
import io.snell.api.JobJson;
import io.snell.api.JobStatusJson;
import io.snell.api.JobSummaryJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ResultJson;
import io.snell.api.ResultSummaryJson;
import io.snell.job.Batch;
import io.snell.job.Job;
import io.snell.job.JobDetail;
import io.snell.job.JobStatus;
import io.snell.request.FirstRelease;
import io.snell.request.Resolved;
import io.snell.request.input.Json;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the job service's records in the API's terms. */
final class JobViews {
  private JobViews() {}

  @SuppressWarnings("deprecation") // Older clients need `request`.
  static JobJson full(JobDetail detail) {
    Job job = detail.job();
    PricingRequestJson request = Resolved.read(detail.request());
    return JobJson.builder()
        .id(job.id())
        .label(job.label())
        .description(job.description())
        .batchId(job.batchId())
        .status(JobStatusJson.valueOf(job.status().name()))
        .createdAt(job.createdAt().atOffset(ZoneOffset.UTC))
        .startedAt(utc(job.startedAt()))
        .finishedAt(utc(job.finishedAt()))
        .progress(job.progress())
        .phase(job.phase())
        .attempts(job.attempts())
        .request(FirstRelease.readable(request))
        .fullRequest(request)
        .result(result(job, ResultJson.class))
        .error(error(job))
        .build();
  }

  static JobSummaryJson summary(Job job) {
    return JobSummaryJson.builder()
        .id(job.id())
        .label(job.label())
        .description(job.description())
        .batchId(job.batchId())
        .status(JobStatusJson.valueOf(job.status().name()))
        .createdAt(job.createdAt().atOffset(ZoneOffset.UTC))
        .startedAt(utc(job.startedAt()))
        .finishedAt(utc(job.finishedAt()))
        .progress(job.progress())
        .phase(job.phase())
        .attempts(job.attempts())
        .result(result(job, ResultSummaryJson.class))
        .error(error(job))
        .build();
  }

  /** Counts the rows themselves, which are newer than the batch's own counts. */
  static BatchJson batch(Batch batch, Stream<Job> jobs) {
    List<JobSummaryJson> rows = jobs.map(JobViews::summary).toList();
    BatchCountsJson counts =
        BatchCountsJson.builder()
            .queued(count(rows, JobStatusJson.QUEUED))
            .running(count(rows, JobStatusJson.RUNNING))
            .succeeded(count(rows, JobStatusJson.SUCCEEDED))
            .failed(count(rows, JobStatusJson.FAILED))
            .cancelled(count(rows, JobStatusJson.CANCELLED))
            .build();
    BatchStatusJson unfinished =
        counts.queued() == rows.size() ? BatchStatusJson.QUEUED : BatchStatusJson.RUNNING;
    return BatchJson.builder()
        .id(batch.id())
        .label(batch.label())
        .status(counts.queued() + counts.running() == 0 ? BatchStatusJson.FINISHED : unfinished)
        .createdAt(batch.createdAt().atOffset(ZoneOffset.UTC))
        .counts(counts)
        .jobs(rows)
        .build();
  }

  private static int count(List<JobSummaryJson> jobs, JobStatusJson status) {
    return (int) jobs.stream().filter(job -> job.status() == status).count();
  }

  private static <T> @Nullable T result(Job job, Class<T> type) {
    return job.result() == null ? null : Json.MAPPER.readValue(job.result(), type);
  }

  private static @Nullable JobErrorJson error(Job job) {
    return job.status() == JobStatus.FAILED
        ? new JobErrorJson(requireNonNull(job.errorCode()), requireNonNull(job.errorDetail()))
        : null;
  }

  private static @Nullable OffsetDateTime utc(@Nullable Instant instant) {
    return instant == null ? null : instant.atOffset(ZoneOffset.UTC);
  }
}
