package io.snell.history.quotes;

import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceSource;
import io.snell.request.dated.ContractTable.Price;
import io.snell.request.dated.Meaning;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ties the prices of numbered nearby months, such as NG01 or M+2, to their delivery months. */
final class NearbyMonths {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,3})(?:st|nd|rd|th)?(\\D*)");

  /** These number other periods than months. */
  private static final Pattern OTHER_PERIOD =
      Pattern.compile("(.*\\W)?(q|qtr|quarter|s|season|y|yr|year|cal|w|wk|week|d|day)\\W*#.*");

  private final Expiries expiries;
  private final Quotes quotes;
  private final Options options;
  private final PriceSource source;
  private final NavigableMap<LocalDate, Map<Integer, Price>> byDate = new TreeMap<>();

  NearbyMonths(Expiries expiries, Quotes quotes, Options options, PriceSource source) {
    this.options = options;
    this.source = source;
    this.expiries = expiries;
    this.quotes = quotes;
  }

  /** Returns the one small number in a name, or -1. */
  static int number(String name) {
    Matcher parts = NUMBERED.matcher(Meaning.fold(name));
    return parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
  }

  /** Returns a name without its number. */
  static String family(String name) {
    return NUMBERED.matcher(Meaning.fold(name)).replaceFirst("$1#$3");
  }

  /** Whether some names are those of nearby months: alike but for a number, which is 1 in one. */
  static boolean areNumbered(List<String> names) {
    return names.stream().allMatch(name -> number(name) >= 0)
        && names.stream().anyMatch(name -> number(name) == 1)
        && names.stream().map(NearbyMonths::family).distinct().count() == 1
        && !OTHER_PERIOD.matcher(family(names.get(0))).matches();
  }

  /** Takes a price, and returns false if that date and number already have another. */
  boolean add(Price price, int number) {
    LocalDate date = price.date();
    if (!options.isInWindow(date)) {
      source.skip(price.line(), History.OUTSIDE_THE_WINDOW);
    } else if (expiries.firstNearby(date).isEmpty()) {
      source.skip(price.line(), "a trade date that the expiries do not cover");
    } else {
      Price other = byDate.computeIfAbsent(date, key -> new TreeMap<>()).put(number, price);
      return other == null || other.value() == price.value();
    }
    return true;
  }

  /** Hands every price on with its month. */
  void finish() {
    List<LocalDate> dates = List.copyOf(byDate.keySet());
    List<Map<Integer, Price>> curves = List.copyOf(byDate.values());
    YearMonth[] fronts =
        dates.stream()
            .map(expiries::firstNearby)
            .map(Optional::orElseThrow)
            .toArray(YearMonth[]::new);
    List<Map<Integer, Double>> prices =
        curves.stream()
            .map(
                curve ->
                    curve.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, e -> e.getValue().value())))
            .toList();
    List<Integer> moved = new Rolls(prices, fronts).correct();
    if (!moved.isEmpty()) {
      source.note(
          "The nearby months rolled on another day than the expiries say, %s, first on %s. The prices' own days were used. Check the expiries."
              .formatted(
                  moved.size() == 1 ? "once" : moved.size() + " times", dates.get(moved.get(0))),
          "");
    }
    for (int i = 0; i < fronts.length; i++) {
      for (Map.Entry<Integer, Price> nearby : curves.get(i).entrySet()) {
        Price price = nearby.getValue();
        YearMonth month = fronts[i].plusMonths(nearby.getKey() - 1L);
        quotes.add(price.line(), dates.get(i), Expiries.period(month), price.value(), "");
      }
    }
  }
}
