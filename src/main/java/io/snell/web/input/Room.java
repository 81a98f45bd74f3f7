package io.snell.web.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;

/**
 * Bounds the bytes that bodies hold in the heap, and the threads that wait with them. A body that
 * does not fit is refused at once. Only bytes that have arrived count, so that a sender who is
 * slow, or does not state a length, keeps nobody out.
 */
final class Room {
  private final Semaphore free;
  private final int leastToWait;

  Room(int bytes, int mostWaiting) {
    free = new Semaphore(bytes);
    leastToWait = bytes / mostWaiting;
  }

  /** Returns a stream that tells how many bytes it has given, each time that it gives more. */
  static InputStream counted(InputStream source, IntConsumer total) {
    return new FilterInputStream(source) {
      private int count;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] buffer, int from, int most) throws IOException {
        int read = in.read(buffer, from, most);
        count += Math.max(read, 0);
        total.accept(count);
        return read;
      }
    };
  }

  Place enter() {
    return new Place();
  }

  /** The bytes of one body, until it is closed. */
  final class Place implements AutoCloseable {
    private int held;

    /** Holds at least so many bytes, or throws {@link Busy}. */
    void hold(int bytes) {
      if (bytes > held) {
        if (!free.tryAcquire(bytes - held)) {
          throw new Busy();
        }
        held = bytes;
      }
    }

    /** Holds enough to count as one of those that may wait. */
    void holdToWait() {
      hold(leastToWait);
    }

    @Override
    public void close() {
      free.release(held);
      held = 0;
    }
  }
}
