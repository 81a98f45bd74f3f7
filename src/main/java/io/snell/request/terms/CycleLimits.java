package io.snell.request.terms;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.StorageJson;
import io.snell.engine.control.UseLimit;
import io.snell.engine.product.volumes.FeasibleLevels;
import io.snell.engine.product.volumes.Reserve;
import io.snell.engine.product.volumes.VolumeTerms;
import io.snell.request.input.Faults;
import io.snell.request.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;

/** Maps a store's limits on cycles to the engine's limits on use, and checks them. */
final class CycleLimits {
  private CycleLimits() {}

  /**
   * Returns the limit by day first. One that no day has two dates for is only a cap on the rate.
   */
  static List<UseLimit> of(StorageJson store, Schedule schedule) {
    List<UseLimit> limits = new ArrayList<>();
    if (store.maxCyclesPerDay() != null) {
      int[] days = new int[schedule.size()];
      for (int date = 1; date < days.length; date++) {
        days[date] = days[date - 1] + (schedule.day(date).equals(schedule.day(date - 1)) ? 0 : 1);
      }
      double most = store.maxCyclesPerDay() * store.capacity();
      if (days[days.length - 1] < days.length - 1) {
        limits.add(new UseLimit(most, most, days, true));
      }
    }
    if (store.maxCycles() != null) {
      double left = store.maxCycles() - requireNonNullElse(store.cyclesUsed(), 0.0);
      limits.add(
          new UseLimit(
              store.maxCycles() * store.capacity(),
              left * store.capacity(),
              new int[schedule.size()],
              false));
    }
    return limits;
  }

  /** Returns what the limit by day allows a single move to remove. */
  static double mostOnADate(StorageJson store) {
    return store.maxCyclesPerDay() == null
        ? Double.POSITIVE_INFINITY
        : store.maxCyclesPerDay() * store.capacity();
  }

  /** Refuses limits that a store, whose other terms can be met, might be forced to pass. */
  static void check(StorageJson store, VolumeTerms terms, Schedule schedule, Faults faults) {
    for (UseLimit limit : of(store, schedule)) {
      new Reserve(limit, new FeasibleLevels(terms))
          .conflict()
          .ifPresent(
              date ->
                  faults.add(
                      limit.daily() ? "/storage/maxCyclesPerDay" : "/storage/maxCycles",
                      "Cannot be kept for sure: from %s on, the limits on the inventory can force more to be removed, or steep ratchets leave a gap in it. Raise this, or ease those.",
                      schedule.name(date)));
    }
  }
}
