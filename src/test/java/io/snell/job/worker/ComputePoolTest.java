package io.snell.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.job.JobSettings;
import io.snell.job.NodeRole;
import io.snell.testing.Desk;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ComputePoolTest {
  private static final int THREADS = 3;

  @Test
  void aLoneJobGetsEveryThreadAndASmallJobEndsWhileItHoldsThem() throws Exception {
    JobSettings.Worker worker =
        new JobSettings.Worker(THREADS, 0, 0, 1, Duration.ofSeconds(1), Duration.ZERO);
    try (ComputePool pool = new ComputePool(new JobSettings(NodeRole.ALL, null, worker, null))) {
      CountDownLatch allBusy = new CountDownLatch(THREADS);
      Semaphore finish = new Semaphore(0);
      CompletableFuture<Void> longJob =
          CompletableFuture.runAsync(
              () ->
                  execution(pool)
                      .forEach(
                          THREADS,
                          (thread, piece) -> {
                            allBusy.countDown();
                            finish.acquireUninterruptibly();
                          }));
      assertThat(allBusy.await(2, TimeUnit.MINUTES)).isTrue();

      AtomicInteger pieces = new AtomicInteger();
      Execution small = execution(pool);
      for (int round = 0; round < 100; round++) {
        small.forEach(10, (thread, piece) -> pieces.incrementAndGet());
      }
      assertThat(pieces).hasValue(1000);

      finish.release(THREADS);
      longJob.get(2, TimeUnit.MINUTES);
      CountDownLatch helpedAgain = new CountDownLatch(THREADS);
      small.forEach(
          THREADS,
          (thread, piece) -> {
            helpedAgain.countDown();
            Desk.eventually().until(() -> helpedAgain.getCount() == 0);
          });
    }
  }

  private static Execution execution(ComputePool pool) {
    return pool.lend(0, Monitor.PATIENT);
  }
}
