package io.snell.pricing.exercise;

import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyJson;
import io.snell.api.PolicyStateJson;
import io.snell.api.RegionJson;
import io.snell.api.StoppingTimeJson;
import io.snell.engine.contract.Contract;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.regression.FitStep;
import io.snell.request.Numbers;
import io.snell.request.Resolved;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the exercise regions of a stored fit, date by date. */
public final class Policies {
  private static final int MOST_ASKED = 20;
  private static final int MOST_BY_DEFAULT = 10;

  private final Resolved resolved;
  private final StoredProfile profile;
  private final ExercisePolicy policy;
  private final int[] rightsLeft;

  public Policies(Opened opened, StoredProfile profile, @Nullable List<Integer> asked) {
    resolved = opened.resolved();
    this.profile = profile;
    policy = opened.policy();
    int total = resolved.problem().contract().rights().total();
    rightsLeft = asked == null || asked.isEmpty() ? spread(total) : checked(asked, total);
  }

  private static int[] spread(int total) {
    int count = Math.min(total, MOST_BY_DEFAULT);
    return IntStream.range(0, count)
        .map(i -> 1 + (int) Math.round(i * (total - 1.0) / Math.max(count - 1, 1)))
        .toArray();
  }

  private static int[] checked(List<Integer> asked, int total) {
    if (asked.size() > MOST_ASKED
        || asked.stream().anyMatch(n -> n == null || n < 1 || n > total)) {
      throw Refusal.parameter(
          "rightsLeft", "Give at most " + MOST_ASKED + " numbers, each from 1 to " + total + ".");
    }
    return asked.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }

  /** Takes the steps that start on exercise dates, in order, holding one at a time. */
  public PolicyJson draw(Iterable<FitStep> steps) {
    List<PolicyDateJson> dates = new ArrayList<>();
    for (FitStep step : steps) {
      while (dates.size() < step.exerciseDate()) {
        dates.add(onDate(dates.size(), null));
      }
      dates.add(onDate(dates.size(), step));
    }
    while (dates.size() < resolved.schedule().size()) {
      dates.add(onDate(dates.size(), null));
    }
    return PolicyJson.builder()
        .slice(policy.slice().orElse(null))
        .rightsLeft(Arrays.stream(rightsLeft).boxed().toList())
        .dates(dates)
        .stoppingTimes(
            IntStream.range(0, profile.stoppingTimes().size())
                .mapToObj(this::stoppingTime)
                .toList())
        .paths(profile.paths())
        .build();
  }

  private PolicyDateJson onDate(int date, @Nullable FitStep step) {
    Contract contract = resolved.problem().contract();
    double time = contract.times()[date];
    return PolicyDateJson.builder()
        .dateIndex(date)
        .time(time)
        .date(resolved.schedule().date(date))
        .forwardPrice(contract.underlying().of(resolved.problem().model().forwards(time)))
        .probability(profile.probability()[date])
        .expectedRights(profile.expectedRights()[date])
        .expectedVolume(Numbers.tidy(profile.expectedRights()[date] * contract.quantity()))
        .states(
            policy.regions(date, step, rightsLeft).entrySet().stream()
                .map(
                    e ->
                        new PolicyStateJson(
                            e.getKey(), e.getValue().stream().map(Policies::region).toList()))
                .toList())
        .build();
  }

  private static RegionJson region(ExerciseRegion region) {
    return RegionJson.builder()
        .low(Double.isFinite(region.low()) ? region.low() : null)
        .high(Double.isFinite(region.high()) ? region.high() : null)
        .exercise(region.exercise())
        .build();
  }

  private StoppingTimeJson stoppingTime(int index) {
    StoredProfile.Stop stop = profile.stoppingTimes().get(index);
    double ever = Arrays.stream(stop.probabilities()).sum();
    return StoppingTimeJson.builder()
        .right(index + 1)
        .firstDateIndex(stop.firstDate())
        .probabilities(Numbers.list(stop.probabilities()))
        .never(Math.max(Math.rint((1 - ever) * profile.paths()), 0) / profile.paths())
        .build();
  }
}
