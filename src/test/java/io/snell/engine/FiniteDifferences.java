package io.snell.engine;

import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Rights;
import io.snell.engine.model.Lognormal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An independent pricer of one lognormal asset, with at most one fixed jump and radii for drift and
 * intensity: explicit finite differences in the log price, for every number of rights and blocked
 * dates. It shares only the payoff with the engine, and is good to about 3 parts in 10,000.
 */
public final class FiniteDifferences {
  private static final int HALF = 350;

  private final Lognormal model;
  private final Contract contract;
  private final Rights rights;
  private final double sign;
  private final double driftRadius;
  private final double intensityRadius;
  private final double volatility;
  private final double intensity;
  private final double jump;
  private final double spacing;

  /** By rights left, blocked dates and node, the value in today's money. */
  private double[][][] values;

  /** By date, rights left and node, the rights to use when no date is blocked. */
  private final int[][][] choices;

  public FiniteDifferences(Problem problem) {
    model = (Lognormal) problem.model();
    contract = problem.contract();
    rights = contract.rights();
    sign = problem.side().sign();
    Ambiguity.Ball ball =
        problem.ambiguity() instanceof Ambiguity.Ball given ? given : new Ambiguity.Ball(0, 0);
    driftRadius = ball.drift();
    intensityRadius = ball.intensity();
    volatility = model.assets().get(0).volatility().at(0);
    intensity = model.jumps().isEmpty() ? 0 : model.jumps().get(0).intensity();
    jump = model.jumps().isEmpty() ? 0 : model.jumps().get(0).size().mean();
    double wanted =
        (6 * Math.sqrt((volatility * volatility + intensity * jump * jump) * contract.maturity())
                + 2 * Math.abs(jump))
            / HALF;
    spacing =
        jump == 0 ? wanted : Math.abs(jump) / Math.max(1, Math.floor(Math.abs(jump) / wanted));
    choices = new int[contract.dates()][rights.total() + 1][2 * HALF + 1];
    values = new double[rights.total() + 1][rights.refraction() + 1][2 * HALF + 1];
    for (int left = 0; left <= rights.total(); left++) {
      int missing = Math.max(rights.minimum() - (rights.total() - left), 0);
      double penalty = rights.shortfallPenalty() == null ? 1e9 : rights.shortfallPenalty();
      for (double[] row : values[left]) {
        Arrays.fill(row, -missing * penalty * discount(contract.maturity()));
      }
    }
    for (int date = contract.dates() - 1; date >= 0; date--) {
      exercise(date);
      double length = contract.times()[date] - contract.periodStart(date);
      Arrays.stream(values, 1, values.length)
          .flatMap(Arrays::stream)
          .forEach(row -> diffuse(row, length));
    }
  }

  public double price() {
    return values[rights.total()][0][HALF];
  }

  /** Returns the central difference of the price by the spot. */
  public double delta() {
    double[] today = values[rights.total()][0];
    return (today[HALF + 1] - today[HALF - 1]) / (spot(HALF + 1) - spot(HALF - 1));
  }

  /** Returns the prices at which the best number of rights to use changes, away from the edges. */
  public double[] boundaries(int date, int rightsLeft) {
    int[] used = choices[date][rightsLeft];
    return IntStream.range(HALF / 4, 2 * HALF - HALF / 4)
        .filter(node -> used[node] != used[node + 1])
        .mapToDouble(node -> spot(node + 0.5))
        .toArray();
  }

  private double spot(double node) {
    return model.assets().get(0).spot() * Math.exp((node - HALF) * spacing);
  }

  private double discount(double time) {
    return contract.quantity() * Math.exp(-model.rates().zeroRate(0) * time);
  }

  private void exercise(int date) {
    double[][][] before = new double[values.length][values[0].length][2 * HALF + 1];
    for (int node = 0; node <= 2 * HALF; node++) {
      double reward = discount(contract.times()[date]) * contract.payoff().value(date, spot(node));
      for (int left = 0; left < values.length; left++) {
        for (int blocked = 0; blocked <= rights.refraction(); blocked++) {
          before[left][blocked][node] = values[left][Math.max(blocked - 1, 0)][node];
        }
        for (int used = 1; used <= Math.min(left, rights.maxPerDate()); used++) {
          double value = used * reward + values[left - used][rights.refraction()][node];
          if (value > before[left][0][node]) {
            before[left][0][node] = value;
            choices[date][left][node] = used;
          }
        }
      }
    }
    values = before;
  }

  private void diffuse(double[] row, double length) {
    double variance = volatility * volatility;
    double drift =
        model.rates().zeroRate(0)
            - model.assets().get(0).dividendYield()
            - variance / 2
            - intensity * Math.expm1(jump);
    int steps = (int) Math.ceil(2 * length * variance / (spacing * spacing));
    int leap = (int) Math.round(jump / spacing);
    for (int step = 0; step < steps; step++) {
      double[] old = row.clone();
      for (int i = 1; i < 2 * HALF; i++) {
        double slope = (old[i + 1] - old[i - 1]) / (2 * spacing);
        double curvature = (old[i + 1] - 2 * old[i] + old[i - 1]) / (spacing * spacing);
        double jumped = old[Math.max(0, Math.min(i + leap, 2 * HALF))] - old[i];
        double gain =
            driftRadius * volatility * Math.abs(slope) + intensityRadius * Math.abs(jumped);
        row[i] +=
            length
                / steps
                * (drift * slope + variance / 2 * curvature + intensity * jumped + sign * gain);
      }
      row[0] = 2 * row[1] - row[2];
      row[2 * HALF] = 2 * row[2 * HALF - 1] - row[2 * HALF - 2];
    }
  }
}
