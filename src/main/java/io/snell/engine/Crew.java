package io.snell.engine;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The helpers of one pricing, borrowed from a pool that may be busy.
 *
 * <p>A fit asks for help thousands of times a second, and waking a thread takes longer than many of
 * those pieces do. So a helper that has finished stays awake a moment for the next call.
 */
public final class Crew {
  /** How long a thread waits without sleeping. */
  static final long AWAKE_NANOS = 200_000;

  /** After so long a helper queues in the pool again, so that other jobs get their turn. */
  private static final long SHIFT_NANOS = 50_000_000;

  private final Executor pool;
  private final int helpers;
  private final Queue<Runnable> calls = new ConcurrentLinkedQueue<>();

  /** The helpers that are here or have been sent for. */
  private final AtomicInteger summoned = new AtomicInteger();

  Crew(Executor pool, int helpers) {
    this.pool = pool;
    this.helpers = helpers;
  }

  int helpers() {
    return helpers;
  }

  /** Offers calls to the helpers while the caller does its own, and drops those that none took. */
  void beside(Runnable own, List<Runnable> offered) {
    try {
      for (Runnable call : offered) {
        calls.add(call);
        summon();
      }
      own.run();
    } finally {
      offered.forEach(calls::remove);
    }
  }

  private void summon() {
    if (summoned.get() < helpers
        && summoned.getAndUpdate(count -> Math.min(count + 1, helpers)) < helpers) {
      pool.execute(this::serve);
    }
  }

  private void serve() {
    long arrived = System.nanoTime();
    long busy = arrived;
    for (long now = arrived; now - busy < AWAKE_NANOS && now - arrived < SHIFT_NANOS; ) {
      Runnable call = calls.poll();
      if (call == null) {
        Thread.onSpinWait();
      } else {
        call.run();
        busy = System.nanoTime();
      }
      now = System.nanoTime();
    }
    summoned.decrementAndGet();
    if (!calls.isEmpty()) {
      summon();
    }
  }
}
