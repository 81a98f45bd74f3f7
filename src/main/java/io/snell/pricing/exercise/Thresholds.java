package io.snell.pricing.exercise;

import io.snell.api.MoveRegionJson;
import io.snell.api.ThresholdJson;
import io.snell.engine.contract.LevelSet;
import io.snell.engine.contract.Storage;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.policy.LevelRule;
import io.snell.engine.policy.RegionScan;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the prices at which a store or a swing by volume acts, for a few opening levels. */
final class Thresholds {
  private static final int LEVELS_BY_DEFAULT = 5;

  private final Opened job;
  private final Storage storage;
  private final List<Double> asked;

  /** With no levels asked for, each date gets a few across those that it can open with. */
  Thresholds(Opened job, Storage storage, List<Double> asked) {
    this.job = job;
    this.storage = storage;
    this.asked = asked;
    double most = storage.capacity();
    if (asked.size() > Policies.MOST_ASKED
        || asked.stream().anyMatch(n -> n == null || !Double.isFinite(n) || n < 0 || n > most)) {
      String range = Double.isFinite(most) ? "from 0 to " + Faults.plain(most) : "0 or more";
      throw Refusal.parameter(
          "levels", "Give at most " + Policies.MOST_ASKED + " numbers, each " + range + ".");
    }
  }

  /** Leaves out the levels from which the terms cannot be met. */
  List<ThresholdJson> on(int date, RegionScan scan) {
    return levels(date)
        .distinct()
        .filter(level -> job.policy().canMeetTerms(date, level))
        .mapToObj(level -> threshold(scan.rule(level)))
        .toList();
  }

  private DoubleStream levels(int date) {
    if (!asked.isEmpty()) {
      return asked.stream().mapToDouble(Double::doubleValue).sorted();
    }
    LevelSet range = job.policy().reach().reachable()[date];
    double step = (range.high() - range.low()) / (LEVELS_BY_DEFAULT - 1);
    return IntStream.range(0, LEVELS_BY_DEFAULT)
        .mapToDouble(i -> Digits.ofVolume(range.low() + i * step));
  }

  private ThresholdJson threshold(LevelRule rule) {
    Double below = below(rule);
    Double above = above(rule, storage.isStore() ? -1 : 1);
    ThresholdJson.Builder threshold =
        ThresholdJson.builder()
            .level(rule.level())
            .minVolume(Digits.ofVolume(rule.leastMove()))
            .maxVolume(Digits.ofVolume(rule.mostMove()));
    if (storage.isStore()) {
      threshold.injectBelow(below).withdrawAbove(above);
    } else if (rule.regions().size() == 1 && below != null && above != null) {
      // It takes at every price, which one of the two says as well as both.
      threshold.takeAbove(above);
    } else {
      threshold.takeBelow(below).takeAbove(above);
    }
    if (rule.regions().size() > Stream.of(below, above).filter(Objects::nonNull).count()) {
      threshold.regions(rule.regions().stream().map(this::region).toList());
    }
    return threshold.build();
  }

  /** Returns the end of the region in which the level rises at the lowest prices, if it does. */
  private static @Nullable Double below(LevelRule rule) {
    return rule.regions().stream()
        .filter(region -> region.exercise() > 0 && Double.isInfinite(region.low()))
        .map(region -> Digits.ofEstimate(Math.min(region.high(), rule.highestPrice())))
        .findFirst()
        .orElse(null);
  }

  /** Returns the start of the region that moves in a direction at the highest prices, if any. */
  private static @Nullable Double above(LevelRule rule, int direction) {
    return rule.regions().stream()
        .filter(region -> region.exercise() == direction && Double.isInfinite(region.high()))
        .map(region -> Digits.ofEstimate(Math.max(region.low(), rule.lowestPrice())))
        .findFirst()
        .orElse(null);
  }

  private MoveRegionJson region(ExerciseRegion region) {
    return MoveRegionJson.builder()
        .action(job.action(region.exercise()))
        .low(Double.isFinite(region.low()) ? Digits.ofEstimate(region.low()) : null)
        .high(Double.isFinite(region.high()) ? Digits.ofEstimate(region.high()) : null)
        .build();
  }
}
