package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.BacktestPricingJson;
import io.snell.api.ContractJson;
import io.snell.api.DatedMoveJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.DistributionJson;
import io.snell.api.LevelOutlookJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.StorageJson;
import io.snell.api.VolumesJson;
import io.snell.engine.control.Rationing;
import io.snell.engine.control.UseLimit;
import io.snell.engine.policy.Decision;
import io.snell.engine.policy.KnownPrices;
import io.snell.engine.policy.Move;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.volumes.LevelSet;
import io.snell.engine.product.volumes.Levels;
import io.snell.engine.product.volumes.VolumeTerms;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.schedule.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A position that is a store's inventory, or the volume that a swing has taken. */
record LevelHolding(Levels levels, Schedule schedule) implements Holding {
  VolumeTerms terms() {
    return levels.terms();
  }

  boolean isStore() {
    return !terms().earnsByRising();
  }

  @Override
  public String field() {
    return isStore() ? "inventory" : "volumeTaken";
  }

  @Override
  public void check(DecisionRequestJson question, Faults faults) {
    refuseUnlessOwn("blockedDates", question.blockedDates() != 0, faults);
    for (boolean daily : new boolean[] {false, true}) {
      Double used = used(question, daily);
      String field = daily ? "/cyclesUsedToday" : "/cyclesUsed";
      String name = daily ? "maxCyclesPerDay" : "maxCycles";
      Optional<UseLimit> limit = limits().stream().filter(own -> own.daily() == daily).findFirst();
      if (used != null && limit.isEmpty() && !(daily && used == 0)) {
        faults.add(
            field, "Does not apply, because this job has no %s that spans several dates.", name);
      }
      limit.ifPresent(
          own ->
              faults.requireAtMost(
                  field, used, name, (own.most() + levels.reach().slack()) / terms().capacity()));
    }
    if (faults.sound("/inventory", "/volumeTaken")
        && level(question) > terms().capacity() + levels.reach().slack()) {
      faults.requireAtMost(
          "/" + field(),
          level(question),
          isStore() ? "the capacity" : "maxTotal",
          terms().capacity());
    }
  }

  private static @Nullable Double used(DecisionRequestJson question, boolean daily) {
    return daily ? question.cyclesUsedToday() : question.cyclesUsed();
  }

  private List<UseLimit> limits() {
    return levels.rationing().rations().stream().map(Rationing.Ration::limit).toList();
  }

  private void checkCycles(
      int date, DecisionRequestJson question, Faults faults, List<String> warnings) {
    Held held = held(question);
    for (int k = 0; k < held.left().length; k++) {
      UseLimit limit = limits().get(k);
      String field = limit.daily() ? "cyclesUsedToday" : "cyclesUsed";
      double needed = levels.reserves().get(k).needed(date, held.amount());
      if (held.left()[k] + levels.reach().slack() < needed) {
        faults.add(
            "/" + field,
            "Leaves too little: the limits on the inventory need %s more cycles.",
            needed / terms().capacity());
      } else if (used(question, limit.daily()) == null && !limit.starts(date)) {
        warnings.add(
            "No %s was given, so the earlier dates count as having used none.".formatted(field));
      }
    }
  }

  private static boolean givesLevel(DecisionRequestJson question) {
    return question.inventory() != null || question.volumeTaken() != null;
  }

  private double level(DecisionRequestJson question) {
    return requireNonNullElse(
        isStore() ? question.inventory() : question.volumeTaken(), terms().initial());
  }

  @Override
  public double position(
      int date, DecisionRequestJson question, Faults faults, List<String> warnings) {
    if (date > 0 && !givesLevel(question)) {
      warnings.add(
          "No %s was given, so the request's was taken, though this is a later date."
              .formatted(field()));
    }
    double level = level(question);
    if (levels.reach().canMeetTerms(date, level)) {
      checkCycles(date, question, faults, warnings);
      return level;
    }
    double fastest = terms().fastestRise();
    double utmost = terms().initial() + terms().dates() * fastest;
    // The engine does not work out the terms for levels far beyond that.
    if (level > utmost) {
      faults.add(
          "/" + field(),
          "Is %s, but the request's level and rates never lead above %s. Price it again from this level.",
          level,
          utmost);
    } else {
      faults.add(
          "/" + field(),
          "%s %s, from which the terms can no longer be met. On %s they can be met from %s.",
          givesLevel(question) ? "Is" : "Was left out, so it is the request's",
          level,
          schedule.name(date),
          ranges(levels.reach().feasible(date).edges()));
    }
    return level;
  }

