package io.snell.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Closed forms on a mean-reverting price. In each, the direction of the value's exposure to the
 * drivers depends on the time alone. The worst model then does too, and shifts the price by the
 * integral of the set's gain along that direction.
 */
final class RevertingForms {
  private static final int PANELS = 1500;

  /** A spike, with E exp(u J) for its size J. */
  private record Spike(double speed, double intensity, double mean, DoubleUnaryOperator moment) {}

  private final Dice dice;
  private final DrawnDeal deal;
  private final boolean log;
  private final boolean hedged;
  private final double correlation;
  private final int dates;
  private final ObjectNode model;
  private final double[] curve;
  private final double[] speeds;

  /** By factor and driver. */
  private final double[][] loading;

  private final List<Spike> spikes = new ArrayList<>();

  RevertingForms(Dice dice) {
    this(dice, dice.chance(0.6), dice.chance(0.5), false);
  }

  static KnownPrice hedged(Dice dice) {
    RevertingForms forms = new RevertingForms(dice, dice.chance(0.5), dice.chance(0.5), true);
    return dice.chance(0.7) ? forms.forwards() : forms.options();
  }

  /** Over many dates, a lognormal price keeps one direction only if it has one factor. */
  private RevertingForms(Dice dice, boolean log, boolean oneDate, boolean hedged) {
    this.dice = dice;
    this.hedged = hedged;
    this.log = log;
    deal = new DrawnDeal(dice, oneDate);
    dates = deal.times.length;
    model = deal.request.putObject("model").put("type", "meanReverting").put("rate", deal.rate);
    model.put("scale", log ? "log" : "arithmetic");
    double price = dice.magnitude(2, 200);
    curve = new double[dates];
    for (int date = 0; date < dates; date++) {
      curve[date] = Dice.rounded(price * dice.between(0.8, 1.2));
      model
          .withArray("forwardCurve")
          .addObject()
          .put("date", deal.day(date))
          .put("price", curve[date]);
    }
    int factors = oneDate || !log ? dice.whole(1, 3) : 1;
    speeds = new double[factors == 3 ? dice.oneOf(List.of(3, 3, 4, 5)) : factors];
    // Equal correlations must exceed −1 / (n − 1).
    correlation =
        hedged && dice.chance(0.4) ? 0 : dice.between(speeds.length > 3 ? -0.2 : -0.4, 0.8);
    loading = DrawnDeal.correlate(model, speeds.length, correlation);
    for (int i = 0; i < speeds.length; i++) {
      speeds[i] = dice.chance(0.25) ? 0 : dice.magnitude(0.1, 200);
      double deviation =
          dice.magnitude(0.05, 0.9) / Math.sqrt(memory(2 * speeds[i], deal.maturity));
      double volatility = Dice.rounded(log ? Math.min(deviation, 4.9) : price * deviation);
      model
          .withArray("factors")
          .addObject()
          .put("meanReversion", speeds[i])
          .put("volatility", volatility);
      loading[i] = Arrays.stream(loading[i]).map(entry -> entry * volatility).toArray();
    }
  }

  private static double memory(double speed, double time) {
    return speed == 0 ? time : -Math.expm1(-speed * time) / speed;
  }

  /** Volumes that the terms fix: of a forward, of a swing, or of a store that has no choice. */
  KnownPrice forwards() {
    for (int count = dice.oneOf(List.of(0, 0, 1, 1, 2)); count > 0; count--) {
      addSpike(log && dates > 1 ? 1 : 2);
    }
    ambiguity();
    String kind = dice.oneOf("forward", "swing", "store", "store");
    double strike = kind.equals("store") ? 0 : Dice.rounded(curve[0] * dice.between(0.3, 1.3));
    double[] sold = new double[dates];
    Arrays.fill(sold, deal.volume);
    switch (kind) {
      case "forward" -> deal.strip("forward", strike);
      case "swing" -> {
        ObjectNode contract = deal.terms("contract");
        contract.putObject("payoff").put("type", "forward").put("strike", strike);
        contract.putObject("volumes").put("minPerDate", deal.volume).put("maxPerDate", deal.volume);
      }
      default -> store(sold);
    }
    double[] open = hedged ? afterForwards(sold) : sold;
    double price = log ? 0 : integral(deal.maturity, time -> gainOfAll(open, time));
    double turnover = Math.abs(price);
    for (int date = 0; date < dates; date++) {
      double mean =
          curve[date] * (log ? Math.exp(shift(date, deal.side * Math.signum(open[0]))) : 1);
      price +=
          deal.discount(date)
              * (sold[date] * (curve[date] - strike) + open[date] * (mean - curve[date]));
      turnover += Math.max(Math.abs(sold[date]), Math.abs(open[date])) * (mean + strike);
    }
    return KnownPrice.exactly(deal.request, price, turnover);
  }

