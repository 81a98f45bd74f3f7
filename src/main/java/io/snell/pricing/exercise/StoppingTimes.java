package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.StoppingTimeJson;
import io.snell.request.fields.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the law of each exercise over the dates of an answer. */
final class StoppingTimes {
  /** A contract too long to be shown whole can have millions of chances, so it shows this many. */
  private static final int MOST_WHEN_LONG = 100;

  private StoppingTimes() {}

  static List<StoppingTimeJson> of(StoredProfile profile, DateWindow window) {
    int count = profile.stoppingTimes().size();
    boolean isLong = profile.probability().length > DateWindow.USUAL_WITH_RIGHTS;
    return IntStream.of(RightsChart.spread(count, isLong ? MOST_WHEN_LONG : count))
        .mapToObj(number -> of(number, profile, window))
        .toList();
  }

  private static StoppingTimeJson of(int number, StoredProfile profile, DateWindow window) {
    StoredProfile.Stop stop = profile.stoppingTimes().get(number - 1);
    double[] chances = stop.probabilities();
    int from = Math.max(stop.firstDate(), window.first());
    int to = Math.min(stop.firstDate() + chances.length - 1, window.last());
    int first = from > to ? 0 : window.placeOf(from);
    double[] shown = new double[from > to ? 0 : window.placeOf(to) - first + 1];
    for (int date = from; date <= to; date++) {
      shown[window.placeOf(date) - first] += chances[date - stop.firstDate()];
    }
    if (window.stride() > 1) {
      Arrays.setAll(shown, i -> Numbers.tidy(shown[i]));
    }
    double ever = Arrays.stream(chances).sum();
    return StoppingTimeJson.builder()
        .right(requireNonNullElse(stop.right(), number))
        .firstDateIndex(window.date(first))
        .probabilities(Numbers.list(shown))
        .never(Math.max(Math.rint((1 - ever) * profile.paths()), 0) / profile.paths())
        .build();
  }
}
