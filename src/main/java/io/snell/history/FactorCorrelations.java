package io.snell.history;

import io.snell.api.FittedParameterJson;
import io.snell.engine.math.Matrices;
import io.snell.history.fit.CommonTimes;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.FittedSeries;
import io.snell.history.fit.PairLikelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The correlations of all the factors of several prices. Those of one price are independent, as in
 * its own fit, and those of two are estimated from that pair.
 *
 * <p>Estimates from different pairs may not all hold at once. Each is then divided by 1 + τ s², for
 * its standard error s and about the least τ that will do, so the least certain give way first.
 */
final class FactorCorrelations {
  /** The least eigenvalue, which keeps the matrix positive definite after it is rounded. */
  private static final double MARGIN = 1e-4;

  /** From this standard error on, a correlation could be nearly anything. */
  private static final double ROUGH = 0.25;

  /** A change that is worth a warning. */
  private static final double NOTICEABLE = 0.01;

  /** Two prices, by their positions, and the entries of their factors. */
  private record Pair(int first, int second, CommonTimes times, List<Entry> entries) {}

  private record Entry(int row, int column, String name, double value, @Nullable Double error) {
    /** One without a standard error is as a rule close to ±1, and well known. */
    double doubt() {
      return Math.max(error == null ? 1 - value * value : error, MARGIN);
    }
  }

  private final List<PriceFit> prices;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final double[][] matrix;

  FactorCorrelations(List<PriceFit> prices) {
    this.prices = prices;
    for (int i = 0; i < prices.size(); i++) {
      for (int j = i + 1; j < prices.size(); j++) {
        estimate(i, j);
      }
    }
    matrix = consistent(entries());
    warnOfEntries();
  }

  private int factorsBefore(int price) {
    return prices.stream().limit(price).mapToInt(PriceFit::factors).sum();
  }

  private List<Entry> entries() {
    return pairs.stream().flatMap(pair -> pair.entries.stream()).toList();
  }

  private void estimate(int one, int other) {
    PriceFit first = prices.get(one);
    PriceFit second = prices.get(other);
    CommonTimes times = CommonTimes.of(first.column().series(), second.column().series());
    if (!times.areEnough()) {
      warnings.add(
          "The histories of %s and %s share only %s times, too few for a correlation. It was left at 0, so put in your own."
              .formatted(first.name(), second.name(), times.positions().size()));
      return;
    } else if (times.lag() != 0) {
      warnings.add(
          "A move of %s shows in %s %s h later, as when prices are not fixed at the times that date them. Their correlation was estimated at that lag."
              .formatted(
                  (times.lag() > 0 ? first : second).name(),
                  (times.lag() > 0 ? second : first).name(),
                  Math.abs(times.lag()) / 3600));
    }
    if (times.areStaggered(first.column().series(), second.column().series())) {
      warnings.add(
          "The moves of %s and %s also agree a day apart. If they are fixed at different hours, their correlation is understated."
              .formatted(first.name(), second.name()));
    }
    List<Entry> entries = new ArrayList<>();
    for (Estimated estimate :
        PairLikelihood.fit(first.column().series(), second.column().series(), times).estimates()) {
      int i = entries.size() / second.factors();
      int j = entries.size() % second.factors();
      entries.add(
          new Entry(
              factorsBefore(one) + i,
              factorsBefore(other) + j,
              "correlation of " + factor(first, i) + " and " + factor(second, j),
              estimate.value(),
              estimate.standardError()));
    }
    pairs.add(new Pair(one, other, times, entries));
  }

  private static String factor(PriceFit price, int index) {
    return price.factors() == 1
        ? price.name()
        : (index == 0 ? "the reverting factor of " : "the long-term factor of ") + price.name();
  }

  private double[][] consistent(List<Entry> entries) {
    int size = factorsBefore(prices.size());
    for (double weight = 0; ; weight = Math.max(1.05 * weight, 0.01)) {
      double[][] tried = Matrices.identity(size);
      for (Entry entry : entries) {
        double value = entry.value / (1 + weight * entry.doubt() * entry.doubt());
        tried[entry.row][entry.column] = FittedModels.round(value);
        tried[entry.column][entry.row] = tried[entry.row][entry.column];
      }
      double[][] lowered = Arrays.stream(tried).map(double[]::clone).toArray(double[][]::new);
      for (int i = 0; i < size; i++) {
        lowered[i][i] -= MARGIN;
      }
      if (Matrices.isSemidefinite(lowered)) {
        return tried;
      }
    }
  }

  private void warnOfEntries() {
    ToDoubleFunction<Entry> change = entry -> Math.abs(entry.value - inModel(entry));
    entries().stream()
        .filter(entry -> change.applyAsDouble(entry) > NOTICEABLE)
        .max(Comparator.comparingDouble(change))
        .ifPresent(
            entry ->
                warnings.add(
                    "The correlations could not all hold at once, and were moved towards 0. The %s moved most, from %s to %s."
                        .formatted(
                            entry.name,
                            Cautions.rough(entry.value),
                            Cautions.rough(inModel(entry)))));
    for (Pair pair : pairs) {
      boolean isFourfold = pair.entries.size() == 4;
      if (isFourfold) {
        warnings.add(
            "%s and %s have two factors each, and prices can show only three of their four correlations. Of the sets that move the prices alike, the weakest was taken, so three of the standard errors are wide."
                .formatted(prices.get(pair.first).name(), prices.get(pair.second).name()));
      }
      // That of the two long-term factors is shown even then.
      for (Entry entry : isFourfold ? pair.entries.subList(3, 4) : pair.entries) {
        if (entry.doubt() > ROUGH) {
          warnings.add(
              "The history hardly determines the %s, given as %s."
                  .formatted(entry.name, Cautions.rough(inModel(entry))));
        }
      }
    }
  }

  private double inModel(Entry entry) {
    return matrix[entry.row][entry.column];
  }

  double[][] matrix() {
    return matrix;
  }

  /** Returns the matrix of the earlier or the later half of the times, given each price's fit. */
  double[][] onHalf(boolean later, List<Fitted> fits) {
    IntFunction<FittedSeries> series =
        price -> new FittedSeries(prices.get(price).column().series().sample(), fits.get(price));
    List<Entry> entries = new ArrayList<>();
    for (Pair pair : pairs) {
      double[] values =
          PairLikelihood.correlations(
              PairLikelihood.fit(
                  series.apply(pair.first), series.apply(pair.second), pair.times.half(later)));
      for (int i = 0; i < values.length; i++) {
        Entry whole = pair.entries.get(i);
        entries.add(new Entry(whole.row, whole.column, whole.name, values[i], whole.doubt()));
      }
    }
    return consistent(entries);
  }

  List<FittedParameterJson> parameters() {
    return entries().stream()
        .map(
            entry ->
                FittedModels.entry(
                    "/model/correlation/" + entry.row + "/" + entry.column,
                    entry.name,
                    inModel(entry),
                    entry.error))
        .toList();
  }

  List<String> warnings() {
    return warnings;
  }
}
