package io.snell.job.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Shares heap among a node's jobs, in order of arrival. A job may pass those that wait if it fits
 * now and cannot delay them, that is, if each of them still fits beside all that have passed it.
 */
final class MemoryBudget {
  private static final long CHECK_MILLIS = 100;

  private final long capacity;

  /** Granted and waiting claims, in order of arrival. */
  private final List<Claim> claims = new ArrayList<>();

  MemoryBudget(long capacity) {
    this.capacity = capacity;
  }

  long capacity() {
    return capacity;
  }

  /** Joins the line for some bytes, at most {@link #capacity}. */
  synchronized Claim claim(long bytes) {
    Claim claim = new Claim(bytes);
    claims.add(claim);
    grant();
    return claim;
  }

  synchronized long granted() {
    return grantedFrom(0);
  }

  private long grantedFrom(int first) {
    return claims.stream().skip(first).filter(c -> c.granted).mapToLong(c -> c.bytes).sum();
  }

  private void grant() {
    long room = capacity - granted();
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      if (claim.granted) {
        continue;
      }
      if (claim.bytes <= room) {
        claim.granted = true;
        room -= claim.bytes;
      } else {
        room = Math.min(room, capacity - claim.bytes - grantedFrom(i));
      }
    }
    notifyAll();
  }

  /** A place in the line, and then the bytes, until it is closed. */
  final class Claim implements AutoCloseable {
    private final long bytes;
    private boolean granted;

    private Claim(long bytes) {
      this.bytes = bytes;
    }

    /** Returns true once the bytes are granted, or false once {@code giveUp} says so. */
    boolean awaitUnless(BooleanSupplier giveUp) throws InterruptedException {
      synchronized (MemoryBudget.this) {
        while (!granted && !giveUp.getAsBoolean()) {
          MemoryBudget.this.wait(CHECK_MILLIS);
        }
        return granted;
      }
    }

    @Override
    public void close() {
      synchronized (MemoryBudget.this) {
        claims.remove(this);
        grant();
      }
    }
  }
}
