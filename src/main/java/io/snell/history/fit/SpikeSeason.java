package io.snell.history.fit;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * Four months in which spikes cluster, although the model has them arrive evenly.
 *
 * <p>One cold spell brings several spikes, so the test counts weeks that have any. It asks how
 * likely so many of those would lie in the four months if they were drawn from all weeks alike. The
 * months must also have spikes in more than one year.
 *
 * @param firstMonth from 0
 * @param share of the weeks with a spike, that which lies in the four months
 */
public record SpikeSeason(int firstMonth, double share) {
  public static final int MONTHS = 4;

  /** The share of histories with even spikes in which a season may be found. */
  private static final double FALSE_ALARMS = 0.02;

  /** In a long history a slight lean is significant, but not worth a warning. */
  private static final double LEAST_EXCESS = 1.5;

  /** Returns the season with the most spikes, if it has more than chance explains. */
  public static Optional<SpikeSeason> of(Spacing spacing, Residuals residuals) {
    Set<LocalDate> all = weeks(spacing, IntStream.rangeClosed(1, residuals.scores().length));
    Set<LocalDate> spiky =
        weeks(spacing, residuals.jumps().stream().mapToInt(jump -> jump.price()));
    return IntStream.range(0, 12)
        .filter(first -> clusters(all, spiky, first))
        .mapToObj(first -> new SpikeSeason(first, (double) in(spiky, first).size() / spiky.size()))
        .max(Comparator.comparingDouble(SpikeSeason::share));
  }

  private static boolean clusters(Set<LocalDate> all, Set<LocalDate> spiky, int first) {
    List<LocalDate> found = in(spiky, first);
    int inSeason = in(all, first).size();
    return found.stream().map(week -> week.minusMonths(first).getYear()).distinct().count() > 1
        && found.size() > LEAST_EXCESS * spiky.size() * inSeason / all.size()
        && new HypergeometricDistribution(null, all.size(), inSeason, spiky.size())
                .upperCumulativeProbability(found.size())
            < FALSE_ALARMS / 12;
  }

  /** Returns the Thursdays of the weeks in which some prices lie. */
  private static Set<LocalDate> weeks(Spacing spacing, IntStream prices) {
    return prices
        .mapToLong(price -> Math.floorDiv(spacing.clock[price] + 3 * Spacing.DAY, Spacing.WEEK))
        .distinct()
        .mapToObj(week -> LocalDate.ofEpochDay(7 * week))
        .collect(Collectors.toSet());
  }

  private static List<LocalDate> in(Set<LocalDate> weeks, int first) {
    return weeks.stream()
        .filter(week -> Math.floorMod(week.getMonthValue() - 1 - first, 12) < MONTHS)
        .toList();
  }
}
