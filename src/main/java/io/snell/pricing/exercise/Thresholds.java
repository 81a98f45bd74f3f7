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
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  List<ThresholdJson> on(int date, double forward, RegionScan scan) {
    return levels(date)
        .distinct()
        .filter(level -> job.policy().canMeetTerms(date, level))
        .mapToObj(level -> threshold(scan.rule(level), date, forward))
        .toList();
  }

  private DoubleStream levels(int date) {
    if (!asked.isEmpty()) {
      return asked.stream().mapToDouble(Double::doubleValue).sorted();
    }
    LevelSet range = job.policy().reach().reachable()[date];
    double step = (range.high() - range.low()) / (LEVELS_BY_DEFAULT - 1);
    return IntStream.range(0, LEVELS_BY_DEFAULT)
        .mapToDouble(i -> job.volume(range.low() + i * step));
  }

  private ThresholdJson threshold(LevelRule rule, int date, double forward) {
    ExerciseRegion cheap = lowRegion(rule, date, forward);
    ExerciseRegion dear = highRegion(rule, date, forward);
    Double below =
        cheap == null ? null : Digits.ofEstimate(Math.min(cheap.high(), rule.highestPrice()));
    Double above =
        dear == null ? null : Digits.ofEstimate(Math.max(dear.low(), rule.lowestPrice()));
    ThresholdJson.Builder threshold =
        ThresholdJson.builder()
            .level(rule.level())
            .minVolume(job.volume(rule.leastMove()))
            .maxVolume(job.volume(rule.mostMove()));
    if (storage.isStore()) {
      threshold.injectBelow(below).withdrawAbove(above);
    } else {
      // A swing that takes at every price has one region, which one price says as well as two.
      threshold.takeAbove(above).takeBelow(Objects.equals(cheap, dear) ? null : below);
    }
    boolean saidAll =
        rule.regions().stream()
            .allMatch(
                region ->
                    (region.equals(cheap) && Double.isInfinite(region.low()))
                        || (region.equals(dear) && Double.isInfinite(region.high())));
    return threshold
        .regions(saidAll ? null : rule.regions().stream().map(this::region).toList())
        .build();
  }

  /**
   * Returns the region in which low prices raise the level. It may stop short of the lowest prices,
   * where a fee can outweigh any spread; a store's must then start below the forward price.
   */
  private @Nullable ExerciseRegion lowRegion(LevelRule rule, int date, double forward) {
    Predicate<ExerciseRegion> forLowPrices =
        storage.isStore()
            ? region -> region.low() < forward
            : region -> job.contract().payoff().slope(date, region.high()) < 0;
    return rule.regions().stream()
        .filter(region -> region.exercise() > 0)
        .filter(
            region ->
                Double.isInfinite(region.low())
                    || (Double.isFinite(region.high()) && forLowPrices.test(region)))
        .reduce((lower, higher) -> higher)
        .orElse(null);
  }

  /** Returns the region in which high prices make a store withdraw or a swing take, likewise. */
  private @Nullable ExerciseRegion highRegion(LevelRule rule, int date, double forward) {
    Predicate<ExerciseRegion> forHighPrices =
        storage.isStore()
            ? region -> region.high() > forward
            : region -> job.contract().payoff().slope(date, region.low()) > 0;
    return rule.regions().stream()
        .filter(region -> region.exercise() == (storage.isStore() ? -1 : 1))
        .filter(
            region ->
                Double.isInfinite(region.high())
                    || (Double.isFinite(region.low()) && forHighPrices.test(region)))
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
