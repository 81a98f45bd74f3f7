package io.snell.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Simulates histories exactly, with none of the engine's code. */
public final class Simulated {
  public static final double DAY = 1.0 / 365;
  public static final LocalDateTime START = LocalDate.of(2015, 1, 1).atStartOfDay();

  private Simulated() {}

  /** Returns an Ornstein–Uhlenbeck factor from 0, whose volatility may depend on the step. */
  public static double[] factor(
      Random random, int count, double step, double speed, IntToDoubleFunction volatility) {
    double spread = speed == 0 ? step : (1 - Math.exp(-2 * speed * step)) / (2 * speed);
    double[] path = new double[count];
    for (int i = 1; i < count; i++) {
      double shock = volatility.applyAsDouble(i) * Math.sqrt(spread) * random.nextGaussian();
      path[i] = Math.exp(-speed * step) * path[i - 1] + shock;
    }
    return path;
  }

  /** Returns Ornstein–Uhlenbeck factors from 0, whose Brownian motions are correlated. */
  public static double[][] factors(
      Random random,
      int count,
      double step,
      double[] speeds,
      double[] volatilities,
      double[][] correlation) {
    int size = speeds.length;
    RealMatrix covariance = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double speed = speeds[i] + speeds[j];
        double spread = speed == 0 ? step : (1 - Math.exp(-speed * step)) / speed;
        covariance.setEntry(i, j, correlation[i][j] * spread);
      }
    }
    RealMatrix root = new CholeskyDecomposition(covariance).getL();
    double[][] paths = new double[size][count];
    for (int time = 1; time < count; time++) {
      double[] shocks =
          root.operate(DoubleStream.generate(random::nextGaussian).limit(size).toArray());
      for (int i = 0; i < size; i++) {
        paths[i][time] =
            Math.exp(-speeds[i] * step) * paths[i][time - 1] + volatilities[i] * shocks[i];
      }
    }
    return paths;
  }

  /** Returns jumps that decay from the instant at which they arrive. */
  public static double[] jumps(
      Random random, int count, double speed, double intensity, IntToDoubleFunction size) {
    double[] path = new double[count];
    for (int i = 1; i < count; i++) {
      path[i] = Math.exp(-speed * DAY) * path[i - 1];
      double age = random.nextExponential() / intensity;
      for (; age < DAY; age += random.nextExponential() / intensity) {
        path[i] += size.applyAsDouble(i) * Math.exp(-speed * age);
      }
    }
    return path;
  }

  /** Returns 50 times the exponential of the sum of some paths. */
  public static double[] prices(double[]... paths) {
    double[] prices = new double[paths[0].length];
    Arrays.setAll(prices, i -> 50 * Math.exp(Arrays.stream(paths).mapToDouble(p -> p[i]).sum()));
    return prices;
  }

  /** Writes a file whose columns are headed A, B and so on. NaN is a blank. */
  public static String file(IntFunction<Object> dates, double[]... columns) {
    StringBuilder file = new StringBuilder("Date");
    for (int column = 0; column < columns.length; column++) {
      file.append(',').append((char) ('A' + column));
    }
    for (int i = 0; i < columns[0].length; i++) {
      file.append('\n').append(dates.apply(i));
      for (double[] column : columns) {
        file.append(',').append(Double.isNaN(column[i]) ? "" : column[i]);
      }
    }
    return file.toString();
  }

  public static String daily(double[]... columns) {
    return file(day -> START.toLocalDate().plusDays(day), columns);
  }

  /** Reads options that are written as a query. */
  public static Map<String, List<String>> options(String query) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (String pair : query.isEmpty() ? new String[0] : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      options.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
    }
    return options;
  }
}
