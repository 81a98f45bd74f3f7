/**
 * The life of a pricing job, as its callers see it.
 *
 * <p>A job is a request, held as text, that belongs to one owner. It is queued, runs on some node,
 * and ends once: succeeded, failed or cancelled. It goes back to the queue when its node stops or
 * dies. A batch is a list of jobs that were accepted together, and a book is a batch whose jobs
 * share their markets.
 *
 * <p>{@link io.snell.job.Jobs}, {@link io.snell.job.Batches}, {@link io.snell.job.Books} and {@link
 * io.snell.job.Fits} are the ways in, and {@link io.snell.pricing.Pricer} is the way out. The
 * subpackage {@code store} keeps jobs in PostgreSQL and {@code worker} runs them.
 */
@NullMarked
package io.snell.job;

import org.jspecify.annotations.NullMarked;
