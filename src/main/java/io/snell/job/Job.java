package io.snell.job;

import io.snell.pricing.Priced;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job at one moment, without its request.
 *
 * @param description what is priced, in one line; absent from the jobs of the first release
 * @param forBuyer whether the price is the buyer's, and not the seller's
 * @param batchIndex the job's place in its batch as submitted, from 0
 * @param progress the share of the work that is done, from 0 to 1
 * @param phase what the engine is doing, while the job runs
 * @param attempts how often a worker has started it, not counting orderly hand-backs
 * @param startedAt the start of the latest attempt
 * @param result the JSON of {@link Priced#result}, once the job has succeeded
 * @param errorCode one of {@link Failure}'s codes, once the job has failed
 * @param errorDetail the reason in the user's terms, once the job has failed
 */
public record Job(
    UUID id,
    @Nullable String label,
    @Nullable String description,
    boolean forBuyer,
    @Nullable UUID batchId,
    @Nullable Integer batchIndex,
    JobStatus status,
    double progress,
    @Nullable String phase,
    int attempts,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable String result,
    @Nullable String errorCode,
    @Nullable String errorDetail) {}