  /** Returns the volumes that some forwards leave open. On the log scale they keep one sign. */
  private double[] afterForwards(double[] delivered) {
    boolean intrinsic = dice.chance(0.4);
    ObjectNode hedge = deal.request.withObject("hedge").put("intrinsic", intrinsic);
    double share = dice.between(-0.5, 2);
    double[] open = new double[dates];
    for (int date = 0; date < dates; date++) {
      double sold = delivered[date] * (log ? share : dice.between(-0.5, 2));
      hedge.withArray("forwards").addObject().put("period", deal.day(date)).put("sold", sold);
      open[date] = (intrinsic ? 0 : delivered[date]) - sold;
    }
    return open;
  }

  /** It must fill over the first dates and empty over the rest, each time at its full rate. */
  private void store(double[] sold) {
    int filling = log ? dice.oneOf(List.of(0, dates)) : dice.whole(0, dates);
    double capacity = deal.volume * dates;
    ObjectNode store = deal.terms("storage").put("capacity", capacity);
    store.put("inventory", filling == 0 ? capacity : 0);
    store.putObject("injection").put("rate", filling == 0 ? 0 : capacity / filling);
    store.putObject("withdrawal").put("rate", filling == dates ? 0 : capacity / (dates - filling));
    if (filling > 0) {
      String full = deal.day(filling - 1);
      store
          .withArray("limits")
          .addObject()
          .put("from", full)
          .put("to", full)
          .put("minInventory", capacity);
    }
    if (filling < dates) {
      store.putObject("end").put("maxInventory", 0);
    }
    Arrays.setAll(sold, date -> capacity / (date < filling ? -filling : dates - filling));
  }

  /** Calls or puts, with a right for each date. */
  KnownPrice options() {
    if (dates > 1 && speeds.length > 1) {
      return new RevertingForms(dice, log, true, hedged).options();
    }
    ambiguity();
    double direction = dice.chance(0.5) ? 1 : -1;
    double away = dice.between(-2, 2) * deviation(dates - 1);
    double strike = Dice.rounded(log ? curve[0] * Math.exp(away) : curve[0] + away);
    deal.strip(direction > 0 ? "call" : "put", strike);
    double price = 0;
    for (int date = 0; date < dates; date++) {
      double shift = shift(date, deal.side * direction);
      price +=
          deal.volume
              * deal.discount(date)
              * (log
                  ? DrawnDeal.black(
                      direction, curve[date] * Math.exp(shift), strike, deviation(date))
                  : DrawnDeal.bachelier(direction, curve[date] + shift, strike, deviation(date)));
    }
    return KnownPrice.ofOption(
        deal.request,
        price,
        deal.volume * dates * deviation(dates - 1) * (log ? curve[0] : 1) * 0.4);
  }

  private void ambiguity() {
    double[] intensities = spikes.stream().mapToDouble(Spike::intensity).toArray();
    if (!hedged) {
      deal.ambiguity(speeds.length, intensities, true, "none", "ball", "ball", "box", "scenarios");
      return;
    }
    boolean anySet = correlation == 0 || speeds.length == 1;
    deal.ambiguity(
        speeds.length, intensities, true, anySet ? dice.oneOf("ball", "box", "scenarios") : "ball");
    for (int i = 0; i < speeds.length; i++) {
      if (dice.chance(speeds.length > 1 ? 0.45 : 0.1)) {
        deal.hedge(i, loading[i]);
      }
    }
  }

