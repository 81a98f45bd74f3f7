package io.snell.job.worker;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.snell.job.Failure;
import io.snell.job.store.Disk;
import io.snell.job.store.Lane;
import io.snell.job.store.Queues;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The meters that docs/reference/operations.md lists. */
@Component
class JobMetrics {
  private static final Duration[] BUCKETS =
      Stream.of(10, 30, 100, 300, 1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000)
          .map(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry registry;

  JobMetrics(MeterRegistry registry, Queues queues, Disk disk, Supervisor supervisor) {
    this.registry = registry;
    for (Lane lane : Lane.values()) {
      Gauge.builder("snell.queue.depth", () -> queues.depth(lane))
          .description("Jobs that wait, on all nodes")
          .tag("lane", lane.label())
          .register(registry);
      timer("snell.job.wait", lane);
      timer("snell.job.run", lane);
    }
    Gauge.builder("snell.jobs.running", supervisor::running)
        .description("Jobs that this node is pricing")
        .register(registry);
    Gauge.builder("snell.stored", disk::storedBytes)
        .description("Size of the database, without its write-ahead log")
        .baseUnit("bytes")
        .register(registry);
    // A counter that first appears at 1 shows no increase.
    registry.counter("snell.jobs.succeeded");
    for (Failure failure : Failure.values()) {
      registry.counter("snell.jobs.failed", "reason", failure.code());
      registry.counter("snell.jobs.retried", "reason", failure.code());
    }
  }

  void watch(MemoryBudget memory) {
    Gauge.builder("snell.memory.reserved", memory::granted)
        .description("Heap set aside for this node's jobs")
        .baseUnit("bytes")
        .register(registry);
  }

  void waited(Lane lane, Duration time) {
    timer("snell.job.wait", lane).record(time.isNegative() ? Duration.ZERO : time);
  }

  void ran(Lane lane, Duration time) {
    timer("snell.job.run", lane).record(time);
  }

  void succeeded() {
    registry.counter("snell.jobs.succeeded").increment();
  }

  void failed(Failure failure) {
    registry.counter("snell.jobs.failed", "reason", failure.code()).increment();
  }

  void retried(Failure failure) {
    registry.counter("snell.jobs.retried", "reason", failure.code()).increment();
  }

  private Timer timer(String name, Lane lane) {
    return Timer.builder(name)
        .tag("lane", lane.label())
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }
}
