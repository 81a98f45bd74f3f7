package io.snell.request.terms;

import io.snell.engine.product.volumes.FeasibleLevels;
import io.snell.engine.product.volumes.VolumeTerms;
import io.snell.request.input.Faults;
import io.snell.request.schedule.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Refuses terms on a volume that no policy can meet, naming the limit that is the first to fail.
 */
final class ReachChecks {
  private ReachChecks() {}

  static void check(VolumeTerms terms, List<LevelLimit> limits, Schedule schedule, Faults faults) {
    new FeasibleLevels(terms)
        .conflict()
        .ifPresent(conflict -> explain(conflict, terms, limits, schedule, faults));
  }

  private static void explain(
      FeasibleLevels.Conflict conflict,
      VolumeTerms terms,
      List<LevelLimit> limits,
      Schedule schedule,
      Faults faults) {
    String date = schedule.name(conflict.date());
    List<LevelLimit> holding = limits.stream().filter(l -> l.holdsOn(conflict.date())).toList();
    Comparator<LevelLimit> byValue = Comparator.comparingDouble(LevelLimit::value);
    Optional<LevelLimit> least = holding.stream().filter(LevelLimit::isMinimum).max(byValue);
    Optional<LevelLimit> most = holding.stream().filter(l -> !l.isMinimum()).min(byValue);
    Optional<LevelLimit> outOfReach =
        least
            .filter(limit -> limit.value() > conflict.highest())
            .or(() -> most.filter(limit -> limit.value() < conflict.lowest()));
    if (outOfReach.isPresent()) {
      LevelLimit limit = outOfReach.get();
      faults.add(
          limit.pointer(),
          "Is %s, which cannot be met on %s: %s can only be from %s to %s by then, given %s and the earlier limits.%s",
          limit.value(),
          date,
          terms.earnsByRising() ? "the total taken" : "the inventory",
          conflict.lowest(),
          conflict.highest(),
          terms.earnsByRising() ? "the volumes per date, maxTotal" : "the rates, the capacity",
          limit.pointer().endsWith("/minTotal") ? " Lower it, or give a shortfallPenalty." : "");
    } else if (least.isPresent() && most.isPresent() && least.get().value() > most.get().value()) {
      faults.add(
          least.get().pointer(),
          "Is %s, but on %s %s allows at most %s. From %s to %s can be reached by then.",
          least.get().value(),
          date,
          most.get().pointer(),
          most.get().value(),
          conflict.lowest(),
          conflict.highest());
    } else {
      // A store can always hold, so this is a swing that is forced past its total.
      faults.add(
          "/contract/volumes/maxTotal",
          "Is %s, which cannot be met on %s: minPerDate and the earlier limits take the total to at least %s by then.",
          terms.capacity(),
          date,
          conflict.lowest());
    }
  }
}
