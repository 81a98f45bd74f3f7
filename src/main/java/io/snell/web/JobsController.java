package io.snell.web;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.snell.api.DeltasJson;
import io.snell.api.FormatJson;
import io.snell.api.JobJson;
import io.snell.api.JobPageJson;
import io.snell.api.JobStatusJson;
import io.snell.api.JobSummaryJson;
import io.snell.api.JobsApi;
import io.snell.api.PricingRequestJson;
import io.snell.job.Fits;
import io.snell.job.Job;
import io.snell.job.JobDetail;
import io.snell.job.JobException;
import io.snell.job.JobPage;
import io.snell.job.JobQuery;
import io.snell.job.JobStatus;
import io.snell.job.Jobs;
import io.snell.pricing.Submission;
import io.snell.pricing.Submissions;
import io.snell.pricing.Summaries;
import io.snell.pricing.workbook.JobWorkbook;
import io.snell.web.access.Caller;
import io.snell.web.input.Admission;
import io.snell.web.input.Parameters;
import io.snell.web.output.Csv;
import io.snell.web.output.Workbooks;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class JobsController implements JobsApi {
  private static final int LONGEST_PAGE = 200;

  private final Jobs jobs;
  private final Fits fits;

  /** A submission that waits keeps its request. Beyond this much text, it is answered at once. */
  private final Semaphore heldByWaiters = new Semaphore(Admission.ROOM_BYTES);

  JobsController(Jobs jobs, Fits fits) {
    this.fits = fits;
    this.jobs = jobs;
  }

  @Override
  public CompletableFuture<ResponseEntity<JobJson>> submitJob(
      PricingRequestJson request, Double wait, @Nullable String idempotencyKey) {
    Duration patience = Parameters.waitFor(wait);
    Submission submission = Submissions.of(request);
    Job job;
    try {
      job = jobs.submit(Caller.name(), submission, Parameters.idempotencyKey(idempotencyKey));
    } catch (JobException.TooBig e) {
      throw Submissions.tooBig(request, "", String.valueOf(e.getMessage()));
    }
    JobJson atFirst = JobViews.full(new JobDetail(job, submission.request()));
    int length = submission.request().length();
    int held = length > Admission.SMALL_BYTES ? length : 0;
    boolean mayWait = heldByWaiters.tryAcquire(held);
    return Accepted.at(
            "/api/v1/jobs/" + job.id(),
            atFirst,
            mayWait ? patience : Duration.ZERO,
            () -> jobs.whenEnded(Caller.name(), job.id(), patience).thenApply(JobViews::full))
        .whenComplete((answer, failure) -> heldByWaiters.release(mayWait ? held : 0));
  }

  @Override
  public CompletableFuture<ResponseEntity<JobJson>> getJob(UUID id, Double wait) {
    return jobs.whenEnded(Caller.name(), id, Parameters.waitFor(wait))
        .thenApply(job -> ResponseEntity.ok(JobViews.full(job)));
  }

  @Override
  public CompletableFuture<ResponseEntity<JobSummaryJson>> getJobSummary(
      UUID id, Double wait, @Nullable FormatJson format) {
    return jobs.whenEnded(Caller.name(), id, Parameters.waitFor(wait))
        .thenApply(detail -> Csv.answer(format, "job-" + id).body(JobViews.summary(detail.job())));
  }

  @Override
  public CompletableFuture<ResponseEntity<DeltasJson>> getJobDeltas(
      UUID id, @Nullable FormatJson format) {
    DeltasJson deltas = Summaries.deltas(JobViews.result(jobs.get(Caller.name(), id).job()));
    return completedFuture(Csv.answer(format, "deltas-" + id).body(deltas));
  }

  @Override
  public CompletableFuture<ResponseEntity<Resource>> getJobWorkbook(UUID id) {
    return completedFuture(
        Workbooks.answer(
            "job-" + id, () -> JobWorkbook.of(JobViews.priced(jobs.get(Caller.name(), id), fits))));
  }

  @Override
  public CompletableFuture<ResponseEntity<JobPageJson>> listJobs(
      @Nullable JobStatusJson status,
      @Nullable String label,
      @Nullable String cursor,
      Integer limit) {
    Set<JobStatus> statuses = status == null ? Set.of() : Set.of(JobStatus.valueOf(status.name()));
    JobPage page =
        jobs.list(
            Caller.name(),
            new JobQuery(statuses, label, cursor, Parameters.limit(limit, LONGEST_PAGE)));
    return completedFuture(
        ResponseEntity.ok(
            new JobPageJson(
                page.jobs().stream().map(JobViews::summary).toList(), page.nextCursor())));
  }

  @Override
  public CompletableFuture<ResponseEntity<JobJson>> cancelJob(UUID id) {
    return completedFuture(ResponseEntity.ok(JobViews.full(jobs.cancel(Caller.name(), id))));
  }

  @Override
  @DeleteMapping(PATH_DELETE_JOB) // The generated mapping would refuse Accept: application/json.
  public CompletableFuture<ResponseEntity<Void>> deleteJob(UUID id) {
    jobs.delete(Caller.name(), id);
    return completedFuture(ResponseEntity.noContent().build());
  }
}
