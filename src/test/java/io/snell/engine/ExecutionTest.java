package io.snell.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
