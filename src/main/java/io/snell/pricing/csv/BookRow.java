package io.snell.pricing.csv;

import io.snell.api.JobStatusJson;
import io.snell.api.ResultSummaryJson;
import org.jspecify.annotations.Nullable;

/**
 * One request in the table of a batch or of a book of files.
 *
 * @param key the job's id, or the file's name
 */
public record BookRow(
    String key,
    @Nullable String label,
    JobStatusJson status,
    @Nullable ResultSummaryJson result,
    @Nullable String error) {}
