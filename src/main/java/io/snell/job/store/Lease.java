package io.snell.job.store;

import java.util.UUID;

/**
 * A worker's right to change a job.
 *
 * @param version the queue entry's version when it was picked, which rises with every pick
 */
public record Lease(UUID job, long version) {}
