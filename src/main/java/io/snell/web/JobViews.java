package io.snell.web;

import static java.util.Objects.requireNonNull;

import io.snell.api.BatchCountsJson;
import io.snell.api.BatchJson;
import io.snell.api.BookJson;
import io.snell.api.BookSummaryJson;
import io.snell.api.DealStatusJson;
import io.snell.api.JobErrorJson;
import io.snell.api.JobJson;
import io.snell.api.JobStatusJson;
import io.snell.api.JobSummaryJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ResultJson;
import io.snell.api.SideJson;
import io.snell.job.Batch;
import io.snell.job.Fits;
import io.snell.job.Job;
import io.snell.job.JobDetail;
import io.snell.job.JobStatus;
import io.snell.pricing.Summaries;
import io.snell.pricing.Tallies;
import io.snell.pricing.book.BookPlan;
import io.snell.pricing.book.BookValues;
import io.snell.pricing.book.DealJob;
import io.snell.pricing.workbook.PricedJob;
import io.snell.request.FirstRelease;
import io.snell.request.Resolved;
import io.snell.request.input.Json;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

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
        .result(job.result() == null ? null : Json.MAPPER.readValue(job.result(), ResultJson.class))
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
        .side(job.forBuyer() ? SideJson.BUYER : SideJson.SELLER)
        .result(job.result() == null ? null : Summaries.headline(job.result()))
        .error(error(job))
        .build();
  }

  /** Counts the rows themselves, which are newer than the batch's own counts. */
  static BatchJson batch(Batch batch, Stream<Job> jobs) {
    List<JobSummaryJson> rows = jobs.map(JobViews::summary).toList();
    BatchCountsJson counts =
        Tallies.counts(status -> (int) rows.stream().filter(job -> job.status() == status).count());
    return BatchJson.builder()
        .id(batch.id())
        .label(batch.label())
        .status(Tallies.status(counts))
        .createdAt(batch.createdAt().atOffset(ZoneOffset.UTC))
        .counts(counts)
        .jobs(rows)
        .build();
  }

  static BookJson book(Batch batch, BookPlan plan, Stream<Job> jobs) {
    BookValues values = new BookValues(plan);
    jobs.map(JobViews::deal).forEach(values::add);
    return values
        .answer()
        .id(batch.id())
        .createdAt(batch.createdAt().atOffset(ZoneOffset.UTC))
        .build();
  }

  static BookSummaryJson bookSummary(Batch batch) {
    BatchCountsJson counts =
        Tallies.counts(status -> batch.count(JobStatus.valueOf(status.name())));
    return BookSummaryJson.builder()
        .id(batch.id())
        .label(batch.label())
        .status(Tallies.status(counts))
        .createdAt(batch.createdAt().atOffset(ZoneOffset.UTC))
        .counts(counts)
        .build();
  }

  static DealJob deal(Job job) {
    return new DealJob(
        requireNonNull(job.batchIndex()),
        job.id(),
        job.description(),
        DealStatusJson.valueOf(job.status().name()),
        job.result(),
        error(job));
  }

  /** Returns the result of a job, which must have succeeded. */
  static String result(Job job) {
    if (job.result() == null) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT,
          "Only a job that has succeeded has a result; this one's status is "
              + JobStatusJson.valueOf(job.status().name())
              + ".");
    }
    return job.result();
  }

  static PricedJob priced(JobDetail detail, Fits fits) {
    String result = result(detail.job());
    return new PricedJob(detail.request(), result, fits.profile(detail.job()).orElseThrow());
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
