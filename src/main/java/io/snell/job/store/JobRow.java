package io.snell.job.store;

import io.snell.job.Job;
import io.snell.job.JobStatus;
import io.snell.pricing.Submission;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of {@code job}. It is written whole once; {@link JobRows} makes every later change. */
@Entity
@Table(name = "job")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Hibernate reads and writes the fields.
class JobRow {
  /** What a stored request has if it is the buyer's. Inside a text its quotes would be escaped. */
  static final String FOR_BUYER = "\"side\":\"buyer\"";

  @Id private UUID id;

  @Column(insertable = false, updatable = false)
  private long serial;

  private String owner;
  private @Nullable String label;
  private @Nullable String description;
  private @Nullable UUID batchId;
  private @Nullable Integer batchIndex;
  private @Nullable Integer market;
  private @Nullable String keyDigest;
  private @Nullable String requestDigest;
  private long leastBytes;
  private long preferredBytes;
  private int turn;

  @Enumerated(EnumType.STRING)
  private JobStatus status;

  private double progress;
  private @Nullable String phase;
  private int attempts;
  private long lease;
  private @Nullable String lastFailure;
  private Instant createdAt;
  private @Nullable Instant startedAt;
  private @Nullable Instant finishedAt;
  private String request;
  private @Nullable String result;
  private @Nullable String profile;
  private int fitSteps;
  private @Nullable String errorCode;
  private @Nullable String errorDetail;

  protected JobRow() {}

  JobRow(String owner, Submission submission, int turn, Instant now) {
    this.id = UUID.randomUUID();
    this.owner = owner;
    this.label = submission.label() == null ? null : Texts.storable(submission.label());
    this.description = Texts.storable(submission.description());
    this.request = submission.request();
    this.leastBytes = submission.footprint().leastBytes();
    this.preferredBytes = submission.footprint().preferredBytes();
    this.turn = turn;
    this.status = JobStatus.QUEUED;
    this.createdAt = now;
  }

  JobRow inBatch(UUID batch, int index, @Nullable Integer sharedMarket) {
    market = sharedMarket;
    batchId = batch;
    batchIndex = index;
    return this;
  }

  JobRow under(@Nullable Idempotency idempotency) {
    if (idempotency != null) {
      keyDigest = idempotency.keyDigest();
      requestDigest = idempotency.requestDigest();
    }
    return this;
  }

  UUID id() {
    return id;
  }

  int turn() {
    return turn;
  }

  @Nullable String requestDigest() {
    return requestDigest;
  }

  Job toJob() {
    return new Job(
        id,
        label,
        description,
        request.contains(FOR_BUYER),
        batchId,
        batchIndex,
        status,
        progress,
        phase,
        attempts,
        createdAt,
        startedAt,
        finishedAt,
        result,
        errorCode,
        errorDetail);
  }
}
