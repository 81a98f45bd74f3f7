package io.snell.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes values back from one exercise date to the one before, by solving
 *
 * <pre>V_t + σ² V_xx / 2 − κ x V_x − β s V_s + worst(q σ V_x + Σ λ (E V(after a jump) − V)) = 0.
 * </pre>
 *
 * <p>The terms in x take explicit steps with central differences, and alternate with steps for the
 * jumps. Between dates the spike is measured by what will be left of it on the coming date, which
 * removes the term in V_s. The error falls with the square of the resolution. Values are held by
 * node of s and then node of x.
 */
final class Lattice {
  /** The standard deviations that the nodes reach, past the worst drift. */
  private static final double REACH = 5.5;

  final Nodes factor;
  final Nodes spike;
  private final Market market;
  private final Rivals rivals;
  private final Timeline timeline;
  private final int resolution;
  private final double spacing;

  /** On the log scale these denominators make differences exact for a value linear in the price. */
  private final double across;

  private final double square;

  /** By jump, for jumps that add to x. */
  private final List<double[][]> factorJumps;

  /** The resolution is the number of nodes in one standard deviation of x. */
  Lattice(Market market, Rivals rivals, Timeline timeline, int resolution) {
    this.market = market;
    this.rivals = rivals;
    this.timeline = timeline;
    this.resolution = resolution;
    double variance = 1e-12;
    for (Market.Stretch part : market.stretches(0, timeline.maturity())) {
      variance = Math.max(variance, market.variance(part.to()));
    }
    double deviation = Math.sqrt(variance);
    double drifted =
        rivals.largestDrift()
            * deviation
            * Math.sqrt(2 * Market.decayed(market.speed, timeline.maturity()));
    double reach =
        REACH * deviation + drifted + (market.spiky ? 0 : Math.max(jumpReach(1), jumpReach(-1)));
    spacing = Math.max(deviation, reach / (4 * REACH)) / resolution;
    across = 2 * (market.logarithmic ? Math.sinh(spacing) : spacing);
    square = Math.pow(market.logarithmic ? 2 * Math.sinh(spacing / 2) : spacing, 2);
    int half = (int) Math.ceil(reach / spacing);
    factor =
        new Nodes(
            IntStream.rangeClosed(-half, half).mapToDouble(i -> i * spacing).toArray(),
            market.logarithmic);
    spike = new Nodes(market.spiky ? spikeNodes(deviation) : new double[] {0}, market.logarithmic);
    factorJumps =
        market.spiky ? List.of() : market.jumps.stream().map(j -> factor.jumpEffect(j, 1)).toList();
  }

  /** Returns how far the jumps in one direction can plausibly add up. */
  private double jumpReach(int direction) {
    double time = Market.decayed(market.spikeSpeed, timeline.maturity());
    double reach = 0;
    for (int k = 0; k < market.jumps.size(); k++) {
      Jump jump = market.jumps.get(k);
      double count = rivals.largestIntensity(k) * time;
      double mean = jump.mean(size -> direction * size);
      double square = jump.mean(size -> Math.pow(Math.max(direction * size, 0), 2));
      reach += count * Math.max(mean, 0) + Math.sqrt(square) * (3 + 4 * Math.sqrt(count));
    }
    return reach;
  }

  /** The nodes are dense near 0, where a spike spends most of its time. */
  private double[] spikeNodes(double deviation) {
    double size = Math.sqrt(market.jumps.get(0).mean(each -> each * each));
    double unit = Math.max(Math.min(deviation, size), 0.1 * size);
    double step = 1.0 / resolution;
    int[] counts =
        IntStream.of(-1, 1)
            .map(direction -> (int) Math.ceil(Math.log1p(jumpReach(direction) / unit) / step))
            .toArray();
    return IntStream.rangeClosed(-counts[0], counts[1])
        .mapToDouble(i -> Integer.signum(i) * unit * Math.expm1(Math.abs(i) * step))
        .toArray();
  }

  int size() {
    return spike.size() * factor.size();
  }

  /** Returns roughly the arithmetic that some positions take over the whole life. */
  double work(int positions) {
    double steps = 0;
    for (Market.Stretch part : market.stretches(0, timeline.maturity())) {
      steps += (part.to() - part.from()) * stepsPerYear(part.volatility());
    }
    double jumpSteps = IntStream.range(0, timeline.dates()).map(this::jumpSteps).sum();
    double row = market.jumps.size() * (market.spiky ? spike.size() / 2.0 : factor.size());
    double matrices = market.spiky ? 40.0 * spike.size() * market.jumps.get(0).sizes().length : 0;
    return positions * (steps + jumpSteps * (2 + 8 * market.jumps.size() + row)) * size()
        + jumpSteps * matrices;
  }

