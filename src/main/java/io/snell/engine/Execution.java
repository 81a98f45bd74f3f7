package io.snell.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads, memory and supervision lent to one pricing.
 *
 * @param memoryBytes the heap that the pricing may take
 */
public record Execution(HelperThreads helpers, long memoryBytes, Monitor monitor) {

  /**
   * Borrows helpers from a pool.
   *
   * @param pool may be busy, since the calling thread always works too
   * @param threads the most threads that work at once, the caller included
   */
  public Execution(Executor pool, int threads, long memoryBytes, Monitor monitor) {
    this(new HelperThreads(pool, threads - 1), memoryBytes, monitor);
  }

  public int threads() {
    return helpers.count() + 1;
  }

  /** One of many independent pieces of work. */
  @FunctionalInterface
  public interface Task {
    /** Does piece {@code index}; no two threads share a {@code worker}, which is below threads. */
    void run(int worker, int index);
  }

  /** Throws {@link CancellationException} if the work has been cancelled. */
  public void checkCancelled() {
    if (monitor.cancelled()) {
      throw new CancellationException("The pricing was cancelled");
    }
  }

  /** Runs pieces as {@link #forEach(int, Task)} does, giving each thread a workspace of its own. */
  public <W> void forEach(int count, Supplier<W> workspace, ObjIntConsumer<W> task) {
    Map<Integer, W> workspaces = new ConcurrentHashMap<>();
    forEach(
        count,
        (worker, index) ->
            task.accept(workspaces.computeIfAbsent(worker, unused -> workspace.get()), index));
  }

  /** Runs pieces 0 to {@code count - 1}, started in order, and rethrows the first failure. */
  public void forEach(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch unfinished = new CountDownLatch(count);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    IntFunction<Runnable> loop =
        worker ->
            () -> {
              for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                  if (failure.get() == null) {
                    checkCancelled();
                    task.run(worker, i);
                  }
                } catch (RuntimeException | Error e) {
                  failure.compareAndSet(null, e);
                } finally {
                  unfinished.countDown();
                }
              }
            };
    List<Runnable> offered = new ArrayList<>();
    for (int worker = 1; worker < Math.min(threads(), count); worker++) {
      offered.add(loop.apply(worker));
    }
    helpers.beside(loop.apply(0), offered);
    HelperThreads.stayAwakeUntil(() -> unfinished.getCount() == 0);
    try {
      unfinished.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The pricing was interrupted");
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
