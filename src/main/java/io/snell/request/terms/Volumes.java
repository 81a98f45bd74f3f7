package io.snell.request.terms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.ContractJson;
import io.snell.api.FlowJson;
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
import java.util.stream.IntStream;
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
        ratchets(store),
        VolumeTerms.Flow.injection(in.efficiency(), in.cost()),
        VolumeTerms.Flow.withdrawal(out.efficiency(), out.cost()),
        byDate(LevelLimit.of(store, schedule), Parts.orNone(store.limits()), schedule),
        new VolumeTerms.End(end.valuePerUnit(), end.soldAtMarket(), 0, 0));
  }

  static VolumeTerms swing(ContractJson contract, Schedule schedule) {
    VolumesJson volumes = requireNonNull(contract.volumes());
    Double penalty = contract.shortfallPenalty();
    return VolumeTerms.swing(
        volumes.taken(),
        requireNonNullElse(volumes.maxTotal(), ENDLESS),
        volumes.minPerDate(),
        volumes.maxPerDate(),
        byDate(LevelLimit.of(contract, schedule), List.of(), schedule),
        penalty == null
            ? VolumeTerms.End.WORTHLESS
            : new VolumeTerms.End(0, false, volumes.minTotal(), penalty));
  }

  public static FlowJson flow(@Nullable FlowJson flow) {
    return requireNonNullElse(flow, FlowJson.builder().build());
  }

  private static Ratchets ratchets(StorageJson store) {
    if (store.ratchets() == null) {
      return Ratchets.constant(
          requireNonNull(flow(store.injection()).rate()),
          requireNonNull(flow(store.withdrawal()).rate()));
    }
    List<RatchetJson> points =
        store.ratchets().stream()
            .distinct()
            .sorted(Comparator.comparing(RatchetJson::inventory))
            .toList();
    return new Ratchets(
        points.stream().mapToDouble(RatchetJson::inventory).toArray(),
        points.stream().mapToDouble(RatchetJson::injectionRate).toArray(),
        points.stream().mapToDouble(RatchetJson::withdrawalRate).toArray());
  }

  /** Folds all limits into the tightest for each date. */
  private static List<VolumeTerms.Limits> byDate(
      List<LevelLimit> levels, List<StorageLimitJson> caps, Schedule schedule) {
    double[] lowest = new double[schedule.size()];
    double[] highest = endless(schedule);
    double[] mostRise = endless(schedule);
    double[] mostFall = endless(schedule);
    for (LevelLimit limit : levels) {
      if (limit.isMinimum()) {
        for (int date = limit.first(); date < limit.end(); date++) {
          lowest[date] = Math.max(lowest[date], limit.value());
        }
      } else {
        lower(highest, limit.first(), limit.end(), limit.value());
      }
    }
    for (StorageLimitJson cap : caps) {
      int first = schedule.before(cap.from());
      int end = schedule.before(cap.to().plusDays(1));
      lower(mostRise, first, end, cap.injectionRate());
      lower(mostFall, first, end, cap.withdrawalRate());
    }
    return IntStream.range(0, schedule.size())
        .mapToObj(i -> new VolumeTerms.Limits(lowest[i], highest[i], mostRise[i], mostFall[i]))
        .toList();
  }

  private static double[] endless(Schedule schedule) {
    double[] values = new double[schedule.size()];
    Arrays.fill(values, ENDLESS);
    return values;
  }

  private static void lower(double[] values, int first, int end, @Nullable Double cap) {
    for (int date = first; cap != null && date < end; date++) {
      values[date] = Math.min(values[date], cap);
    }
  }
}
