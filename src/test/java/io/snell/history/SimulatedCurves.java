package io.snell.history;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/**
 * Simulates a gas market on every day, with none of the engine's or the fit's code, and quotes it
 * on weekdays. A period's price is the mean of the forward prices of its days.
 */
public final class SimulatedCurves {
  public static final LocalDate START = LocalDate.of(2015, 1, 5);
  public static final double SPEED = 1.5;
  public static final double VOLATILITY = 0.5;
  public static final double LONG_TERM = 0.2;
  public static final double SEASONAL = 0.08;
  public static final LocalDate PEAK = LocalDate.of(2015, 2, 1);

  /** Of the short factor with the long-term one, and with the seasonal one. */
  static final double[] CORRELATIONS = {0.3, -0.4};

  public static final double FAST_SPEED = 60;
  public static final double FAST_VOLATILITY = 1;
  public static final double SPIKE_SPEED = 250;
  public static final double INTENSITY = 8;
  public static final double SPIKE_SIZE = 0.3;

  private final Random random;
  private final int days;
  private final double[] shortTerm;
  private final double[] longTerm;
  private final double[] seasonal;
  private double[] fast;
  private double[] spikes;
  private double quoteError = 0.001;

  /** A market with all three factors, and the correlations and volatilities of the constants. */
  public SimulatedCurves(long seed, int years) {
    this(seed, years, month -> VOLATILITY, SEASONAL, CORRELATIONS);
  }

  /** The short factor's volatility is by month, from 0. */
  public SimulatedCurves(
      long seed, int years, IntToDoubleFunction volatility, double wave, double[] correlations) {
    random = new Random(seed);
    days = 365 * years + 1;
    shortTerm = new double[days];
    longTerm = new double[days];
    seasonal = new double[days];
    fast = new double[days];
    spikes = new double[days];
    double root = Math.sqrt(Simulated.DAY);
    double own = Math.sqrt(1 - Math.pow(correlations[0], 2) - Math.pow(correlations[1], 2));
    for (int day = 1; day < days; day++) {
      double level = random.nextGaussian();
      double season = random.nextGaussian();
      double shock =
          correlations[0] * level + correlations[1] * season + own * random.nextGaussian();
      double size = volatility.applyAsDouble(START.plusDays(day - 1).getMonthValue() - 1);
      double halfDay = Math.exp(-SPEED * Simulated.DAY / 2);
      shortTerm[day] = (shortTerm[day - 1] * halfDay + size * root * shock) * halfDay;
      longTerm[day] = longTerm[day - 1] + LONG_TERM * root * level;
      seasonal[day] = seasonal[day - 1] + wave * root * season;
    }
  }

  /** Adds a fast factor and spikes, to the spot and to the futures. */
  public SimulatedCurves withFastParts() {
    fast = Simulated.factor(random, days, Simulated.DAY, FAST_SPEED, day -> FAST_VOLATILITY);
    spikes =
        Simulated.jumps(
            random, days, SPIKE_SPEED, INTENSITY, day -> SPIKE_SIZE * random.nextExponential());
    return this;
  }

  /** Leaves rounding as the quotes' only error. */
  public SimulatedCurves exact() {
    quoteError = 0;
    return this;
  }

  public List<LocalDate> tradeDates() {
    return START
        .datesUntil(START.plusDays(days))
        .filter(date -> date.getDayOfWeek().getValue() <= 5)
        .toList();
  }

  /** Returns the price on one day for delivery on another, but for a term in the variance. */
  private double forward(int today, int delivery) {
    double ahead = (delivery - today) * Simulated.DAY;
    double angle = 2 * Math.PI * (delivery - ChronoUnit.DAYS.between(START, PEAK)) / 365.25;
    return 30
        * Math.exp(
            0.15 * Math.cos(angle + 0.3)
                + shortTerm[today] * Math.exp(-SPEED * ahead)
                + longTerm[today]
                + seasonal[today] * Math.cos(angle)
                + (ahead > 0.3
                    ? 0
                    : fast[today] * Math.exp(-FAST_SPEED * ahead)
                        + spikes[today] * Math.exp(-SPIKE_SPEED * ahead)));
  }

  private static int day(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(START, date);
  }

  /** Quotes some months from a first one. */
  public String quote(LocalDate date, YearMonth first, int months) {
    int today = day(date);
    int from = day(first.atDay(1));
    int until = day(first.plusMonths(months).atDay(1));
    double sum = 0;
    for (int delivery = from; delivery < until; delivery++) {
      sum += forward(today, delivery);
    }
    double price = sum / (until - from) * (1 + quoteError * random.nextGaussian());
    return String.format(Locale.ROOT, "%.4f", price);
  }

  /** Returns rows of trade date, first month and price, for the next months. */
  public List<String[]> rows(int months) {
    List<String[]> rows = new ArrayList<>();
    for (LocalDate date : tradeDates()) {
      for (int ahead = 1; ahead <= months; ahead++) {
        YearMonth month = YearMonth.from(date).plusMonths(ahead);
        rows.add(new String[] {date.toString(), month.toString(), quote(date, month, 1)});
      }
    }
    return rows;
  }

  /** Writes a file with a trade date, a month and a price in each row. */
  public String file(int months) {
    StringBuilder file = new StringBuilder("Date,Period,Price");
    rows(months).forEach(row -> file.append('\n').append(String.join(",", row)));
    return file.toString();
  }

  /** Writes a file of every day's spot price, which sees the slow factors some days late. */
  public String spotFile(int daysLate) {
    StringBuilder file = new StringBuilder("Date,Price");
    for (int day = daysLate; day < days; day++) {
      double late = forward(day - daysLate, day);
      double decay = daysLate * Simulated.DAY;
      double missed =
          fast[day]
              - fast[day - daysLate] * Math.exp(-FAST_SPEED * decay)
              + spikes[day]
              - spikes[day - daysLate] * Math.exp(-SPIKE_SPEED * decay);
      file.append('\n').append(START.plusDays(day)).append(',').append(late * Math.exp(missed));
    }
    return file.toString();
  }
}
