package io.snell.cli;

import static java.util.Objects.requireNonNull;

import io.snell.pricing.Priced;
import io.snell.pricing.Submission;
import io.snell.pricing.workbook.PricedJob;
import tools.jackson.databind.JsonNode;

/** How the pricing of one request ended. */
sealed interface Answer {
  /** The same result as the service gives, and all that it would store. */
  record Success(JsonNode result, Priced priced) implements Answer {
    PricedJob job(Submission submission) {
      return new PricedJob(submission.request(), priced.result(), requireNonNull(priced.profile()));
    }
  }

  /** Why there is no result, with the code that a failed job would have. */
  record Unpriced(String code, String detail, int exitCode) implements Answer {
    static Unpriced refused(String detail) {
      return new Unpriced("refused", detail, SnellCommand.REFUSED);
    }

    static Unpriced of(String code, String detail) {
      return new Unpriced(code, detail, SnellCommand.FAILED);
    }
  }
}
