package io.snell.pricing.book;

import io.snell.api.DealStatusJson;
import io.snell.api.JobErrorJson;
import io.snell.api.ResultJson;
import io.snell.pricing.BookSubmission;
import io.snell.request.input.Json;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where the pricing of one deal in one market stands.
 *
 * @param place its index in {@link BookSubmission#jobs}
 * @param id absent on the command line
 * @param result JSON, once it has succeeded
 */
public record DealJob(
    int place,
    @Nullable UUID id,
    @Nullable String description,
    DealStatusJson status,
    @Nullable String result,
    @Nullable JobErrorJson error) {

  @Nullable ResultJson read() {
    return result == null ? null : Json.MAPPER.readValue(result, ResultJson.class);
  }
}
