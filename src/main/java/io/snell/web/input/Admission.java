package io.snell.web.input;

import io.snell.request.input.BodyReader;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;

/**
 * Lets JSON bodies in. Checking one takes many times the memory of its text, so they take turns, in
 * a line for each size so that none waits behind a far larger one. Small ones do not wait at all.
 */
public final class Admission {
  /** The web server's threads bound what bodies up to this size can take. */
  public static final int SMALL_BYTES = 64 << 10;

  /** Holds a job with two years of hourly prices. */
  private static final int MEDIUM_BYTES = 1 << 20;

  /** 32 MiB on a heap of 1 GB, and never too little for two of the largest bodies. */
  public static final int ROOM_BYTES =
      (int) Math.min(Math.max(16 << 20, Runtime.getRuntime().maxMemory() / 32), 256 << 20);

  /**
   * The bodies of one size.
   *
   * @param turns a permit for each byte that may be worked on at once
   */
  private record Line(Room room, Semaphore turns) {}

  /** The two lines and the calibrations together leave a fifth of the web server's threads free. */
  private final Line medium = new Line(new Room(ROOM_BYTES, 96), new Semaphore(4 << 20, true));

  private final Line large = new Line(new Room(2 * ROOM_BYTES, 32), new Semaphore(8 << 20, true));

  Ticket enter(HttpServletRequest request) {
    return new Ticket(request);
  }

  /** One body's room and turn, until it is closed. */
  final class Ticket implements AutoCloseable {
    private final HttpServletRequest request;
    private Line line = medium;
    private Room.Place place = medium.room().enter();
    private int permits;

    private Ticket(HttpServletRequest request) {
      this.request = request;
    }

    /** Returns the body, unpacked, once it is its turn. A slow sender thus holds no turn. */
    byte[] read(InputStream source) throws IOException {
      BodyReader.requireSize(request.getContentLengthLong());
      byte[] body = Compression.unpack(bytes(source), this::bytes);
      if (body.length > SMALL_BYTES) {
        place.holdToWait();
        awaitTurn(body.length);
      }
      return body;
    }

    private byte[] bytes(InputStream source) throws IOException {
      return BodyReader.bytes(Room.counted(source, this::hold));
    }

    private void hold(int bytes) {
      if (line.equals(medium) && Math.max(bytes, request.getContentLengthLong()) > MEDIUM_BYTES) {
        place.close();
        line = large;
        place = large.room().enter();
      }
      if (bytes > SMALL_BYTES) {
        place.hold(bytes);
      }
    }

    private void awaitTurn(int bytes) {
      boolean waits = line.turns().hasQueuedThreads() || line.turns().availablePermits() < bytes;
      line.turns().acquireUninterruptibly(bytes);
      permits = bytes;
      if (waits && Departures.hasLeft(request)) {
        throw new Busy();
      }
    }

    @Override
    public void close() {
      line.turns().release(permits);
      place.close();
    }
  }
}