  /** Adds a spike unless there are so many. Over many dates a lognormal one goes one way. */
  private void addSpike(int most) {
    if (spikes.size() == most) {
      return;
    }
    double speed = dice.magnitude(1, 200);
    double intensity = Dice.rounded(dice.magnitude(0.05, 20) / deal.maturity);
    double unit = log ? 1 : curve[0];
    double mean = Dice.rounded((dice.chance(0.7) ? unit : -unit) * dice.between(0.05, 0.35));
    double spread = Dice.rounded(unit * dice.between(0.02, 0.3));
    ObjectNode spike = model.withArray("spikes").addObject();
    ObjectNode size =
        spike.put("meanReversion", speed).put("intensity", intensity).putObject("size");
    String type = dice.oneOf("fixed", "exponential", log && dates > 1 ? "fixed" : "normal");
    size.put("type", type).put(type.equals("fixed") ? "value" : "mean", mean);
    if (type.equals("normal")) {
      size.put("standardDeviation", spread);
    }
    DoubleUnaryOperator moment =
        switch (type) {
          case "fixed" -> u -> Math.exp(u * mean);
          case "exponential" -> u -> 1 / (1 - u * mean);
          default -> u -> Math.exp(u * mean + u * u * spread * spread / 2);
        };
    spikes.add(new Spike(speed, intensity, mean, moment));
  }

  /** Returns the gain a year, in money, from all the volumes that are still to be sold. */
  private double gainOfAll(double[] sold, double time) {
    double[] z = new double[speeds.length];
    double[] jumpZ = new double[spikes.size()];
    for (int date = dates - 1; date >= 0 && deal.times[date] > time; date--) {
      addExposures(deal.times[date] - time, sold[date] * deal.discount(date), z, jumpZ);
    }
    return deal.driftGain(deal.side, z) + deal.intensityGain(deal.side, jumpZ);
  }

  /** Returns how far the set can move a date's expected price, or its logarithm, in a direction. */
  private double shift(int date, double sign) {
    return integral(
        deal.times[date],
        time -> {
          double[] z = new double[speeds.length];
          double[] jumpZ = new double[spikes.size()];
          addExposures(deal.times[date] - time, 1, z, jumpZ);
          return deal.driftGain(sign, z) + deal.intensityGain(sign, jumpZ);
        });
  }

  private void addExposures(double ahead, double weight, double[] z, double[] jumpZ) {
    for (int i = 0; i < speeds.length; i++) {
      double kept = weight * Math.exp(-speeds[i] * ahead);
      for (int j = 0; j < z.length; j++) {
        z[j] += kept * loading[i][j];
      }
    }
    for (int k = 0; k < jumpZ.length; k++) {
      Spike spike = spikes.get(k);
      double kept = Math.exp(-spike.speed() * ahead);
      jumpZ[k] += weight * (log ? spike.moment().applyAsDouble(kept) - 1 : kept * spike.mean());
    }
  }

  private double deviation(int date) {
    double variance = 0;
    for (int i = 0; i < speeds.length; i++) {
      for (int k = 0; k < speeds.length; k++) {
        for (int j = 0; j < speeds.length; j++) {
          variance +=
              loading[i][j] * loading[k][j] * memory(speeds[i] + speeds[k], deal.times[date]);
        }
      }
    }
    return Math.sqrt(variance);
  }

  /**
   * Integrates from today to a date, by two Gauss points on panels that shrink before each date.
   */
  private double integral(double until, DoubleUnaryOperator function) {
    int panels = PANELS / (int) Math.sqrt(dates);
    double sum = 0;
    for (int date = 0; date < dates && deal.times[date] <= until; date++) {
      double end = deal.times[date];
      double length = end - (date == 0 ? 0 : deal.times[date - 1]);
      sum +=
          IntStream.range(0, 2 * panels)
              .mapToDouble(n -> ((n >> 1) + 0.5 + (n % 2 - 0.5) / Math.sqrt(3)) / panels)
              .map(x -> 3 * x * x * length * function.applyAsDouble(end - length * x * x * x))
              .average()
              .orElseThrow();
    }
    return sum;
  }
}
