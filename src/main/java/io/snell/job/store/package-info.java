/**
 * Jobs, queues and fits in PostgreSQL, which is all that nodes share.
 *
 * <p>The job's row is the truth, and its queue entry only says that a worker should look at it. The
 * two are written in one transaction. A worker that picks the entry takes a lease on the row, and
 * each of its later writes holds only while the job is running under that lease. So a job that was
 * cancelled, deleted or given to another worker ignores the old one, and ends exactly once.
 *
 * <p>Triggers announce new entries and ended jobs to every node. The announcements only save time:
 * whoever waits for one also looks for itself now and then.
 */
@NullMarked
package io.snell.job.store;

import org.jspecify.annotations.NullMarked;
