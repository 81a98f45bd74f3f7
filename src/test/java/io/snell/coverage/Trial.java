package io.snell.coverage;

import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.Problem;
import io.snell.engine.Side;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.published.PublishedPricer;
import io.snell.engine.published.PublishedResult;
import io.snell.engine.published.PublishedSettings;
import io.snell.reference.KnownPrice;
import io.snell.testing.Pricings;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A way to price a request with any seed, on one thread. */
@FunctionalInterface
public interface Trial {
  Audit.Run run(Problem problem, long seed);

  /** The default method, with so much memory and a new clock for each run. */
  static Trial adaptive(double tolerance, long bytes, Supplier<Monitor> clock) {
    return (problem, seed) -> {
      AdaptiveResult.Bounds found =
          AdaptivePricer.bounds(
              problem,
              new AdaptiveSettings(tolerance, 0, seed),
              new Execution(Runnable::run, 1, bytes, clock.get()));
      AdaptiveResult.Sizes sizes = found.sizes();
      return new Audit.Run(
          found.bracket(),
          found.toleranceMet(),
          List.of(sizes.timeSteps(), sizes.basisFunctions(), sizes.contractStates(), sizes.rank()));
    };
  }

  /** The published method, far below the paper's sizes. Each seed has a regression of its own. */
  static Trial published(int paths) {
    return (problem, seed) -> {
      PublishedResult result =
          PublishedPricer.price(
              problem,
              new PublishedSettings(paths, paths, paths / 8, 24, 8, 2, seed),
              new Execution(Runnable::run, 1, 1L << 30, Monitor.PATIENT));
      return new Audit.Run(result.bounds(), !result.cutShort(), seed);
    };
  }

  static boolean isForPublished(KnownPrice known) {
    return known.request().at("/contract/rights").isNumber()
        && known.request().at("/model/assets").size() <= 2
        && Pricings.problem(known.request()).side() == Side.SELLER;
  }

  default Audit audit(KnownPrice known, int seeds) {
    Problem problem = Pricings.problem(known.request());
    return new Audit(
        known, IntStream.range(0, seeds).parallel().mapToObj(seed -> run(problem, seed)).toList());
  }
}
