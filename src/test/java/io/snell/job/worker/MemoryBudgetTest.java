package io.snell.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private final AtomicLong clock = new AtomicLong();
  private final MemoryBudget budget = new MemoryBudget(100, clock::get);
  private final List<Patience> askedToLeave = new ArrayList<>();

  private MemoryBudget.Claim single(long bytes) {
    return batch(bytes, Patience.NONE);
  }

  private MemoryBudget.Claim batch(long bytes, Patience patience) {
    return budget.claim(bytes, patience, () -> askedToLeave.add(patience));
  }

  private static Patience patience() {
    return new Patience(Duration.ofNanos(10));
  }

  private static boolean granted(MemoryBudget.Claim claim) throws InterruptedException {
    return claim.awaitUnless(() -> true);
  }

  @Test
  void smallClaimsPassALargeOneOnlyWhileTheyCannotDelayIt() throws InterruptedException {
    MemoryBudget.Claim running = single(40);
    MemoryBudget.Claim large = single(70);
    assertThat(granted(single(20))).isTrue();
    assertThat(granted(single(20))).isFalse();
    assertThat(granted(large)).isFalse();
    running.close();
    assertThat(granted(large)).isTrue();
  }

  @Property(tries = 200, seed = "1")
  void theOldestClaimAlwaysHoldsItsBytesAndTheTotalStaysWithinCapacity(
      @ForAll @Size(max = 30) List<@IntRange(min = -40, max = 100) Integer> events)
      throws InterruptedException {
    MemoryBudget fresh = new MemoryBudget(100, () -> 0);
    List<MemoryBudget.Claim> open = new ArrayList<>();
    for (int event : events) {
      if (event > 0) {
        open.add(fresh.claim(event, Patience.NONE, () -> {}));
      } else if (!open.isEmpty()) {
        open.remove(-event % open.size()).close();
      }
      assertThat(fresh.granted()).isLessThanOrEqualTo(100);
      assertThat(open.isEmpty() || granted(open.get(0))).isTrue();
    }
  }

  @Test
  void aBatchGivesUpOnlyWhatASingleJobNeeds() throws InterruptedException {
    batch(30, patience());
    Patience newest = patience();
    MemoryBudget.Claim second = batch(50, newest);
    MemoryBudget.Claim third = batch(50, patience());
    assertThat(granted(single(20))).isTrue();
    assertThat(askedToLeave).isEmpty();

    MemoryBudget.Claim large = single(50);
    assertThat(askedToLeave).containsExactly(newest);
    assertThat(granted(large)).isFalse();
    second.close();
    assertThat(granted(large)).isTrue();
    assertThat(granted(third)).isFalse();
  }

  @Test
  void aJobThatHasLostEnoughWorkKeepsItsMemory() throws InterruptedException {
    Patience patience = patience();
    for (int round = 0; round < 2; round++) {
      MemoryBudget.Claim running = batch(70, patience);
      clock.addAndGet(6);
      try (MemoryBudget.Claim urgent = single(70)) {
        running.close();
        assertThat(granted(urgent)).isTrue();
      }
    }
    batch(70, patience);
    assertThat(granted(single(70))).isFalse();
    assertThat(askedToLeave).hasSize(2);
  }

  @Test
  void patienceIsSpentWaitingBehindSingleJobsAndNotBehindABatch() throws InterruptedException {
    MemoryBudget.Claim first = batch(70, patience());
    MemoryBudget.Claim waiting = batch(70, patience());
    clock.addAndGet(1000);
    MemoryBudget.Claim early = single(70);
    first.close();
    assertThat(granted(early)).isTrue();
    clock.addAndGet(10);
    single(70);
    early.close();
    assertThat(granted(waiting)).isTrue();
  }

  @Property(tries = 300, seed = "1")
  void onceThoseAskedHaveLeftSingleJobsHoldWhatTheyWouldWithNoBatch(
      @ForAll @Size(max = 30) List<@IntRange(min = -100, max = 100) Integer> sizes)
      throws InterruptedException {
    MemoryBudget shared = new MemoryBudget(100, () -> 0);
    MemoryBudget alone = new MemoryBudget(100, () -> 0);
    List<MemoryBudget.Claim> batches = new ArrayList<>();
    List<Integer> leaving = new ArrayList<>();
    for (int size : sizes) {
      if (size < 0) {
        int place = batches.size();
        batches.add(shared.claim(-size, patience(), () -> leaving.add(place)));
      } else {
        MemoryBudget.Claim claim = shared.claim(size, Patience.NONE, () -> {});
        while (!leaving.isEmpty()) {
          batches.get(leaving.remove(0)).close();
        }
        assertThat(granted(claim)).isEqualTo(granted(alone.claim(size, Patience.NONE, () -> {})));
      }
      assertThat(shared.granted()).isLessThanOrEqualTo(100);
    }
  }
}
