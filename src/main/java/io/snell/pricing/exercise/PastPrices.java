package io.snell.pricing.exercise;

import io.snell.api.PastPriceJson;
import io.snell.engine.market.Market;
import io.snell.engine.market.Scale;
import io.snell.engine.market.filter.PriceFilter;
import io.snell.request.Resolved;
import io.snell.request.input.Faults;
import io.snell.request.time.DayCount;
import io.snell.request.time.LocalTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The {@code history} of a question.
 *
 * @param byTime the prices by their time in years
 */
record PastPrices(NavigableMap<Double, Double> byTime) {

  static PastPrices read(List<PastPriceJson> history, Resolved job, Faults faults) {
    NavigableMap<Double, Double> byTime = new TreeMap<>();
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
      double price = past.price();
      if (job.problem().market().price(0).scale() == Scale.LOG && price <= 0) {
        faults.add(pointer + "/price", "Must be above 0, as every price in this model is.");
      }
      Double other = byTime.put(count.years(past.date()), price);
      if (other != null && other != price) {
        faults.add(pointer + "/date", "%s has two prices, %s and %s.", past.date(), other, price);
      }
    }
    return new PastPrices(byTime);
  }

  /** Returns what the prices after today and before a time say about the factors. */
  PriceFilter filter(Market market, double time) {
    PriceFilter filter = PriceFilter.of(market);
    for (Map.Entry<Double, Double> past : byTime.subMap(0.0, false, time, false).entrySet()) {
      filter = filter.observe(past.getKey(), new double[] {past.getValue()});
    }
    return filter;
  }

  /** Says which prices a decision at a time and price leaves out. */
  List<String> warnings(double time, double price) {
    List<String> warnings = new ArrayList<>();
    if (byTime.headMap(0.0, time > 0).size() > 0) {
      warnings.add(
          "Prices in history up to the valuation date were left out, because the model starts its factors from that date's curve.");
    }
    if (byTime.higherKey(time) != null || byTime.getOrDefault(time, price) != price) {
      warnings.add("Prices in history from the date of this decision on were left out.");
    }
    return warnings;
  }
}
