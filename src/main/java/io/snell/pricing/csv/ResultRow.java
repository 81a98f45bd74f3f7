package io.snell.pricing.csv;

import io.snell.api.JobStatusJson;
import io.snell.api.ResultSummaryJson;
import io.snell.api.SideJson;
import org.jspecify.annotations.Nullable;

/**
 * One request in the table of a batch or of some files.
 *
 * @param key the job's id, or the file's name
 */
public record ResultRow(
    String key,
    @Nullable String label,
    @Nullable SideJson side,
    JobStatusJson status,
    @Nullable ResultSummaryJson result,
    @Nullable String error) {}
