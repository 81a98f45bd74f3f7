/**
 * Runs jobs.
 *
 * <p>db-scheduler picks queue entries, keeps their heartbeats and finds those whose worker has
 * died. A picked job waits for its memory and then prices on a thread of its own, helped by the
 * node's shared pool. So a lone job has every core, and no job waits for a core behind another.
 */
@NullMarked
package io.snell.job.worker;

import org.jspecify.annotations.NullMarked;
