package io.snell.job.worker;

import io.snell.job.JobSettings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** The threads that help whichever jobs are running. */
@Component
class ComputePool implements AutoCloseable {
  private final int threads;
  private final ExecutorService helpers;

  ComputePool(JobSettings settings) {
    threads = settings.worker().threads();
    CustomizableThreadFactory factory = new CustomizableThreadFactory("compute-");
    factory.setDaemon(true);
    helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), factory);
  }

  /** Returns how many threads may work on one job, its own included. */
  int threads() {
    return threads;
  }

  Share share() {
    return new Share();
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }

  /**
   * One job's calls for help. A job does whatever nobody helps with, so while the pool is busy its
   * older calls go stale. They are dropped, or they would keep its arrays alive.
   */
  final class Share implements Executor, AutoCloseable {
    private final Deque<Runnable> calls = new ArrayDeque<>();

    @Override
    public synchronized void execute(Runnable call) {
      calls.addLast(call);
      if (calls.size() > Math.max(1, threads - 1)) {
        calls.removeFirst();
      } else {
        helpers.execute(() -> next().ifPresent(Runnable::run));
      }
    }

    private synchronized Optional<Runnable> next() {
      return Optional.ofNullable(calls.pollFirst());
    }

    @Override
    public synchronized void close() {
      calls.clear();
    }
  }
}
