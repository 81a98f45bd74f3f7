package io.snell.cli;

import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.Monitor;
import io.snell.pricing.CannotPrice;
import io.snell.pricing.Priced;
import io.snell.pricing.Pricer;
import io.snell.pricing.Submission;
import io.snell.request.input.Json;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Lends this process's threads and heap to one pricing at a time, as a worker would. */
final class LocalPricer implements AutoCloseable {
  /** Half of the heap is the service's default too, so that both plan the same fit. */
  static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 2;

  private final Pricer pricer;
  private final int threads;
  private final ExecutorService helpers;

  LocalPricer(Pricer pricer, int threads) {
    this.pricer = pricer;
    this.threads = threads;
    helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1));
  }

  /** Returns a failure where the pricing throws, so that the other requests are still priced. */
  Answer price(Submission submission, ProgressLine line) {
    Footprint footprint = submission.footprint();
    long bytes = Math.min(Math.max(footprint.leastBytes(), footprint.preferredBytes()), MOST_BYTES);
    Pricer.Resources resources =
        maxSeconds ->
            new Execution(helpers, threads, bytes, new Timer(line, System.nanoTime(), maxSeconds));
    try {
      Priced priced = pricer.price(submission.request(), resources);
      return new Answer.Success(Json.MAPPER.readTree(priced.result()), priced);
    } catch (CannotPrice e) {
      return Answer.Unpriced.refused(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Answer.Unpriced.of(
          "memory", "The pricing ran out of memory. Start java with a larger -Xmx.");
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place = trace.length == 0 ? "" : " at " + trace[0];
      return Answer.Unpriced.of("internal", "The pricing met a fault in Snell: " + e + place);
    }
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }

  /** Counts down a request's time, and passes its progress on. */
  private record Timer(ProgressLine line, long startNanos, double maxSeconds) implements Monitor {
    @Override
    public void progress(double fraction, String phase) {
      line.show(fraction, phase, elapsed());
    }

    @Override
    public double secondsLeft() {
      return maxSeconds - elapsed();
    }

    private double elapsed() {
      return (System.nanoTime() - startNanos) / 1e9;
    }
  }
}
