package io.snell.pricing.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.snell.api.BookJson;
import io.snell.api.BookRequestJson;
import io.snell.api.DealStatusJson;
import io.snell.api.FaultJson;
import io.snell.api.JobErrorJson;
import io.snell.api.RevaluationJson;
import io.snell.pricing.BookSubmission;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import io.snell.testing.Pricings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import tools.jackson.databind.JsonNode;

/** Checks and prices a book as the service does, but with no server or database. */
record LocalBook(BookSubmission submission, List<DealJob> jobs) {

  static BookRequestJson read(JsonNode book) {
    return new BodyReader<>(BookRequestJson.class, BookChecks::check)
        .read(book.toString().getBytes(UTF_8), UTF_8);
  }

  static LocalBook price(JsonNode book) {
    return price(BookRequests.submission(read(book)));
  }

  private static LocalBook price(BookSubmission book) {
    return new LocalBook(
        book,
        IntStream.range(0, book.jobs().size())
            .mapToObj(
                i -> succeeded(i, Pricings.result(Json.MAPPER.readTree(book.whole(i).request()))))
            .toList());
  }

  static DealJob succeeded(int place, JsonNode result) {
    return new DealJob(place, null, null, DealStatusJson.SUCCEEDED, result.toString(), null);
  }

  Revaluation revaluation(JsonNode request) {
    return new Revaluation(
        BookRequests.open(BookPlan.open(submission.plan()), submission.markets()),
        new BodyReader<>(RevaluationJson.class, (unchecked, faults) -> {})
            .read(request.toString().getBytes(UTF_8), UTF_8));
  }

  LocalBook revalue(JsonNode request) {
    return price(revaluation(request).submission(null, jobs.stream()));
  }

  /** Returns the book as if one of its jobs had failed. */
  LocalBook failing(int place) {
    List<DealJob> changed = new ArrayList<>(jobs);
    changed.set(
        place,
        new DealJob(
            place,
            null,
            null,
            DealStatusJson.FAILED,
            null,
            new JobErrorJson("memory", "No room.")));
    return new LocalBook(submission, changed);
  }

  BookJson answer() {
    BookValues values = new BookValues(BookPlan.open(submission.plan()));
    jobs.forEach(values::add);
    return values.answer().build();
  }

  static List<FaultJson> faults(ThrowingCallable call) {
    return catchThrowableOfType(Refusal.class, call).faults();
  }
}
