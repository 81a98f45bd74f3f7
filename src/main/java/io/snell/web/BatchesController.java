package io.snell.web;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.snell.api.BatchJson;
import io.snell.api.BatchRequestJson;
import io.snell.api.BatchesApi;
import io.snell.api.FormatJson;
import io.snell.job.Batch;
import io.snell.job.Batches;
import io.snell.job.JobException;
import io.snell.pricing.Submission;
import io.snell.pricing.Submissions;
import io.snell.web.access.Caller;
import io.snell.web.input.Parameters;
import io.snell.web.output.Csv;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class BatchesController implements BatchesApi {
  private final Batches batches;

  BatchesController(Batches batches) {
    this.batches = batches;
  }

  @Override
  public CompletableFuture<ResponseEntity<BatchJson>> submitBatch(
      BatchRequestJson request, Double wait, @Nullable String idempotencyKey) {
    Duration patience = Parameters.waitFor(wait);
    List<Submission> submissions = request.requests().stream().map(Submissions::of).toList();
    Batch batch;
    try {
      batch =
          batches.submit(
              Caller.name(),
              request.label(),
              submissions,
              Parameters.idempotencyKey(idempotencyKey));
    } catch (JobException.TooBig e) {
      throw Submissions.tooBig(
          request.requests().get(e.index()),
          "/requests/" + e.index(),
          String.valueOf(e.getMessage()));
    }
    return Accepted.at(
        "/api/v1/batches/" + batch.id(),
        view(batch),
        patience,
        () -> batches.whenEnded(Caller.name(), batch.id(), patience).thenApply(this::view));
  }

  @Override
  public CompletableFuture<ResponseEntity<BatchJson>> getBatch(
      UUID id, Double wait, @Nullable FormatJson format) {
    return batches
        .whenEnded(Caller.name(), id, Parameters.waitFor(wait))
        .thenApply(batch -> Csv.answer(format, "batch-" + id).body(view(batch)));
  }

  @Override
  public CompletableFuture<ResponseEntity<BatchJson>> cancelBatch(UUID id) {
    return completedFuture(ResponseEntity.ok(view(batches.cancel(Caller.name(), id))));
  }

  @Override
  @DeleteMapping(PATH_DELETE_BATCH) // The generated mapping would refuse Accept: application/json.
  public CompletableFuture<ResponseEntity<Void>> deleteBatch(UUID id) {
    batches.delete(Caller.name(), id);
    return completedFuture(ResponseEntity.noContent().build());
  }

  private BatchJson view(Batch batch) {
    return JobViews.batch(batch, batches.jobs(batch));
  }
}
