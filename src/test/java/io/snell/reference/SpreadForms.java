package io.snell.reference;

import io.snell.reference.DrawnPrices.Rival;
import io.snell.reference.DrawnPrices.Term;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import tools.jackson.databind.node.ObjectNode;

/**
 * Indexed strikes and plants on several prices, where no date's choice affects another's. Each date
 * then pays the best of a few sums of prices.
 */
final class SpreadForms {
  private static final int MOST_PATHS = 60_000;
  private static final double MOST_TERMS = 6e6;

  /** Why the worst case is known. */
  private enum Kind {
    /** Certain volumes of arithmetic prices have exposures that depend on the time alone. */
    LINEAR,
    /** One option on a normal price has exposures whose direction does. */
    NORMAL,
    /** Without correlations, cash that moves one way with each price is worst in a box's corner. */
    CORNER,
    /** There is only the reference model, in which every hedge is worth nothing. */
    CERTAIN
  }

  /** A constant, and a multiple of each price and then of the index. */
  private record Sum(double constant, double[] multiples) {
    Sum times(double factor) {
      return new Sum(
          factor * constant, Arrays.stream(multiples).map(each -> factor * each).toArray());
    }
  }

  private final Dice dice;
  private final Kind kind;
  private final DrawnDeal deal;
  private final List<String> names;
  private final double[] levels;
  private final DrawnPrices prices;

  /** The first is always a choice, and so are any others. */
  private final List<Sum> choices = new ArrayList<>();

  private int indexed;
  private boolean monthAhead;
  private double knownIndex;

  private SpreadForms(Dice dice, List<String> names, double... levels) {
    this.dice = dice;
    this.names = names;
    this.levels = levels;
    kind = dice.oneOf(List.of(Kind.LINEAR, Kind.LINEAR, Kind.NORMAL, Kind.CORNER, Kind.CERTAIN));
    LocalDate today = LocalDate.of(2027, 1, dice.oneOf(List.of(1, 12, 29, 30, 31)));
    deal = new DrawnDeal(dice, today, moments(today));
    prices =
        new DrawnPrices(
            dice,
            deal,
            names,
            levels,
            kind == Kind.LINEAR || kind == Kind.NORMAL,
            kind != Kind.NORMAL && dice.chance(0.5),
            kind == Kind.CORNER || dice.chance(0.2));
  }

  /** Dates are days, or times of day on either side of a fixing and of its month's start. */
  private List<LocalDateTime> moments(LocalDate today) {
    int dates = kind == Kind.NORMAL ? 1 : dice.oneOf(List.of(1, 2, 4, 8, 12));
    boolean timed = dice.chance(0.35);
    double spacing = dice.magnitude(1, 60);
    LocalDateTime moment = today.plusDays(dice.whole(0, 70)).atStartOfDay();
    if (timed) {
      moment =
          LocalDate.of(2027, dice.whole(2, 3), 1)
              .atStartOfDay()
              .minusHours(today.getDayOfMonth() > 30 ? 24 : dice.whole(20, 36));
    }
    List<LocalDateTime> moments = new ArrayList<>();
    while (moments.size() < dates) {
      moment =
          timed
              ? moment.plusHours(dice.whole(1, 100 / dates))
              : moment.plusDays(1 + (long) (dice.between(0, 1.5) * spacing));
      moments.add(moment);
    }
    return moments;
  }

  static KnownPrice indexed(Dice dice) {
    double level = dice.magnitude(3, 200);
    SpreadForms forms =
        dice.chance(0.5)
            ? new SpreadForms(dice, List.of("gas"), level)
            : new SpreadForms(dice, List.of("gas", "oil"), level, level * dice.magnitude(0.3, 5));
    return forms.contract();
  }

  static KnownPrice plant(Dice dice) {
    List<String> names =
        dice.oneOf(
            List.of(
                List.of("power", "fuel"),
                List.of("fuel", "power"),
                List.of("power", "fuel", "carbon"),
                List.of("carbon", "fuel", "power")));
    return new SpreadForms(
            dice,
            names,
            names.stream().mapToDouble(name -> name.equals("fuel") ? 20 : 65).toArray())
        .plant();
  }

