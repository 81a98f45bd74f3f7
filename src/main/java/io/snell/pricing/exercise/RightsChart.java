package io.snell.pricing.exercise;

import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyStateJson;
import io.snell.api.RegionJson;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.policy.RegionScan;
import io.snell.engine.product.rights.RightsStates;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the prices at which a contract with rights is exercised, for a few numbers of them. */
final class RightsChart implements Holding.Chart {
  private static final int RIGHTS_BY_DEFAULT = 10;

  private final RightsStates states;
  private final int[] rightsLeft;

  RightsChart(RightsStates states, List<Integer> asked) {
    this.states = states;
    int total = states.rights().total();
    rightsLeft = asked.isEmpty() ? spread(total, RIGHTS_BY_DEFAULT) : checked(asked, total);
  }

  /** Returns at most so many numbers, spread evenly from 1 to a total. */
  static int[] spread(int total, int most) {
    int count = Math.min(total, most);
    return IntStream.range(0, count)
        .map(i -> 1 + (int) Math.round(i * (total - 1.0) / Math.max(count - 1, 1)))
        .toArray();
  }

  private static int[] checked(List<Integer> asked, int total) {
    if (asked.size() > Policies.MOST_ASKED
        || asked.stream().anyMatch(n -> n == null || n < 1 || n > total)) {
      throw Refusal.parameter(
          "rightsLeft",
          "Give at most " + Policies.MOST_ASKED + " numbers, each from 1 to " + total + ".");
    }
    return asked.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }

  @Override
  public List<Integer> rightsLeft() {
    return Arrays.stream(rightsLeft).boxed().toList();
  }

  /** Leaves out the numbers of rights from which a hard minimum cannot be met. */
  @Override
  public void draw(PolicyDateJson.Builder entry, int date, double forward, RegionScan scan) {
    List<PolicyStateJson> drawn = new ArrayList<>();
    Map<Integer, List<RegionJson>> byState = new HashMap<>();
    for (int rights : rightsLeft) {
      int state = states.stateOf(date, rights, 0);
      if (state != RightsStates.FORBIDDEN) {
        List<RegionJson> regions =
            byState.computeIfAbsent(
                state, own -> scan.regions(own).stream().map(RightsChart::region).toList());
        drawn.add(new PolicyStateJson(rights, regions));
      }
    }
    entry.states(drawn);
  }

  private static RegionJson region(ExerciseRegion region) {
    return RegionJson.builder()
        .low(Double.isFinite(region.low()) ? region.low() : null)
        .high(Double.isFinite(region.high()) ? region.high() : null)
        .exercise(region.exercise())
        .build();
  }
}
