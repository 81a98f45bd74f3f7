package io.snell.history.curves;

import static io.snell.engine.market.FactorModel.decayIntegral;

import io.snell.engine.math.Matrices;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Spacing;
import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The volatilities that the curves had beside those that a model gives the same moves. The model's
 * have no noise in them, because a request's model has none.
 */
public final class VolatilityTable {
  /** A store earns the spread to the next period, and the one between summer and winter. */
  private static final int HALF_A_YEAR = 6;

  private static final Comparator<Group> ORDER =
      Comparator.comparingInt(Group::months)
          .thenComparingInt(Group::apart)
          .thenComparingInt(Group::ahead);

  private static final int FEWEST_MOVES = 10;
  private static final double DAYS_A_MONTH = 365.25 / 12;

  /**
   * The moves that are taken together.
   *
   * @param months the length of their periods
   * @param ahead 1 for a period that starts in the month after the trade date, and so on
   * @param apart for a spread, the months from that start to the later period's; else 0
   */
  public record Group(int months, int ahead, int apart) {}

  /** A group's volatilities. */
  public record Row(Group group, int moves, double realised, double fitted) {
    public boolean isSpread() {
      return group.apart > 0;
    }

    public boolean isSpreadToNext() {
      return group.apart == group.months;
    }
  }

  private static final class Sums {
    int moves;
    double years;
    double realised;
    double fitted;
  }

  private final Map<Group, Sums> groups = new HashMap<>();

  private final CurveMoves moves;
  private final CurveFactors factors;
  private final @Nullable Fitted fast;

  /** By horizon, the weights of the fast factor and of the spikes. */
  private final double[] fastShares;

  private final double[] spikeShares;

  private VolatilityTable(CurveMoves moves, CurveFactors factors, @Nullable Fitted fast) {
    this.moves = moves;
    this.factors = factors;
    this.fast = fast;
    double[] none = new double[moves.horizons.size()];
    fastShares = fast == null ? none : moves.shares(fast.value(Role.SPEED));
    spikeShares =
        fast == null || !fast.form().spikes() ? none : moves.shares(fast.value(Role.SPIKE_SPEED));
  }

  static List<Row> of(CurveMoves moves, CurveFactors factors, @Nullable Fitted fast) {
    VolatilityTable table = new VolatilityTable(moves, factors, fast);
    for (int step = 1; step <= moves.steps(); step++) {
      table.addStep(step);
    }
    return table.groups.entrySet().stream()
        .filter(entry -> entry.getValue().moves >= FEWEST_MOVES)
        .sorted(Map.Entry.comparingByKey(ORDER))
        .map(entry -> row(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Row row(Group group, Sums sums) {
    return new Row(
        group,
        sums.moves,
        Math.sqrt(sums.realised / sums.years),
        Math.sqrt(Math.max(sums.fitted, 0) / sums.years));
  }

  private void addStep(int step) {
    Spacing.Kind kind = moves.spacing.kinds().get(moves.spacing.kindOf(step));
    double[][] covariance = covariance(kind);
    LocalDate date = moves.curves.get(step).date();
    for (int near = moves.ends[step - 1]; near < moves.ends[step]; near++) {
      DeliveryPeriod period = moves.periods[near];
      int months = months(period);
      int ahead = monthsBetween(date, period.first());
      double[] weights = weights(near);
      add(new Group(months, ahead, 0), moves.sizes[near], weights, covariance, kind);
      for (int far = near + 1; far < moves.ends[step]; far++) {
        int apart = monthsBetween(period.first(), moves.periods[far].first());
        if (apart > Math.max(months, HALF_A_YEAR)) {
          break;
        } else if (months(moves.periods[far]) == months
            && (apart == months || apart == HALF_A_YEAR)) {
          double[] spread = weights(far);
          for (int i = 0; i < spread.length; i++) {
            spread[i] -= weights[i];
          }
          double size = moves.sizes[far] - moves.sizes[near];
          add(new Group(months, ahead, apart), size, spread, covariance, kind);
        }
      }
    }
  }

  private void add(
      Group group, double size, double[] weights, double[][] covariance, Spacing.Kind kind) {
    Sums sums = groups.computeIfAbsent(group, key -> new Sums());
    sums.moves++;
    sums.years += kind.length();
    sums.realised += size * size;
    sums.fitted += Matrices.dot(weights, Matrices.times(covariance, weights)) * kind.length();
  }

  /** Returns a move's weights on the curves' three factors, the fast factor and the spikes. */
  private double[] weights(int move) {
    double[] spanned = factors.weights.of(move);
    int horizon = moves.horizonOf[move];
    return new double[] {
      spanned[0], spanned[1], spanned[2], fastShares[horizon], spikeShares[horizon]
    };
  }

  /** Returns the covariance of those five over a kind of step, divided by its length. */
  private double[][] covariance(Spacing.Kind kind) {
    double[][] covariance = new double[5][5];
    double[][] spanned = factors.covariance(kind);
    for (int i = 0; i < CurveFactors.COUNT; i++) {
      System.arraycopy(spanned[i], 0, covariance[i], 0, CurveFactors.COUNT);
    }
    if (fast != null) {
      double length = kind.length();
      double jumps = 2 * fast.value(Role.INTENSITY) * Math.pow(fast.value(Role.JUMP_MEAN), 2);
      covariance[3][3] =
          Math.pow(fast.volatility(kind.month()), 2)
              * decayIntegral(2 * fast.value(Role.SPEED), length)
              / length;
      covariance[4][4] = jumps * decayIntegral(2 * fast.value(Role.SPIKE_SPEED), length) / length;
    }
    return covariance;
  }

  private static int months(DeliveryPeriod period) {
    return (int) Math.round(period.days() / DAYS_A_MONTH);
  }

  private static int monthsBetween(LocalDate from, LocalDate to) {
    return 12 * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
  }
}