  private boolean isLinear() {
    return kind == Kind.LINEAR || (kind != Kind.NORMAL && dice.chance(0.3));
  }

  private KnownPrice contract() {
    indexed = kind == Kind.CORNER || dice.chance(0.8) ? names.size() - 1 : 0;
    if (kind == Kind.CORNER && indexed == 0) {
      return null;
    }
    monthAhead = dice.chance(indexed == 0 ? 0.95 : 0.6);
    double weight =
        monthAhead && indexed == 0 && dice.chance(0.7)
            ? 1
            : Dice.rounded(levels[0] / levels[indexed] * dice.between(0.3, 0.95));
    boolean linear = isLinear();
    String type =
        linear
            ? "forward"
            : kind == Kind.CERTAIN
                ? dice.oneOf("call", "put", "straddle")
                : dice.oneOf("call", "put");
    double strike =
        Dice.rounded(
            levels[0] * (linear ? dice.between(0.5, 1.1) : dice.between(0.95, 1.05))
                - weight * levels[indexed]);
    ObjectNode index =
        deal.strip(type, strike)
            .putObject("index")
            .put("of", names.get(indexed))
            .put("weight", weight);
    index.put("fixing", monthAhead ? "monthAhead" : "daily");
    if (monthAhead && hasBegun(0)) {
      knownIndex = dice.between(0.9 * levels[indexed], 1.1 * levels[indexed]);
      index.put("value", knownIndex);
    }
    if (dice.chance(0.3)) {
      ObjectNode contract =
          deal.request.withObject("contract").remove(List.of("rights", "minRights", "quantity"));
      contract
          .putObject("volumes")
          .put("minPerDate", linear ? deal.volume : 0)
          .put("maxPerDate", deal.volume);
    }
    double[] multiples = new double[names.size() + 1];
    multiples[0] = 1;
    multiples[monthAhead ? names.size() : indexed] -= weight;
    Sum spread = new Sum(-strike, multiples).times(type.equals("put") ? -deal.volume : deal.volume);
    choices.add(spread);
    if (!linear) {
      choices.add(spread.times(type.equals("straddle") ? -1 : 0));
    }
    return priced();
  }

  /** A plant that must run to the end, or one that starts and stops for nothing. */
  private KnownPrice plant() {
    boolean linear = isLinear();
    double hours = dice.oneOf(List.of(1.0, 8.0));
    double emissions = dice.between(0.1, 0.3);
    double fuelCost = dice.between(0, 3) + (names.size() == 2 ? 10 : 0);
    double variableCost = dice.between(0, 3) - (linear ? 20 : 0);
    ObjectNode plant = deal.terms("plant").put("hoursPerDate", hours).put("emissions", emissions);
    plant.put("fuelCost", fuelCost).put("variableCost", variableCost);
    for (int load = linear || kind == Kind.NORMAL ? 1 : dice.whole(1, 3); load > 0; load--) {
      double efficiency = dice.between(0.48, 0.58);
      plant.withArray("loads").addObject().put("power", 100 * load).put("efficiency", efficiency);
      Map<String, Double> byName =
          Map.of("power", 1.0, "fuel", -1 / efficiency, "carbon", -emissions / efficiency);
      double[] multiples =
          Arrays.copyOf(names.stream().mapToDouble(byName::get).toArray(), names.size() + 1);
      choices.add(
          new Sum(-variableCost - fuelCost / efficiency, multiples).times(100 * load * hours));
    }
    if (linear) {
      plant
          .put("minUpHours", hours * deal.times.length)
          .putObject("initial")
          .put("running", true)
          .put("hours", 0);
    } else {
      choices.add(choices.get(0).times(0));
    }
    return priced();
  }

  private boolean hasBegun(int date) {
    return !monthOf(date).isAfter(deal.today.atStartOfDay());
  }

