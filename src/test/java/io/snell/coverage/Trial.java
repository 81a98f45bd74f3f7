package io.snell.coverage;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.Problems;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.adaptive.OneFit;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.problem.Problem;
import io.snell.engine.published.PublishedPricer;
import io.snell.engine.published.PublishedResult;
import io.snell.engine.published.plan.PublishedSettings;
import io.snell.reference.KnownPrice;
import io.snell.testing.Pricings;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** A way to price a request with any seed, each time on one thread. */
@FunctionalInterface
public interface Trial {
  LongFunction<Audit.Run> prepare(Problem problem);

  /** The default method, with so much memory and a new clock for each run. */
  static Trial adaptive(double tolerance, long bytes, Supplier<Monitor> clock) {
    return problem ->
        seed -> {
          AdaptiveResult.Bounds found =
              AdaptivePricer.bounds(
                  problem,
                  new AdaptiveSettings(tolerance, 0, seed, false),
                  new Execution(Runnable::run, 1, bytes, clock.get()));
          return new Audit.Run(found.bracket(), found.toleranceMet());
        };
  }

  /** Its samples alone, all on one fit. */
  static Trial onOneFit(boolean bets) {
    return problem -> {
      OneFit fit = new OneFit(problem, bets);
      return seed -> new Audit.Run(fit.bounds(seed), false);
    };
  }

  /** The published method, far below the paper's sizes. */
  static Trial published(int paths) {
    return problem ->
        seed -> {
          PublishedResult result =
              PublishedPricer.price(
                  problem,
                  new PublishedSettings(paths, paths, paths / 8, 24, 8, 2, seed),
                  Problems.alone(Monitor.PATIENT));
          return new Audit.Run(result.bounds(), !result.cutShort());
        };
  }

  static boolean isForPublished(KnownPrice known) {
    return known.request().at("/contract/rights").isNumber()
        && known.request().at("/model/assets").size() <= 2
        && Pricings.problem(known.request()).side() == Side.SELLER;
  }

  /** Each request has seeds of its own, so that the misses of two requests are independent. */
  default Audit audit(KnownPrice known, int seeds) {
    LongFunction<Audit.Run> run = prepare(Pricings.problem(known.request()));
    long first = known.request().toString().hashCode();
    return new Audit(
        known, LongStream.range(first, first + seeds).parallel().mapToObj(run).toList());
  }
}
