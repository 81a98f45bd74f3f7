package io.snell.web.input;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** A body that this node has given up on, and that may be sent again (429). */
final class Busy extends ResponseStatusException {
  private static final long serialVersionUID = 1L;

  Busy() {
    super(
        HttpStatus.TOO_MANY_REQUESTS,
        "Too many large bodies or calibrations are waiting. Nothing was stored; try again shortly.");
  }

  @Override
  public HttpHeaders getHeaders() {
    HttpHeaders headers = new HttpHeaders();
    headers.set(HttpHeaders.RETRY_AFTER, "5");
    return headers;
  }
}