  private LocalDateTime monthOf(int date) {
    return deal.moments.get(date).toLocalDate().withDayOfMonth(1).atStartOfDay();
  }

  /** Returns the terms of a price on a date, or of the index unless that is known. */
  private List<Term> terms(int price, int date) {
    if (price < names.size()) {
      return List.of(new Term(price, deal.times[date], deal.times[date], 1));
    } else if (!monthAhead || hasBegun(date)) {
      return List.of();
    }
    LocalDateTime first = monthOf(date);
    List<LocalDateTime> deliveries =
        Stream.iterate(
                first,
                moment -> moment.isBefore(first.plusMonths(1)),
                moment -> moment.plusHours(deal.timed ? 1 : 24))
            .toList();
    return deliveries.stream()
        .map(
            moment ->
                new Term(
                    indexed,
                    deal.years(first.minusDays(1)),
                    deal.years(moment),
                    1.0 / deliveries.size()))
        .toList();
  }

  /** Returns the terms of a sum on all dates together, in today's money. */
  private List<Term> terms(Sum sum) {
    List<Term> all = new ArrayList<>();
    for (int date = 0; date < deal.times.length; date++) {
      for (int price = 0; price <= names.size(); price++) {
        double multiple = deal.discount(date) * sum.multiples()[price];
        terms(price, date).forEach(term -> all.add(term.times(multiple)));
      }
    }
    return all;
  }

  private double constant(Sum sum, int date) {
    return deal.discount(date)
        * (sum.constant() + (hasBegun(date) ? knownIndex * sum.multiples()[names.size()] : 0));
  }

  private KnownPrice priced() {
    Sum first = choices.get(0);
    List<Term> terms = terms(first);
    double constant =
        IntStream.range(0, deal.times.length).mapToDouble(date -> constant(first, date)).sum();
    double onTheCurve = constant + terms.stream().mapToDouble(prices::forward).sum();
    double turnover =
        Math.abs(constant) + terms.stream().mapToDouble(prices::forward).map(Math::abs).sum();
    ambiguity();
    if (kind == Kind.LINEAR) {
      double price =
          onTheCurve
              + prices.worstShift(dice.chance(0.5) ? afterForwards(terms) : terms, deal.side);
      return KnownPrice.exactly(deal.request, price, 10 * turnover);
    } else if (kind == Kind.NORMAL) {
      double deviation = prices.deviation(terms);
      double mean = onTheCurve + prices.worstShift(terms, deal.side);
      return deviation == 0
          ? null
          : KnownPrice.ofOption(
              deal.request, DrawnDeal.bachelier(1, mean, 0, deviation), 0.4 * deviation);
    } else if (kind == Kind.CERTAIN && dice.chance(0.5)) {
      afterForwards(terms);
    }
    Rival worst = corner(first);
    double mean = constant + terms.stream().mapToDouble(term -> prices.mean(term, worst)).sum();
    return choices.size() == 1
        ? KnownPrice.exactly(deal.request, mean, turnover)
        : simulated(worst, mean);
  }

  private void ambiguity() {
    double[] intensities =
        prices.spikes.stream().mapToDouble(DrawnPrices.Part::intensity).toArray();
    String type =
        kind == Kind.CERTAIN
            ? "none"
            : kind == Kind.CORNER ? "box" : dice.oneOf("ball", "ball", "box", "scenarios");
    deal.ambiguity(prices.factors.size(), intensities, true, type);
    for (int i = 0; i < prices.factors.size(); i++) {
      if ((type.equals("ball") || prices.correlation == 0) && dice.chance(0.15)) {
        deal.hedge(i, prices.loading[i]);
      }
    }
  }

