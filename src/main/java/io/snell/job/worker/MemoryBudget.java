package io.snell.job.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Shares heap among a node's jobs, in order of arrival. A job may pass those that wait if it fits
 * now and cannot delay them, that is, if each of them still fits beside all that have passed it.
 *
 * <p>A claim with {@link Patience} gives way to those without, which are urgent: it waits behind
 * them, and is asked to leave if it holds what they need. Both use up its patience, so it cannot be
 * put off for ever.
 */
final class MemoryBudget {
  private static final long CHECK_MILLIS = 100;

  private final long capacity;
  private final LongSupplier nanoTime;

  /** Granted and waiting claims, in order of arrival. */
  private final List<Claim> claims = new ArrayList<>();

  private long lastCharge;

  MemoryBudget(long capacity, LongSupplier nanoTime) {
    this.capacity = capacity;
    this.nanoTime = nanoTime;
  }

  long capacity() {
    return capacity;
  }

  /**
   * Joins the line for some bytes, at most {@link #capacity}.
   *
   * @param leave asks the holder to close its claim soon; it must be quick
   */
  synchronized Claim claim(long bytes, Patience patience, Runnable leave) {
    chargeWaiting();
    Claim claim = new Claim(bytes, patience, leave);
    claims.add(claim);
    grant();
    return claim;
  }

  synchronized long granted() {
    return held(claims);
  }

  private static long held(List<Claim> some) {
    return some.stream().filter(claim -> claim.granted).mapToLong(claim -> claim.bytes).sum();
  }

  private List<Claim> those(Predicate<Claim> kind) {
    return claims.stream().filter(kind).toList();
  }

  private void grant() {
    List<Claim> urgent = those(Claim::isUrgent);
    List<Claim> patient = those(claim -> !claim.isUrgent());
    long owed = 0;
    for (Claim claim : mayStart(urgent)) {
      if (granted() + claim.bytes <= capacity) {
        claim.start();
      } else {
        owed += claim.bytes;
      }
    }
    if (owed > 0) {
      makeRoom(owed, patient);
    } else {
      mayStart(Stream.concat(urgent.stream(), patient.stream()).toList()).forEach(Claim::start);
    }
  }

  /** Returns the waiting claims of a line that could be granted, were there no other claims. */
  private List<Claim> mayStart(List<Claim> line) {
    List<Claim> starting = new ArrayList<>();
    long room = capacity - held(line);
    for (int i = 0; i < line.size(); i++) {
      Claim claim = line.get(i);
      if (claim.granted) {
        continue;
      }
      if (claim.bytes <= room) {
        starting.add(claim);
        room -= claim.bytes;
      } else {
        room = Math.min(room, capacity - claim.bytes - held(line.subList(i, line.size())));
      }
    }
    return starting;
  }

  /** Keeps the earliest holders that fit beside what is owed, and asks the others to leave. */
  private void makeRoom(long owed, List<Claim> patient) {
    long room = capacity - owed - (granted() - held(patient));
    for (Claim claim : patient) {
      if (claim.granted && !claim.leaving) {
        if (claim.bytes <= room) {
          room -= claim.bytes;
        } else {
          claim.leaving = true;
          claim.leave.run();
        }
      }
    }
  }

  /** Waiting costs patience only behind a claim that never had any, and not behind its like. */
  private void chargeWaiting() {
    long now = nanoTime.getAsLong();
    if (claims.stream().anyMatch(claim -> claim.patience == Patience.NONE)) {
      those(claim -> !claim.granted && !claim.isUrgent())
          .forEach(claim -> claim.patience.spend(now - lastCharge));
    }
    lastCharge = now;
  }

  /** A place in the line, and then the bytes, until it is closed. */
  final class Claim implements AutoCloseable {
    private final long bytes;
    private final Patience patience;
    private final Runnable leave;
    private boolean granted;
    private boolean leaving;
    private long grantedAt;

    private Claim(long bytes, Patience patience, Runnable leave) {
      this.bytes = bytes;
      this.patience = patience;
      this.leave = leave;
    }

    private boolean isUrgent() {
      return !patience.lasts();
    }

    private void start() {
      granted = true;
      grantedAt = nanoTime.getAsLong();
      MemoryBudget.this.notifyAll();
    }

    /** Returns true once the bytes are granted, or false once {@code giveUp} says so. */
    boolean awaitUnless(BooleanSupplier giveUp) throws InterruptedException {
      synchronized (MemoryBudget.this) {
        while (!granted && !giveUp.getAsBoolean()) {
          MemoryBudget.this.wait(CHECK_MILLIS);
          chargeWaiting();
          grant();
        }
        return granted;
      }
    }

    @Override
    public void close() {
      synchronized (MemoryBudget.this) {
        chargeWaiting();
        if (claims.remove(this) && leaving) {
          patience.spend(nanoTime.getAsLong() - grantedAt);
        }
        grant();
      }
    }
  }
}
