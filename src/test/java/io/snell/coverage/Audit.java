package io.snell.coverage;

import io.snell.engine.Bracket;
import io.snell.engine.Estimate;
import io.snell.reference.KnownPrice;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** What the runs of one request over many seeds say of its bounds and their standard errors. */
public record Audit(KnownPrice known, List<Run> runs) {
  /** The chance with which an honest method fails one of the checks here. */
  public static final double FALSE_ALARM = 1e-4;

  /** A bound that is further than this on the wrong side, in standard errors, is plainly false. */
  private static final double FAR = 4;

  /** Less than this share of a bound is rounding. */
  private static final double ROUNDING = 1e-11;

  public record Run(Bracket bounds, boolean toleranceMet) {}

  /** Squared distances of bounds from their mean, in stated standard errors, and their number. */
  public record Spread(double squares, int freedom) {
    public Spread plus(Spread other) {
      return new Spread(squares + other.squares, freedom + other.freedom);
    }

    /** Returns the spread over seeds as a multiple of the stated standard error. */
    public double ratio() {
      return Math.sqrt(squares / Math.max(freedom, 1));
    }
  }

  /** Returns the most intervals, of so many, that may miss if each does so 5% of the time. */
  public static int mostMisses(int runs, double falseAlarm) {
    return new BinomialDistribution(null, runs, 1 - Bracket.CONFIDENCE)
        .inverseCumulativeProbability(1 - falseAlarm);
  }

  public int misses() {
    return count(bounds -> bounds.low() > known.high() || bounds.high() < known.low());
  }

  public int farMisses() {
    return count(
        bounds ->
            bounds.lower().value() - FAR * bounds.lower().standardError() > known.high()
                || bounds.upper().value() + FAR * bounds.upper().standardError() < known.low());
  }

  private int count(Predicate<Bracket> test) {
    return (int) runs.stream().map(Run::bounds).filter(test).count();
  }

  /** Measures both bounds. Only runs that share a fit share a mean. */
  public Spread spread() {
    return spread(Bracket::lower).plus(spread(Bracket::upper));
  }

  private Spread spread(Function<Bracket, Estimate> which) {
    List<Estimate> bounds = runs.stream().map(Run::bounds).map(which).toList();
    double mean = bounds.stream().mapToDouble(Estimate::value).average().orElseThrow();
    double stated =
        bounds.stream().mapToDouble(b -> Math.pow(b.standardError(), 2)).average().orElseThrow();
    double squares = bounds.stream().mapToDouble(b -> Math.pow(b.value() - mean, 2)).sum();
    double rounding = Math.pow(ROUNDING * mean, 2);
    return stated > rounding ? new Spread(squares / stated, bounds.size() - 1) : new Spread(0, 0);
  }
}
