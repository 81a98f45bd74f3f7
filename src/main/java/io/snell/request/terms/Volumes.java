package io.snell.request.terms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.ContractJson;
import io.snell.api.ExerciseJson;
import io.snell.api.FlowJson;
import io.snell.api.FrequencyJson;
import io.snell.api.RatchetJson;
import io.snell.api.StorageEndJson;
import io.snell.api.StorageJson;
import io.snell.api.StorageLimitJson;
import io.snell.api.VolumesJson;
import io.snell.engine.product.volumes.Ratchets;
import io.snell.engine.product.volumes.VolumeTerms;
import io.snell.request.fields.Parts;
import io.snell.request.schedule.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Maps a store, or a swing by volume, to the engine's terms on a level. */
public final class Volumes {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private Volumes() {}

  static VolumeTerms store(StorageJson store, Schedule schedule) {
    FlowJson in = flow(store.injection());
    FlowJson out = flow(store.withdrawal());
    StorageEndJson end = requireNonNullElse(store.end(), StorageEndJson.builder().build());
    return new VolumeTerms(
        store.inventory(),
        store.capacity(),
        store.loss(),
        0,
        store.ratchets() == null
            ? Ratchets.constant(
                rate(in, in.efficiency(), store, schedule),
                rate(out, 1 / out.efficiency(), store, schedule))
            : ratchets(store.ratchets()),
        VolumeTerms.Flow.injection(in.efficiency(), in.cost()),
        VolumeTerms.Flow.withdrawal(out.efficiency(), out.cost()),
        byDate(
            LevelLimit.of(store, schedule),
            Parts.orNone(store.limits()),
            schedule,
            CycleLimits.mostOnADate(store)),
        new VolumeTerms.End(end.valuePerUnit(), end.soldAtMarket(), 0, 0),
        requireNonNullElse(store.holdingCost(), 0.0));
  }

  static VolumeTerms swing(ContractJson contract, Schedule schedule) {
    VolumesJson volumes = requireNonNull(contract.volumes());
    Double penalty = contract.shortfallPenalty();
    return VolumeTerms.swing(
        volumes.taken(),
        requireNonNullElse(volumes.maxTotal(), ENDLESS),
        volumes.minPerDate(),
        volumes.maxPerDate(),
        byDate(LevelLimit.of(contract, schedule), List.of(), schedule, ENDLESS),
        penalty == null
            ? VolumeTerms.End.WORTHLESS
            : new VolumeTerms.End(0, false, volumes.minTotal(), penalty));
  }

  public static FlowJson flow(@Nullable FlowJson flow) {
    return requireNonNullElse(flow, FlowJson.builder().build());
  }

  /** Takes the change of inventory for each unit that passes the meter. */
  private static double rate(
      FlowJson flow, double perMetered, StorageJson store, Schedule schedule) {
    return flow.power() == null
        ? requireNonNull(flow.rate())
        : flow.power() * hours(store.exercise(), schedule).orElseThrow() * perMetered;
  }

  /** Returns the hours of an exercise date, if the calendar gives it a length. */
  static OptionalDouble hours(ExerciseJson exercise, Schedule schedule) {
    if (schedule.step() != null) {
      return OptionalDouble.of(schedule.step().toSeconds() / 3600.0);
    }
    boolean days =
        exercise instanceof CalendarExerciseJson calendar
            && (calendar.frequency() == FrequencyJson.DAILY
                || calendar.frequency() == FrequencyJson.WEEKDAYS);
    return days ? OptionalDouble.of(24) : OptionalDouble.empty();
  }

  private static Ratchets ratchets(List<RatchetJson> stated) {
    List<RatchetJson> points =
        stated.stream().distinct().sorted(Comparator.comparing(RatchetJson::inventory)).toList();
    return new Ratchets(
        points.stream().mapToDouble(RatchetJson::inventory).toArray(),
        points.stream().mapToDouble(RatchetJson::injectionRate).toArray(),
        points.stream().mapToDouble(RatchetJson::withdrawalRate).toArray());
  }

  /** Folds all limits into the tightest for each date, and takes the last fees and ratchets. */
  private static List<VolumeTerms.Limits> byDate(
      List<LevelLimit> levels, List<StorageLimitJson> entries, Schedule schedule, double mostFall) {
    VolumeTerms.Limits[] limits = new VolumeTerms.Limits[schedule.size()];
    Arrays.fill(limits, new VolumeTerms.Limits(0, ENDLESS, ENDLESS, mostFall));
    for (LevelLimit level : levels) {
      VolumeTerms.Limits own =
          level.isMinimum()
              ? VolumeTerms.Limits.between(level.value(), ENDLESS)
              : VolumeTerms.Limits.between(0, level.value());
      level.dates().stream().forEach(date -> limits[date] = limits[date].and(own));
    }
    for (StorageLimitJson entry : entries) {
      VolumeTerms.Limits own =
          new VolumeTerms.Limits(
              0,
              ENDLESS,
              requireNonNullElse(entry.injectionRate(), ENDLESS),
              requireNonNullElse(entry.withdrawalRate(), ENDLESS),
              entry.ratchets() == null ? null : ratchets(entry.ratchets()),
              entry.injectionCost(),
              entry.withdrawalCost());
      LimitDates.of(entry, schedule).stream().forEach(date -> limits[date] = limits[date].and(own));
    }
    return List.of(limits);
  }
}
