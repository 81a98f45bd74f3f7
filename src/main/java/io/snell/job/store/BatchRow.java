package io.snell.job.store;

import io.snell.job.Batch;
import io.snell.job.JobStatus;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A row of {@code batch}, without a book's plan, which is too long to read whenever a job ends. */
@Entity
@Immutable
@Table(name = "batch")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Hibernate reads and writes the fields.
class BatchRow {
  @Id private UUID id;
  private String owner;
  private @Nullable String label;
  private @Nullable String keyDigest;
  private @Nullable String requestDigest;
  private Instant createdAt;

  protected BatchRow() {}

  BatchRow(String owner, @Nullable String label, @Nullable Idempotency idempotency, Instant now) {
    this.id = UUID.randomUUID();
    this.owner = owner;
    this.label = label == null ? null : Texts.storable(label);
    this.keyDigest = idempotency == null ? null : idempotency.keyDigest();
    this.requestDigest = idempotency == null ? null : idempotency.requestDigest();
    this.createdAt = now;
  }

  UUID id() {
    return id;
  }

  @Nullable String requestDigest() {
    return requestDigest;
  }

  Batch toBatch(Map<JobStatus, Integer> counts) {
    return new Batch(id, label, createdAt, counts);
  }
}
