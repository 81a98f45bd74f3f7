package io.snell.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import tools.jackson.databind.node.ObjectNode;

/**
 * Stores and swings at known prices, all of whose terms are whole lots of any size. Some best
 * schedule then moves whole lots, so a programme over them is exact.
 */
final class WholeLots {
  private static final int MOST_LOTS = 12;

  /** A rate that is meant as no limit, in lots. */
  private static final int ENDLESS = 1_000_000_000;

  private static final double LARGEST_VOLUME = 1e12;

  private final Dice dice;
  private final DrawnDeal deal;
  private final int dates;
  private final double[] prices;
  private final int[] lowest;
  private final double lot;

  WholeLots(Dice dice) {
    this.dice = dice;
    deal = new DrawnDeal(dice, dice.chance(0.1));
    dates = deal.times.length;
    lot = Dice.rounded(dice.magnitude(1e-6, 0.99 * LARGEST_VOLUME) / MOST_LOTS);
    ObjectNode model = deal.request.putObject("model").put("type", "meanReverting");
    model
        .put("rate", deal.rate)
        .withArray("factors")
        .addObject()
        .put("meanReversion", 5)
        .put("volatility", 0);
    prices = new double[dates];
    for (int date = 0; date < dates; date++) {
      prices[date] = dice.between(15, 35);
      model
          .withArray("forwardCurve")
          .addObject()
          .put("date", deal.day(date))
          .put("price", prices[date]);
    }
    lowest = new int[dates];
  }

  KnownPrice draw() {
    return dice.chance(0.5) ? swing() : store();
  }

  /** The total is limited on the last date alone, by a dated limit. */
  private KnownPrice swing() {
    int most = orEndless(dice.whole(1, 4));
    double strike = dice.between(18, 34);
    ObjectNode contract = deal.terms("contract");
    contract.putObject("payoff").put("type", "forward").put("strike", strike);
    ObjectNode volumes = contract.putObject("volumes").put("maxPerDate", most * lot);
    int due = dice.whole(0, dates - 1);
    lowest[due] = dice.whole(1, (int) Math.min((due + 1L) * most, MOST_LOTS));
    volumes
        .withArray("cumulative")
        .addObject()
        .put("date", deal.day(due))
        .put("min", lowest[due] * lot);
    volumes
        .withArray("cumulative")
        .addObject()
        .put("date", deal.day(dates - 1))
        .put("max", MOST_LOTS * lot);
    double[] perLot = new double[dates];
    Arrays.setAll(perLot, date -> lot * deal.discount(date) * (prices[date] - strike));
    double price = best(0, most, level -> 0, perLot, perLot);
    return KnownPrice.exactly(deal.request, price, MOST_LOTS * lot * strike);
  }

  private int orEndless(int lots) {
    return dice.chance(0.4) ? (int) Math.min(ENDLESS, LARGEST_VOLUME / lot - 1) : lots;
  }

  /**
   * Withdrawals are faster from some level on. The step is stated as Snell advises, by two ratchets
   * that are one unit apart, or less in a small store. Between them the programme is not exact, but
   * a date cannot gain more from that than the price of the sliver.
   */
  private KnownPrice store() {
    int start = dice.whole(0, MOST_LOTS);
    int step = dice.whole(1, MOST_LOTS - 1);
    int rise = orEndless(dice.whole(1, 4));
    int slow = dice.whole(1, 2);
    int fast = slow + dice.whole(1, 5);
    double sliver = Math.min(1, 1e-7 * lot);
    double fee = dice.oneOf(List.of(0.0, 0.3));
    ObjectNode store =
        deal.terms("storage").put("capacity", MOST_LOTS * lot).put("inventory", start * lot);
    store.putObject("injection").put("cost", fee);
    for (int above = 0; above <= 1; above++) {
      store
          .withArray("ratchets")
          .addObject()
          .put("inventory", step * lot - (1 - above) * sliver)
          .put("injectionRate", rise * lot)
          .put("withdrawalRate", (above == 1 ? fast : slow) * lot);
    }
    double[] perRise = new double[dates];
    double[] perFall = new double[dates];
    Arrays.setAll(perRise, date -> -lot * deal.discount(date) * (prices[date] + fee));
    Arrays.setAll(perFall, date -> -lot * deal.discount(date) * prices[date]);
    double price = best(start, rise, level -> level >= step ? fast : slow, perRise, perFall);
    KnownPrice exact = KnownPrice.exactly(deal.request, price, MOST_LOTS * lot * 35);
    return new KnownPrice(deal.request, exact.low(), exact.high() + dates * 40 * sliver);
  }

  /** The cash is by date, for a change of the level by one lot upwards. */
  private double best(
      int start, int rise, IntUnaryOperator fall, double[] perRise, double[] perFall) {
    double[] later = new double[MOST_LOTS + 1];
    for (int date = dates - 1; date >= 0; date--) {
      double[] values = new double[later.length];
      Arrays.fill(values, Double.NEGATIVE_INFINITY);
      for (int from = 0; from < values.length; from++) {
        int top = Math.min(from + rise, MOST_LOTS);
        for (int to = Math.max(from - fall.applyAsInt(from), lowest[date]); to <= top; to++) {
          double cash = (to - from) * (to > from ? perRise : perFall)[date];
          values[from] = Math.max(values[from], cash + later[to]);
        }
      }
      later = values;
    }
    return later[start];
  }
}
