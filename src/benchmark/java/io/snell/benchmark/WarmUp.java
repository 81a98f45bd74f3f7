package io.snell.benchmark;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Repeats work until the JIT compiler has finished with it, and so has left the cores to it. */
public final class WarmUp {
  private static final long ROUND_NANOS = 1_000_000_000L;
  private static final long QUIET_COMPILER_MILLIS = 40;
  private static final int MOST_ROUNDS = 12;

  private WarmUp() {}

  public static void on(Runnable work) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long compiled = compiler.getTotalCompilationTime();
      for (long start = System.nanoTime(); System.nanoTime() - start < ROUND_NANOS; ) {
        work.run();
      }
      if (compiler.getTotalCompilationTime() - compiled < QUIET_COMPILER_MILLIS) {
        return;
      }
    }
  }
}
