package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;

import io.snell.api.DispatchJson;
import io.snell.api.PolicyDateJson;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.policy.LevelRule;
import io.snell.engine.policy.RegionScan;
import io.snell.engine.product.plant.PlantStates;
import io.snell.engine.product.plant.PlantTerms.Condition;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the spark spreads at which a plant stops, and at which it makes each kind of start. */
final class DispatchChart implements Holding.Chart {
  private static final int STARTS_BY_DEFAULT = 3;

  private final PlantStates states;
  private final int[] startsLeft;

  DispatchChart(PlantStates states, List<Integer> asked) {
    this.states = states;
    int most = states.countsStarts() ? requireNonNull(states.terms().maxStarts()) : 0;
    if (!asked.isEmpty() && !states.countsStarts()) {
      throw Refusal.parameter(
          "startsLeft", "This job's fit does not count starts. A decision takes startsLeft.");
    } else if (asked.size() > Policies.MOST_ASKED
        || asked.stream().anyMatch(n -> n == null || n < 0 || n > most)) {
      throw Refusal.parameter(
          "startsLeft",
          "Give at most " + Policies.MOST_ASKED + " numbers, each from 0 to " + most + ".");
    }
    startsLeft =
        !asked.isEmpty()
            ? asked.stream().mapToInt(Integer::intValue).distinct().sorted().toArray()
            : most == 0 ? new int[1] : RightsChart.spread(most, STARTS_BY_DEFAULT);
  }

  @Override
  public List<Integer> rightsLeft() {
    return List.of();
  }

  @Override
  public void draw(PolicyDateJson.Builder entry, int date, double forward, RegionScan scan) {
    List<DispatchJson> rows = new ArrayList<>();
    for (int left : startsLeft) {
      for (int number : states.conditions().switching()) {
        Condition condition = states.conditions().at(date, number);
        LevelRule rule = scan.running(states.state(number, left));
        DispatchJson.Builder row =
            DispatchJson.builder()
                .running(condition.running())
                .hours(condition.hours())
                .startsLeft(states.countsStarts() ? left : null);
        rows.add(
            (condition.running() ? row.stopBelow(stop(rule)) : row.startAbove(start(rule)))
                .build());
      }
    }
    entry.states(List.of()).dispatch(rows);
  }

  /** Returns the lower end of the spreads at which it runs. */
  private static @Nullable Double start(LevelRule rule) {
    return rule.regions().isEmpty()
        ? null
        : Digits.ofEstimate(Math.max(widest(rule).low(), rule.lowestPrice()));
  }

  private static @Nullable Double stop(LevelRule rule) {
    double edge = rule.regions().isEmpty() ? rule.highestPrice() : widest(rule).low();
    return Double.isFinite(edge) ? Digits.ofEstimate(edge) : null;
  }

  /** Of several regions, which only a fit's ripples make, the widest counts. */
  private static ExerciseRegion widest(LevelRule rule) {
    return Collections.max(
        rule.regions(),
        Comparator.comparingDouble(
            region ->
                Math.min(region.high(), rule.highestPrice())
                    - Math.max(region.low(), rule.lowestPrice())));
  }
}
