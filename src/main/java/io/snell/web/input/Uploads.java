package io.snell.web.input;

import io.snell.history.file.FileLimits;
import io.snell.request.input.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.server.ResponseStatusException;

/**
 * Takes in price histories, and lets one at a time be worked on. Calibration thus uses one core at
 * most, and the heap holds one history's rows beside a bounded number of bytes that wait.
 */
public final class Uploads {
  /** Each upload counts as at least this share of the room, which bounds the threads that wait. */
  private static final int MOST_WAITING = 32;

  private static final int ROOM_BYTES = 2 * FileLimits.MOST_BYTES;
  private static final String RETRY_SECONDS = "5";

  private final Semaphore room = new Semaphore(ROOM_BYTES);
  private final Semaphore turn = new Semaphore(1, true);

  /** Reads a body and works on it in its turn, or refuses at once if there is no room for it. */
  public <T> T inTurn(HttpServletRequest request, Function<byte[], T> work) throws IOException {
    long length = request.getContentLengthLong();
    FileLimits.requireSize(length);
    int claim =
        length < 0 ? FileLimits.MOST_BYTES : (int) Math.max(length, ROOM_BYTES / MOST_WAITING);
    if (!room.tryAcquire(claim)) {
      throw new Busy();
    }
    try {
      // Reading comes first, so that a slow sender does not hold the turn.
      byte[] body = FileLimits.bytes(request.getInputStream());
      turn.acquireUninterruptibly();
      try {
        return work.apply(Compression.unpack(body, FileLimits::bytes));
      } catch (Refusal refusal) {
        throw Compression.explain(refusal, new ServletServerHttpRequest(request).getHeaders());
      } finally {
        turn.release();
      }
    } finally {
      room.release(claim);
    }
  }

  private static final class Busy extends ResponseStatusException {
    private static final long serialVersionUID = 1L;

    Busy() {
      super(HttpStatus.TOO_MANY_REQUESTS, "Too many calibrations are waiting. Try again shortly.");
    }

    @Override
    public HttpHeaders getHeaders() {
      HttpHeaders headers = new HttpHeaders();
      headers.set(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
      return headers;
    }
  }
}
