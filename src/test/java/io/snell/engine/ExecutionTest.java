package io.snell.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  @Test
  void theCallerFinishesTheWorkWhenNoHelperEverStarts() {
    int[] runs = new int[100];
    new Execution(never -> {}, 4, 0, Monitor.PATIENT)
        .forEach(runs.length, (worker, index) -> runs[index]++);
    assertThat(runs).containsOnly(1);
  }

  @Test
  void workWithinWorkRunsOnceAndNoTwoThreadsShareAWorker() {
    Execution execution = new Execution(new ForkJoinPool(3), 4, 0, Monitor.PATIENT);
    int[][] runs = new int[3][7];
    for (int round = 0; round < 500; round++) {
      execution.forEach(
          runs.length,
          (outer, row) ->
              execution.forEach(
                  runs[row].length,
                  Thread::currentThread,
                  (owner, column) -> runs[row][column] += owner == Thread.currentThread() ? 1 : 0));
    }
    assertThat(Arrays.stream(runs).flatMapToInt(Arrays::stream)).containsOnly(500);
  }

  @Test
  void aBusyPoolIsAskedForEachHelperOnlyOnce() {
    List<Runnable> queued = new ArrayList<>();
    Execution execution = new Execution(queued::add, 4, 0, Monitor.PATIENT);
    for (int round = 0; round < 100; round++) {
      execution.forEach(10, (worker, index) -> {});
    }
    assertThat(queued).hasSize(3);
  }

  @Test
  void theCallerFinishesTheWorkWhenThePoolHasClosed() {
    ForkJoinPool closed = new ForkJoinPool(3);
    closed.shutdown();
    int[] runs = new int[100];
    new Execution(closed, 4, 0, Monitor.PATIENT)
        .forEach(runs.length, (worker, index) -> runs[index]++);
    assertThat(runs).containsOnly(1);
  }

  @Test
  void aHelperQueuesAgainAfterEachCallAndLeavesWhenNoneComes() {
    List<Runnable> queued = new ArrayList<>();
    HelperThreads crew = new HelperThreads(queued::add, 1);
    List<String> served = new ArrayList<>();
    crew.beside(
        () -> queued.remove(0).run(),
        List.of(() -> served.add("first"), () -> served.add("second")));
    assertThat(served).containsExactly("first");
    assertThat(queued).hasSize(1);
    queued.remove(0).run();
    assertThat(queued).isEmpty();
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    Execution.Task failing =
        (worker, index) -> {
          if (index == 37) {
            throw new IllegalStateException("piece 37");
          }
        };
    assertThatThrownBy(() -> Problems.onAllCores().forEach(100, failing)).hasMessage("piece 37");
  }
}