  @Override
  public double position(int date, Held held) {
    return held.amount();
  }

  @Override
  public Held held(DecisionRequestJson question) {
    double[] left =
        limits().stream()
            .mapToDouble(
                limit -> {
                  Double used = used(question, limit.daily());
                  return used == null
                      ? limit.first()
                      : Math.max(limit.most() - used * terms().capacity(), 0);
                })
            .toArray();
    return new Held(level(question), 0, left);
  }

  @Override
  public Held after(Held before, Move move) {
    double[] left = before.left().clone();
    levels.rationing().spend(move.date(), move.use(), left);
    return new Held(move.position(), 0, left);
  }

  @Override
  public Optional<PricingRequestJson> resumed(PricingRequestJson request, Held held) {
    double level = Math.max(0, Math.min(held.amount(), terms().capacity()));
    PricingRequestJson.Builder rest = request.toBuilder();
    if (request.storage() != null) {
      StorageJson.Builder store = request.storage().toBuilder().inventory(level);
      Double most = request.storage().maxCycles();
      if (most != null) {
        store.cyclesUsed(
            most - Math.min(held.left()[held.left().length - 1] / terms().capacity(), most));
      }
      return Optional.of(rest.storage(store.build()).build());
    }
    ContractJson contract = requireNonNull(request.contract());
    VolumesJson volumes = requireNonNull(contract.volumes()).toBuilder().taken(level).build();
    return Optional.of(rest.contract(contract.toBuilder().volumes(volumes).build()).build());
  }

  @Override
  public void write(DatedMoveJson.Builder row, Move move, Held after) {
    row.volume(volume(move.amount()))
        .power(power(move.amount()))
        .closingLevel(volume(after.amount()));
  }

  private @Nullable Double power(double amount) {
    VolumeTerms.Flow flow = amount > 0 ? terms().rise() : terms().fall();
    return schedule.power(amount * Math.abs(flow.payoffs()));
  }

  @Override
  public void write(BacktestPricingJson.Builder row, Held held) {
    row.level(volume(held.amount()));
  }

  private static String ranges(double[] edges) {
    return IntStream.range(0, edges.length / 2)
        .mapToObj(i -> range(Faults.plain(edges[2 * i]), Faults.plain(edges[2 * i + 1])))
        .collect(Collectors.joining(", or from "));
  }

  private static String range(String low, String high) {
    return low.equals(high) ? low + " alone" : low + " to " + high;
  }

  @Override
  public void write(
      DecisionJson.Builder answer, DecisionRequestJson question, Decision.Choice best) {
    answer
        .rightsLeft(0)
        .openingLevel(level(question))
        .closingLevel(volume(best.position()))
        .power(power(best.amount()));
  }

  @Override
  public void write(
      PolicyDateJson.Builder entry, int date, StoredProfile profile, KnownPrices.Plan intrinsic) {
    StoredProfile.Forecast forecast = profile.forecast();
    entry
        .expectedVolume(forecast == null ? 0 : forecast.expectedMoves()[date])
        .level(forecast == null ? null : outlook(date, forecast, intrinsic));
  }

  private LevelOutlookJson outlook(
      int date, StoredProfile.Forecast forecast, KnownPrices.Plan intrinsic) {
    LevelSet range = levels.reach().reachable()[date + 1];
    double min = volume(range.low());
    double max = volume(range.high());
    // The stored figures are rounded, which must not carry one past a limit.
    double[] figures =
        Arrays.stream(forecast.levels().get(date))
            .map(level -> Math.max(min, Math.min(level, max)))
            .toArray();
    DistributionJson closing = Outlooks.distribution(forecast, figures);
    return LevelOutlookJson.builder()
        .mean(closing.mean())
        .quantiles(closing.quantiles())
        .min(min)
        .max(max)
        .intrinsic(volume(intrinsic.on(date).position()))
        .build();
  }

  @Override
  public Chart chart(Asked asked) {
    if (!asked.rights().isEmpty() || !asked.starts().isEmpty()) {
      throw Refusal.parameter(
          asked.rights().isEmpty() ? "startsLeft" : "rightsLeft",
          "This job has volumes, so ask by levels.");
    }
    return new Thresholds(this, asked.levels());
  }

  @Override
  public Payoff payoff() {
    return levels.payoff();
  }

  @Override
  public double volume(double amount) {
    return Digits.within(levels.reach().slack(), amount);
  }

  @Override
  public int exercises(double amount) {
    return amount == 0 ? 0 : 1;
  }

  @Override
  public String action(double amount) {
    return !isStore() ? "take" : amount > 0 ? "inject" : "withdraw";
  }
}
