package io.snell.pricing.exercise;

import io.snell.api.MoveRegionJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.ThresholdJson;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.policy.LevelRule;
import io.snell.engine.policy.RegionScan;
import io.snell.engine.product.volumes.LevelSet;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the prices at which a store or a swing by volume acts, for a few opening levels. */
final class Thresholds implements Holding.Chart {
  private static final int LEVELS_BY_DEFAULT = 5;

  private final LevelHolding holding;
  private final List<Double> asked;

  /** With no levels asked for, each date gets a few across those that it can open with. */
  Thresholds(LevelHolding holding, List<Double> asked) {
    this.holding = holding;
    this.asked = asked;
    double most = holding.terms().capacity();
    if (asked.size() > Policies.MOST_ASKED
        || asked.stream().anyMatch(n -> n == null || !Double.isFinite(n) || n < 0 || n > most)) {
      String range = Double.isFinite(most) ? "from 0 to " + Faults.plain(most) : "0 or more";
      throw Refusal.parameter(
          "levels", "Give at most " + Policies.MOST_ASKED + " numbers, each " + range + ".");
    }
  }

  @Override
  public List<Integer> rightsLeft() {
    return List.of();
  }

  /** Leaves out the levels from which the terms cannot be met. */
  @Override
  public void draw(PolicyDateJson.Builder entry, int date, double forward, RegionScan scan) {
    entry
        .states(List.of())
        .thresholds(
            levels(date)
                .distinct()
                .filter(level -> holding.levels().reach().canMeetTerms(date, level))
                .mapToObj(level -> threshold(scan.rule(level), date, forward))
                .toList());
  }

  private DoubleStream levels(int date) {
    if (!asked.isEmpty()) {
      return asked.stream().mapToDouble(Double::doubleValue).sorted();
    }
    LevelSet range = holding.levels().reach().reachable()[date];
    double step = (range.high() - range.low()) / (LEVELS_BY_DEFAULT - 1);
    return IntStream.range(0, LEVELS_BY_DEFAULT)
        .mapToDouble(i -> holding.volume(range.low() + i * step));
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
            .minVolume(holding.volume(rule.leastMove()))
            .maxVolume(holding.volume(rule.mostMove()));
    if (holding.isStore()) {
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
        holding.isStore()
            ? region -> region.low() < forward
            : region -> holding.payoff().slope(date, region.high()) < 0;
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
        holding.isStore()
            ? region -> region.high() > forward
            : region -> holding.payoff().slope(date, region.low()) > 0;
    return rule.regions().stream()
        .filter(region -> region.exercise() == (holding.isStore() ? -1 : 1))
        .filter(
            region ->
                Double.isInfinite(region.high())
                    || (Double.isFinite(region.low()) && forHighPrices.test(region)))
        .findFirst()
        .orElse(null);
  }

  private MoveRegionJson region(ExerciseRegion region) {
    return MoveRegionJson.builder()
        .action(holding.action(region.exercise()))
        .low(Double.isFinite(region.low()) ? Digits.ofEstimate(region.low()) : null)
        .high(Double.isFinite(region.high()) ? Digits.ofEstimate(region.high()) : null)
        .build();
  }
}