  /** Takes the values of some positions from just before a date to just after the one before. */
  void stepBack(int date, List<double[]> positions) {
    double due = timeline.time(date);
    double period = due - timeline.time(date - 1);
    int steps = jumpSteps(date);
    for (int step = 0; step < steps; step++) {
      double end = due - period * step / steps;
      double length = period / steps;
      double middle = end - length / 2;
      diffuse(positions, middle, end);
      if (!market.jumps.isEmpty()) {
        List<double[][]> effects = market.spiky ? spikeEffects(due - middle, length) : factorJumps;
        positions.forEach(values -> jump(values, effects, length));
      }
      diffuse(positions, end - length, middle);
    }
    if (market.spiky) {
      double[][] decay = spike.shrinking(Math.exp(-market.spikeSpeed * period));
      positions.forEach(values -> System.arraycopy(times(decay, values), 0, values, 0, size()));
    }
  }

  /** Averages, at two Gauss points, over the times in a step at which a spike may come. */
  private List<double[][]> spikeEffects(double middleToDate, double length) {
    double offset = length / Math.sqrt(12);
    return List.<double[][]>of(
        spike.jumpEffect(
            market.jumps.get(0),
            Math.exp(-market.spikeSpeed * (middleToDate - offset)),
            Math.exp(-market.spikeSpeed * (middleToDate + offset))));
  }

  private int jumpSteps(int date) {
    double period = timeline.time(date) - timeline.time(date - 1);
    double rate =
        market.spikeSpeed / 3 + 2 * rivals.largestTotalIntensity() + 4 / timeline.maturity();
    int steps = (int) Math.ceil(period * rate * resolution / 4);
    return market.jumps.isEmpty() ? Math.min(steps, 1) : steps;
  }

  /** The midpoint rule for V_t + worst Σ λ (E V(after a jump) − V) = 0. */
  private void jump(double[] values, List<double[][]> effects, double length) {
    double[] halfway = values.clone();
    addJumpRate(values, effects, length / 2, halfway);
    addJumpRate(halfway, effects, length, values);
  }

  private void addJumpRate(double[] values, List<double[][]> effects, double length, double[] sum) {
    double[][] changes = effects.stream().map(m -> times(m, values)).toArray(double[][]::new);
    for (int node = 0; node < sum.length; node++) {
      sum[node] += length * rivals.jumpRate(changes, node);
    }
  }

  /** Applies a matrix along the axis that jumps move. */
  private double[] times(double[][] matrix, double[] values) {
    int width = values.length / matrix.length;
    double[] result = new double[values.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        double weight = matrix[i][j];
        for (int n = 0; weight != 0 && n < width; n++) {
          result[i * width + n] += weight * values[j * width + n];
        }
      }
    }
    return result;
  }

  /** Steps this short keep every node's weight positive, so the scheme is stable. */
  private double stepsPerYear(double volatility) {
    double drift =
        market.speed * factor.at()[factor.size() - 1] + rivals.largestDrift() * volatility;
    return Math.max(2 * Math.pow(volatility / spacing, 2), 2 * drift / spacing);
  }

  private void diffuse(List<double[]> positions, double from, double to) {
    List<Market.Stretch> stretches = market.stretches(from, to);
    for (int i = stretches.size() - 1; i >= 0; i--) {
      Market.Stretch part = stretches.get(i);
      double length = part.to() - part.from();
      int steps = (int) Math.ceil(length * stepsPerYear(part.volatility()));
      for (double[] values : positions) {
        for (int start = 0; start < values.length; start += factor.size()) {
          double[] row = Arrays.copyOfRange(values, start, start + factor.size());
          for (int step = 0; step < steps; step++) {
            diffuse(row, part.volatility(), length / steps);
          }
          System.arraycopy(row, 0, values, start, row.length);
        }
      }
    }
  }

  private void diffuse(double[] row, double volatility, double length) {
    double spread = length * volatility * volatility / 2 / square;
    double centre = length * rivals.driftCentre * volatility / across;
    double radius = length * rivals.sign * rivals.driftRadius * volatility / across;
    double pull = length * market.speed / across;
    double[] x = factor.at();
    int last = row.length - 1;
    double below = row[0];
    for (int i = 1; i < last; i++) {
      double here = row[i];
      double rise = row[i + 1] - below;
      double drift = centre - pull * x[i];
      // Where the drift outweighs the noise, the least extra spread that is stable is added.
      double bend = spread < Math.abs(drift) ? Math.abs(drift) : spread;
      row[i] += bend * (row[i + 1] - 2 * here + below) + drift * rise + radius * Math.abs(rise);
      below = here;
    }
    double ratio = market.logarithmic ? Math.exp(spacing) : 1;
    row[0] = row[1] - (row[2] - row[1]) / ratio;
    row[last] = row[last - 1] + (row[last - 1] - row[last - 2]) * ratio;
  }
}
