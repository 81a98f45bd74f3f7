package io.snell.request.terms;

import static java.util.Objects.requireNonNull;

import io.snell.api.ContractJson;
import io.snell.api.StorageEndJson;
import io.snell.api.StorageJson;
import io.snell.api.VolumesJson;
import io.snell.request.fields.Parts;
import io.snell.request.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One hard limit on a store's closing inventory, or on the total that a swing has taken. It keeps
 * its field, so that terms which cannot be met can be refused by name.
 */
record LevelLimit(String pointer, boolean isMinimum, double value, LimitDates dates) {

  static List<LevelLimit> of(StorageJson store, Schedule schedule) {
    List<LevelLimit> limits = new ArrayList<>();
    Parts.each(
        store.limits(),
        "/storage/limits",
        (limit, at) -> {
          LimitDates dates = LimitDates.of(limit, schedule);
          add(limits, at + "/minInventory", true, limit.minInventory(), dates);
          add(limits, at + "/maxInventory", false, limit.maxInventory(), dates);
        });
    StorageEndJson end = store.end();
    if (end != null) {
      int dates = schedule.size();
      add(
          limits,
          "/storage/end/minInventory",
          true,
          end.minInventory(),
          LimitDates.between(dates - 1, dates));
      add(
          limits,
          "/storage/end/maxInventory",
          false,
          end.maxInventory(),
          LimitDates.between(dates - 1, dates));
    }
    return limits;
  }

  /** A cumulative limit holds on the last exercise date up to its day. */
  static List<LevelLimit> of(ContractJson contract, Schedule schedule) {
    VolumesJson volumes = requireNonNull(contract.volumes());
    List<LevelLimit> limits = new ArrayList<>();
    Parts.each(
        volumes.cumulative(),
        "/contract/volumes/cumulative",
        (limit, at) -> {
          int end = schedule.before(limit.date().plusDays(1));
          add(
              limits,
              at + "/min",
              true,
              limit.min(),
              LimitDates.between(Math.max(end - 1, 0), end));
          add(
              limits,
              at + "/max",
              false,
              limit.max(),
              LimitDates.between(Math.max(end - 1, 0), end));
        });
    if (contract.shortfallPenalty() == null) {
      int dates = schedule.size();
      add(
          limits,
          "/contract/volumes/minTotal",
          true,
          volumes.minTotal(),
          LimitDates.between(dates - 1, dates));
    }
    return limits;
  }

  private static void add(
      List<LevelLimit> limits,
      String pointer,
      boolean isMinimum,
      @Nullable Double value,
      LimitDates dates) {
    if (value != null) {
      limits.add(new LevelLimit(pointer, isMinimum, value, dates));
    }
  }

  boolean holdsOn(int date) {
    return dates.contain(date);
  }
}
