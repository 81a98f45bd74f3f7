package io.snell.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private static boolean granted(MemoryBudget.Claim claim) throws InterruptedException {
    return claim.awaitUnless(() -> true);
  }

  @Test
  void smallClaimsPassALargeOneOnlyWhileTheyCannotDelayIt() throws InterruptedException {
    MemoryBudget budget = new MemoryBudget(100);
    MemoryBudget.Claim running = budget.claim(40);
    MemoryBudget.Claim large = budget.claim(70);
    assertThat(granted(budget.claim(20))).isTrue();
    assertThat(granted(budget.claim(20))).isFalse();
    assertThat(granted(large)).isFalse();
    running.close();
    assertThat(granted(large)).isTrue();
  }

  @Property(tries = 200, seed = "1")
  void theOldestClaimAlwaysHoldsItsBytesAndTheTotalStaysWithinCapacity(
      @ForAll @Size(max = 30) List<@IntRange(min = -40, max = 100) Integer> events)
      throws InterruptedException {
    MemoryBudget budget = new MemoryBudget(100);
    List<MemoryBudget.Claim> open = new ArrayList<>();
    for (int event : events) {
      if (event > 0) {
        open.add(budget.claim(event));
      } else if (!open.isEmpty()) {
        open.remove(-event % open.size()).close();
      }
      assertThat(budget.granted()).isLessThanOrEqualTo(100);
      assertThat(open.isEmpty() || granted(open.get(0))).isTrue();
    }
  }
}
