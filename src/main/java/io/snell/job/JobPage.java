package io.snell.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jobs, newest first, and where to go on if there are more. */
public record JobPage(List<Job> jobs, @Nullable String nextCursor) {}
