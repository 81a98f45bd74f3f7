package io.snell.benchmark;

import io.snell.coverage.Audit;
import io.snell.coverage.Trial;
import io.snell.engine.Monitor;
import io.snell.reference.KnownPrice;
import io.snell.reference.KnownPrice.Family;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Prices requests of known price with many seeds, counts the intervals that miss, and compares the
 * spread over seeds with the stated standard errors. It exits with 1 if a family or a single
 * request misses more often than 95% confidence allows.
 */
@Command(name = "coverage", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Coverage implements Callable<Integer> {
  /** Requests take these in turn. The lengths share no factor, so all pairs occur. */
  private static final double[] TOLERANCES = {0.005, 0.1, 0.001, 0.02};

  private static final double[] SHARES_OF_TIME = {1, 0.02, 1, 0.2, 1};

  private static final int PUBLISHED_PATHS = 4000;

  @Option(names = "--requests", description = "How many of each family.")
  int requests = 40;

  @Option(names = "--first", description = "The first request's seed.")
  long first = 1;

  @Option(names = "--seeds", description = "The runs of each request.")
  int seeds = 20;

  @Option(names = "--seconds", description = "The most processor time for one run.")
  double seconds = 0.2;

  @Option(names = "--families", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Family> families = List.of(Family.values());

  @Option(names = "--methods", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Method> methods = List.of(Method.values());

  @Option(names = "--least-divergence", description = "Skips the requests with a smaller ℓ²T.")
  double leastDivergence;

  @Option(names = "--each", description = "Prints a line for each request.")
  boolean each;

  enum Method {
    ADAPTIVE,
    /** The samples alone. They share a fit and so a mean, which lets their spread be measured. */
    ONE_FIT,
    PUBLISHED
  }

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Coverage()).execute(arguments));
  }

  @Override
  public Integer call() {
    System.out.println(
        "| Family | Method | Requests | Runs | Tolerance met | Missed | By 4 errors | Most of one request | Spread / error |\n"
            + "| --- | --- "
            + "| ---: ".repeat(7)
            + "|");
    boolean holds = true;
    for (Method method : methods) {
      for (Family family : families) {
        holds &= summarise(family, method, audit(family, method));
      }
    }
    return holds ? 0 : 1;
  }

  private List<Audit> audit(Family family, Method method) {
    boolean published = method == Method.PUBLISHED;
    List<Audit> audits = new ArrayList<>();
    boolean applies =
        !published || List.of(Family.FORWARDS, Family.OPTIONS, Family.ASSETS).contains(family);
    // One fit has a fixed resolution, at which some indices need more than the heap.
    applies &= method != Method.ONE_FIT || family != Family.INDICES;
    for (long seed = first; applies && audits.size() < requests; seed++) {
      KnownPrice known = family.draw(seed);
      if (known.divergence() >= leastDivergence && (!published || Trial.isForPublished(known))) {
        double tolerance = TOLERANCES[(int) (seed % TOLERANCES.length)];
        double time = seconds * SHARES_OF_TIME[(int) (seed % SHARES_OF_TIME.length)];
        Trial trial =
            switch (method) {
              case ADAPTIVE -> Trial.adaptive(tolerance, 1L << 29, () -> processorClock(time));
              case ONE_FIT -> Trial.onOneFit(seed % 2 == 0);
              case PUBLISHED -> Trial.published(PUBLISHED_PATHS);
            };
        Audit audit = trial.audit(known, seeds);
        audits.add(audit);
        if (each || audit.misses() > Audit.mostMisses(seeds, Audit.FALSE_ALARM / requests)) {
          print(seed, audit);
        }
      }
    }
    return audits;
  }

  /** Counts the calling thread's processor time, which other work on the machine leaves alone. */
  private static Monitor processorClock(double seconds) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    return new Monitor() {
      @Override
      public double secondsLeft() {
        return seconds - (threads.getCurrentThreadCpuTime() - start) / 1e9;
      }
    };
  }

  private static void print(long seed, Audit audit) {
    System.out.printf(
        Locale.ROOT,
        "Request %d: %d missed, %d by far, spread %.2f, width %.3g%%, ℓ²T %.2f: %s%n",
        seed,
        audit.misses(),
        audit.farMisses(),
        audit.spread().ratio(),
        100 * audit.runs().get(0).bounds().width() / Math.abs(audit.known().high()),
        audit.known().divergence(),
        audit.known());
  }

  private boolean summarise(Family family, Method method, List<Audit> audits) {
    if (audits.isEmpty()) {
      return true;
    }
    int runs = audits.size() * seeds;
    int misses = sum(audits, Audit::misses);
    int most = audits.stream().mapToInt(Audit::misses).max().orElseThrow();
    Audit.Spread spread =
        audits.stream().map(Audit::spread).reduce(Audit.Spread::plus).orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %.0f%% | %.1f%% | %d | %d of %d | %s |%n",
        words(family),
        words(method),
        audits.size(),
        runs,
        100.0
            * sum(audits, a -> (int) a.runs().stream().filter(Audit.Run::toleranceMet).count())
            / runs,
        100.0 * misses / runs,
        sum(audits, Audit::farMisses),
        most,
        seeds,
        method != Method.ONE_FIT || spread.freedom() == 0
            ? ""
            : String.format(Locale.ROOT, "%.2f", spread.ratio()));
    return misses <= Audit.mostMisses(runs, Audit.FALSE_ALARM)
        && most <= Audit.mostMisses(seeds, Audit.FALSE_ALARM / audits.size());
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static int sum(List<Audit> audits, ToIntFunction<Audit> count) {
    return audits.stream().mapToInt(count).sum();
  }
}
