package io.snell.pricing.exercise;

import io.snell.api.PastPriceJson;
import io.snell.engine.market.Market;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.time.DayCount;
import io.snell.request.time.LocalTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The {@code history} of a question.
 *
 * @param byTime the prices by their time in years
 */
record PastPrices(NavigableMap<Double, double[]> byTime) {

  static PastPrices read(List<PastPriceJson> history, Resolved job, Faults faults) {
    NavigableMap<Double, double[]> byTime = new TreeMap<>();
    DayCount count = job.schedule().dayCount();
    if (count == null) {
      if (!history.isEmpty()) {
        faults.add("/history", "The job has no valuationDate, so these dates cannot be placed.");
      }
      return new PastPrices(byTime);
    }
    for (int i = 0; i < history.size(); i++) {
      PastPriceJson past = history.get(i);
      String pointer = "/history/" + i;
      LocalTimes.check(past.date(), count.zone(), pointer + "/date", faults);
      Market market = job.problem().market();
      // An index says nothing new about the factors, so it may be given or left out.
      int given = Parts.orNone(past.prices()).size();
      int wanted = given == market.prices().size() ? given : market.tradedPrices();
      double[] prices =
          Situation.prices(past.price(), past.prices(), market, wanted, faults.within(pointer));
      double[] other = faults.sound(pointer) ? byTime.put(count.years(past.date()), prices) : null;
      if (other != null && differ(other, prices)) {
        faults.add(
            pointer + "/date", "%s has two prices, %s and %s.", past.date(), other[0], prices[0]);
      }
    }
    return new PastPrices(byTime);
  }

  private static boolean differ(double[] some, double[] others) {
    return IntStream.range(0, Math.min(some.length, others.length))
        .anyMatch(i -> some[i] != others[i]);
  }

  /** Returns what the prices after today and before a time say about the factors. */
  PriceFilter filter(Market market, double time) {
    PriceFilter filter = PriceFilter.of(market);
    for (Map.Entry<Double, double[]> past : byTime.subMap(0.0, false, time, false).entrySet()) {
      filter = filter.observe(past.getKey(), past.getValue());
    }
    return filter;
  }

  /** Says which prices a decision at a time and price leaves out. */
  List<String> warnings(double time, double[] prices) {
    List<String> warnings = new ArrayList<>();
    if (byTime.headMap(0.0, time > 0).size() > 0) {
      warnings.add(
          "Prices in history up to the valuation date were left out, because the model starts its factors from that date's curve.");
    }
    if (byTime.higherKey(time) != null || differ(byTime.getOrDefault(time, prices), prices)) {
      warnings.add("Prices in history from the date of this decision on were left out.");
    }
    return warnings;
  }
}
