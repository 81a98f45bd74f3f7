package io.snell.web.input;

import static java.util.Objects.requireNonNullElse;

import io.snell.history.file.FileLimits;
import io.snell.request.input.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.util.ReflectionUtils;

/**
 * Takes in price histories, and lets one at a time be worked on. Calibration thus uses one core at
 * most, and the heap holds one history's rows beside a bounded number of bytes that wait.
 */
public final class Uploads {
  private static final long LOOK_MILLIS = 200;

  private final Room room = new Room(2 * FileLimits.MOST_BYTES, 32);

  /** Its one thread ends when it is idle, so there is nothing to close. */
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          new CustomizableThreadFactory("calibration-"));

  /**
   * Reads a body and works on it in its turn, or refuses it if there is no room. Should the caller
   * leave, the work is dropped, or interrupted if it has begun.
   */
  public <T> T inTurn(HttpServletRequest request, Function<byte[], T> work) throws IOException {
    FileLimits.requireSize(request.getContentLengthLong());
    try (Room.Place place = room.enter()) {
      // Reading comes first, so that a slow sender does not hold the turn.
      byte[] body = FileLimits.bytes(Room.counted(request.getInputStream(), place::hold));
      place.holdToWait();
      FutureTask<T> task =
          new FutureTask<>(() -> work.apply(Compression.unpack(body, FileLimits::bytes)));
      worker.execute(task);
      try {
        return outcome(task, request);
      } catch (Refusal refusal) {
        throw Compression.explain(refusal, new ServletServerHttpRequest(request).getHeaders());
      } finally {
        task.cancel(true);
        worker.purge();
      }
    }
  }

  private static <T> T outcome(Future<T> task, HttpServletRequest request) {
    while (true) {
      try {
        return task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (Departures.hasLeft(request)) {
          throw new Busy();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Busy();
      } catch (ExecutionException e) {
        ReflectionUtils.rethrowRuntimeException(requireNonNullElse(e.getCause(), e));
      }
    }
  }
}
