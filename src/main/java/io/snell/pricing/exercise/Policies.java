package io.snell.pricing.exercise;

import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyJson;
import io.snell.api.PolicyStateJson;
import io.snell.api.RegionJson;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.Storage;
import io.snell.engine.policy.ExerciseRegion;
import io.snell.engine.policy.RegionScan;
import io.snell.engine.regression.FitStep;
import io.snell.request.Resolved;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the policy of a stored fit, date by date. */
public final class Policies {
  static final int MOST_ASKED = 20;
  private static final int RIGHTS_BY_DEFAULT = 10;

  private final Opened job;
  private final StoredProfile profile;
  private final Outlooks outlooks;
  private final int[] rightsLeft;
  private final @Nullable Thresholds thresholds;

  /** Takes the numbers of rights left and the levels that were asked for; either may be empty. */
  public Policies(Opened job, StoredProfile profile, List<Integer> rights, List<Double> levels) {
    this.job = job;
    this.profile = profile;
    outlooks = new Outlooks(job, profile);
    Storage storage = job.storage();
    if (storage == null) {
      if (!levels.isEmpty()) {
        throw Refusal.parameter("levels", "This job has rights, so ask by rightsLeft.");
      }
      int total = job.contract().rights().total();
      rightsLeft = rights.isEmpty() ? spread(total, RIGHTS_BY_DEFAULT) : checked(rights, total);
      thresholds = null;
    } else {
      if (!rights.isEmpty()) {
        throw Refusal.parameter("rightsLeft", "This job has volumes, so ask by levels.");
      }
      rightsLeft = new int[0];
      thresholds = new Thresholds(job, storage, levels);
    }
  }

  /** Returns at most so many numbers, spread evenly from 1 to a total. */
  static int[] spread(int total, int most) {
    int count = Math.min(total, most);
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

  /** Takes the steps that start on the window's dates, in order, holding one at a time. */
  public PolicyJson draw(DateWindow window, Iterable<FitStep> steps) {
    List<PolicyDateJson> dates = new ArrayList<>();
    Iterator<FitStep> coming = steps.iterator();
    FitStep step = null;
    for (int place = 0; place < window.size(); place++) {
      int date = window.date(place);
      while ((step == null || step.exerciseDate() < date) && coming.hasNext()) {
        step = coming.next();
      }
      dates.add(onDate(date, step != null && step.exerciseDate() == date ? step : null));
    }
    Resolved resolved = job.resolved();
    return PolicyJson.builder()
        .slice(job.policy().slice().orElse(null))
        .rightsLeft(Arrays.stream(rightsLeft).boxed().toList())
        .dates(dates)
        .stoppingTimes(StoppingTimes.of(profile, window))
        .paths(profile.paths())
        .side(resolved.request().side())
        .totalDates(job.contract().dates())
        .stride(window.stride())
        .cash(outlooks.cash().orElse(null))
        .currency(resolved.request().currency())
        .unit(resolved.request().unit())
        .build();
  }

  private PolicyDateJson onDate(int date, @Nullable FitStep step) {
    Resolved resolved = job.resolved();
    Contract contract = job.contract();
    double time = contract.times()[date];
    double forward = contract.underlying().of(resolved.problem().model().forwards(time));
    RegionScan scan = job.policy().scan(date, step);
    return outlooks
        .on(date)
        .dateIndex(date)
        .time(time)
        .date(resolved.schedule().date(date))
        .dateTime(resolved.schedule().localTime(date))
        .forwardPrice(forward)
        .states(states(date, scan))
        .thresholds(thresholds == null ? null : thresholds.on(date, forward, scan))
        .build();
  }

  /** Leaves out the numbers of rights from which a hard minimum cannot be met. */
  private List<PolicyStateJson> states(int date, RegionScan scan) {
    List<PolicyStateJson> states = new ArrayList<>();
    Map<Double, List<RegionJson>> byPosition = new HashMap<>();
    for (int rights : rightsLeft) {
      OptionalDouble position = job.policy().position(date, new ContractState(rights, 0));
      if (position.isPresent()) {
        List<RegionJson> regions =
            byPosition.computeIfAbsent(
                position.getAsDouble(),
                state -> scan.regions(state).stream().map(Policies::region).toList());
        states.add(new PolicyStateJson(rights, regions));
      }
    }
    return states;
  }

  private static RegionJson region(ExerciseRegion region) {
    return RegionJson.builder()
        .low(Double.isFinite(region.low()) ? region.low() : null)
        .high(Double.isFinite(region.high()) ? region.high() : null)
        .exercise(region.exercise())
        .build();
  }
}
