package io.snell.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.snell.job.Batch;
import io.snell.job.Batches;
import io.snell.job.Books;
import io.snell.job.Job;
import io.snell.job.Jobs;
import io.snell.pricing.BookSubmission;
import io.snell.pricing.Submission;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** One owner's view of a node's job service. */
public record Desk(Snell node, String owner) {
  /** Long enough for a loaded machine; a test that passes never waits it out. */
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Returns an owner who has no jobs yet. */
  public static Desk at(Snell node) {
    return new Desk(node, "desk-" + UUID.randomUUID());
  }

  public Jobs jobs() {
    return node.bean(Jobs.class);
  }

  public Batches batches() {
    return node.bean(Batches.class);
  }

  public UUID submit(Submission submission) {
    return jobs().submit(owner, submission, null).id();
  }

  public Batch submitBatch(int size, Submission each) {
    return batches().submit(owner, null, Collections.nCopies(size, each), null);
  }

  public Books books() {
    return node.bean(Books.class);
  }

  /** Submits a book whose scripted jobs find their script only in its shared market. */
  public Batch submitBook(int size, Submission each) {
    Submission own =
        new Submission(each.label(), each.description(), "{\"seed\":1}", each.footprint());
    return books()
        .submit(
            owner,
            new BookSubmission(
                null, "plan", "", List.of(each.request()), Collections.nCopies(size, own)),
            null);
  }

  public Job get(UUID id) {
    return jobs().get(owner, id).job();
  }

  public Job ended(UUID id) {
    Job job = jobs().whenEnded(owner, id, PATIENCE).join().job();
    assertThat(job.status().hasEnded()).as("%s has ended", job).isTrue();
    return job;
  }

  public Batch ended(Batch batch) {
    return batches().whenEnded(owner, batch.id(), PATIENCE).join();
  }

  public Job run(Submission submission) {
    return ended(submit(submission));
  }

  /** Waits until the job reports progress from a {@link ScriptedPricer} of this name. */
  public Job runningOn(String name, UUID id) {
    return eventually().until(() -> get(id), job -> ("on " + name).equals(job.phase()));
  }

  public static org.awaitility.core.ConditionFactory eventually() {
    return await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20));
  }
}
