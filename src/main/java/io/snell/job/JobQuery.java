package io.snell.job;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of an owner's jobs to list.
 *
 * @param statuses any of these; empty for all
 * @param label exactly this label
 * @param cursor {@link JobPage#nextCursor} of the page before
 */
public record JobQuery(
    Set<JobStatus> statuses, @Nullable String label, @Nullable String cursor, int limit) {}
