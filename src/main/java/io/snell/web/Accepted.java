package io.snell.web;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/** The answer to a submission. */
final class Accepted {
  private static final Logger LOG = LoggerFactory.getLogger(Accepted.class);

  private Accepted() {}

  /**
   * Answers 202 with what is seen after the wait. The work is stored by now, and its owner must
   * learn where, so a wait that fails gives way to what was seen at first.
   */
  static <T> CompletableFuture<ResponseEntity<T>> at(
      String path, T atFirst, Duration wait, Supplier<CompletableFuture<T>> afterWait) {
    String location = Links.to(path);
    return completedFuture(atFirst)
        .thenCompose(seen -> wait.isZero() ? completedFuture(seen) : afterWait.get())
        .exceptionally(
            failure -> {
              LOG.info(
                  "Stopped waiting for {}, and answering 202: {}", location, failure.getMessage());
              return atFirst;
            })
        .thenApply(
            seen -> ResponseEntity.accepted().header(HttpHeaders.LOCATION, location).body(seen));
  }
}