  /** Adds forwards on each price, and returns the terms that are left open. */
  private List<Term> afterForwards(List<Term> delivered) {
    boolean intrinsic = dice.chance(0.4);
    ObjectNode hedge = deal.request.withObject("hedge").put("intrinsic", intrinsic);
    List<Term> open = new ArrayList<>(intrinsic ? List.of() : delivered);
    for (int price = 0; price < names.size(); price++) {
      double sold =
          choices.get(0)
                  .multiples()[price == indexed && price > 0 && monthAhead ? names.size() : price]
              * dice.between(-0.5, 1.5);
      hedge
          .withArray("forwards")
          .addObject()
          .put("of", names.get(price))
          .put("sold", sold * deal.times.length);
      for (int date = 0; date < deal.times.length; date++) {
        open.add(terms(price, date).get(0).times(-sold * deal.discount(date)));
      }
    }
    return open;
  }

  private Rival corner(Sum sum) {
    double[] signs = Arrays.copyOf(sum.multiples(), names.size());
    signs[indexed] += sum.multiples()[names.size()];
    Rival worst = prices.reference();
    Arrays.setAll(
        worst.drifts(),
        i ->
            deal.driftGain(
                deal.side * Math.signum(signs[prices.factors.get(i).price()]),
                axis(i, worst.drifts().length)));
    Arrays.setAll(
        worst.changes(),
        k ->
            deal.intensityGain(
                deal.side
                    * Math.signum(
                        signs[prices.spikes.get(k).price()] * prices.spikes.get(k).size()),
                axis(k, worst.changes().length)));
    return worst;
  }

  private static double[] axis(int place, int size) {
    return IntStream.range(0, size).mapToDouble(i -> i == place ? 1 : 0).toArray();
  }

  /** Simulates, with the first choice as a control variate, and allows four standard errors. */
  private KnownPrice simulated(Rival rival, double meanOfFirst) {
    int dates = deal.times.length;
    List<Term> distinct =
        IntStream.range(0, dates)
            .boxed()
            .flatMap(
                date ->
                    IntStream.rangeClosed(0, names.size())
                        .boxed()
                        .flatMap(price -> terms(price, date).stream()))
            .distinct()
            .toList();
    double[] times = distinct.stream().mapToDouble(Term::seen).sorted().distinct().toArray();
    int paths = (int) Math.min(MOST_PATHS, MOST_TERMS / distinct.size());
    double[][][] states =
        prices.simulate(times, rival, paths, new SplittableRandom(dice.whole(1, 1_000_000)));
    Map<List<Term>, double[]> known = new HashMap<>();
    double[] best = new double[paths];
    double[] control = new double[paths];
    for (int date = 0; date < dates; date++) {
      double[][] seen = new double[names.size() + 1][];
      for (int price = 0; price < seen.length; price++) {
        seen[price] =
            known.computeIfAbsent(
                terms(price, date),
                own -> {
                  double[] sums = new double[paths];
                  own.forEach(
                      term ->
                          prices.add(term, states[Arrays.binarySearch(times, term.seen())], sums));
                  return sums;
                });
      }
      double[] most = null;
      for (Sum choice : choices) {
        double[] cash = cash(choice, date, seen);
        double[] before = most == null ? cash : most;
        if (most == null) {
          Arrays.setAll(control, path -> control[path] + cash[path]);
        }
        most =
            IntStream.range(0, paths)
                .mapToDouble(path -> Math.max(before[path], cash[path]))
                .toArray();
      }
      for (int path = 0; path < paths; path++) {
        best[path] += most[path];
      }
    }
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, paths)
        .forEach(path -> line.addData(control[path] - meanOfFirst, best[path]));
    double price = line.getIntercept();
    double error = 4 * line.getInterceptStdErr();
    // If the choice hardly ever changes, the sample says little about its own error.
    boolean sound = line.getRSquare() < 0.999 && error < 0.1 * price;
    return sound ? new KnownPrice(deal.request, price - error, price + error) : null;
  }

  private double[] cash(Sum sum, int date, double[][] seen) {
    double[] cash = new double[seen[0].length];
    Arrays.fill(cash, constant(sum, date));
    for (int price = 0; price < seen.length; price++) {
      double multiple = deal.discount(date) * sum.multiples()[price];
      for (int path = 0; path < cash.length; path++) {
        cash[path] += multiple * seen[price][path];
      }
    }
    return cash;
  }
}
