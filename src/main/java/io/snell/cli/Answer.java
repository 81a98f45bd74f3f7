package io.snell.cli;

import tools.jackson.databind.JsonNode;

/** How the pricing of one request ended. */
sealed interface Answer {
  /** The same result as the service gives. */
  record Success(JsonNode result) implements Answer {}

  /** Why there is no result, with the code that a failed job would have. */
  record Failure(String code, String detail, int exitCode) implements Answer {
    static Failure refused(String detail) {
      return new Failure("refused", detail, SnellCommand.REFUSED);
    }

    static Failure of(String code, String detail) {
      return new Failure(code, detail, SnellCommand.FAILED);
    }
  }
}
