package io.snell.job.worker;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.job.JobSettings;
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

  Execution lend(long memoryBytes, Monitor monitor) {
    return new Execution(helpers, threads, memoryBytes, monitor);
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }
}
