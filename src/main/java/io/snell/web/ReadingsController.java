package io.snell.web;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.snell.api.ReadingJson;
import io.snell.api.ReadingRequestJson;
import io.snell.api.ReadingsApi;
import io.snell.request.paste.PastedText;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class ReadingsController implements ReadingsApi {
  private static final int SHORT_TEXT = 20_000;

  /** Cells take many times the memory of their text, so long texts are read in turn. */
  private final Semaphore longText = new Semaphore(1, true);

  @Override
  public CompletableFuture<ResponseEntity<ReadingJson>> readText(ReadingRequestJson request) {
    int permits = request.text().length() > SHORT_TEXT ? 1 : 0;
    if (permits > 0) {
      longText.acquireUninterruptibly();
    }
    try {
      return completedFuture(ResponseEntity.ok(PastedText.read(request)));
    } finally {
      longText.release(permits);
    }
  }
}
