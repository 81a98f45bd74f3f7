package io.snell.engine;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * The helpers of one pricing, borrowed from a pool that may be busy.
 *
 * <p>A fit asks for help thousands of times a second, and waking a thread takes longer than many of
 * those pieces do. So a helper that has finished stays awake a moment for the next call.
 */
public final class HelperThreads {
  /** How often a thread looks before it sleeps: about 0.2 ms where a pause takes 30 ns. */
  private static final int LOOKS = 6000;

  private final Executor pool;
  private final int helpers;
  private final Queue<Runnable> calls = new ConcurrentLinkedQueue<>();

  /** The helpers that are here or have been sent for. */
  private final AtomicInteger summoned = new AtomicInteger();

  HelperThreads(Executor pool, int helpers) {
    this.pool = pool;
    this.helpers = helpers;
  }

  int count() {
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
      try {
        pool.execute(this::serve);
      } catch (RejectedExecutionException closed) {
        // The caller does whatever no helper takes.
        summoned.decrementAndGet();
      }
    }
  }

  /** Takes one call and queues in the pool again, so that other jobs get their turn. */
  private void serve() {
    stayAwakeUntil(() -> !calls.isEmpty());
    Runnable call = calls.poll();
    if (call != null) {
      call.run();
    }
    summoned.decrementAndGet();
    if (call != null || !calls.isEmpty()) {
      summon();
    }
  }

  /** Waits a moment for a condition without sleeping, and then returns even without it. */
  static void stayAwakeUntil(BooleanSupplier condition) {
    for (int look = 0; look < LOOKS && !condition.getAsBoolean(); look++) {
      Thread.onSpinWait();
    }
  }
}
