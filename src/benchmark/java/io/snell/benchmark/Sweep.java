package io.snell.benchmark;

import io.snell.engine.Bracket;
import io.snell.engine.Monitor;
import io.snell.reference.GridSolver;
import io.snell.reference.RandomRequests;
import io.snell.reference.RandomRequests.Feature;
import io.snell.testing.Pricings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Prices random requests, and reports how many met the tolerance, how long they took, and whether
 * any bound contradicts the tests' grid. It exits with 1 after a false bound or a failure.
 */
@Command(name = "sweep", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Sweep implements Callable<Integer> {
  /** Past this ℓ²T the weight k of the upper bound's deviation is the limit, whatever the fit. */
  private static final double REASONABLE_DIVERGENCE = 3;

  /** A true bound lies this many standard errors on the wrong side once in 30,000 times. */
  private static final double ERRORS = 4;

  private static final int WORST_SHOWN = 10;

  @Option(names = "--requests", description = "How many to price.")
  int requests = 300;

  @Option(names = "--first", description = "The first request's seed.")
  long first = 1;

  @Option(names = "--tolerance", description = "The width to meet.")
  double tolerance = 0.005;

  @Option(names = "--seconds", description = "The time allowed for each.")
  double seconds = 15;

  @Option(names = "--grid-seconds", description = "Roughly the time for each grid; 0 for none.")
  double gridSeconds = 0.5;

  @Option(names = "--without", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Feature> without = new ArrayList<>();

  @Option(
      names = "--with",
      split = ",",
      description = "PLANTS or INDICES. They change what each seed draws.")
  List<Feature> with = new ArrayList<>();

  @Option(names = "--only", description = "Skips the requests whose JSON lacks this text.")
  String only = "";

  @Option(names = "--coordinates", description = "Skips the models with fewer factors and spikes.")
  int leastCoordinates = 0;

  @Option(names = "--save", description = "The folder for the requests that went wrong.")
  Path folder = Path.of("target", "sweep");

  private enum Verdict {
    UNCHECKED,
    TRUE,
    FALSE,
    FAILED
  }

  private record Row(
      long seed,
      double divergence,
      double seconds,
      double width,
      boolean met,
      Verdict verdict,
      String note) {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Sweep()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Set<Feature> features = EnumSet.complementOf(EnumSet.of(Feature.PLANTS, Feature.INDICES));
    features.addAll(with);
    without.forEach(features::remove);
    Files.createDirectories(folder);
    List<Row> rows = new ArrayList<>();
    System.out.println(
        "| Seed | ℓ²T | Seconds | Width | Against the grid | Request |\n"
            + "| --- ".repeat(6)
            + "|");
    for (long seed = first; rows.size() < requests; seed++) {
      RandomRequests.Drawn drawn = RandomRequests.draw(seed, features);
      ObjectNode request = Pricings.withTolerance(drawn.request(), tolerance);
      request.withObject("method").put("maxSeconds", seconds);
      int coordinates = entries(request, "factors") + entries(request, "spikes");
      if (request.toString().contains(only) && coordinates >= leastCoordinates) {
        Row row = price(seed, request, drawn.divergence());
        rows.add(row);
        print(row);
        if (!row.met() || row.verdict() == Verdict.FALSE) {
          Files.writeString(folder.resolve(seed + ".json"), request.toPrettyString());
        }
      }
    }
    summarise(rows);
    return count(rows, Verdict.FALSE) + count(rows, Verdict.FAILED) == 0 ? 0 : 1;
  }

  private Row price(long seed, ObjectNode request, double divergence) {
    long start = System.nanoTime();
    Monitor clock =
        new Monitor() {
          @Override
          public double secondsLeft() {
            return seconds - (System.nanoTime() - start) / 1e9;
          }
        };
    JsonNode result;
    try {
      // Half of the heap is what the service gives a job by default.
      result = Pricings.result(request, Runtime.getRuntime().maxMemory() / 2, clock);
    } catch (RuntimeException e) {
      return new Row(seed, divergence, 0, Double.NaN, false, Verdict.FAILED, e.toString());
    }
    double taken = seconds - clock.secondsLeft();
    Bracket bounds = Pricings.bounds(result);
    Verdict verdict = Verdict.UNCHECKED;
    String note = describe(request);
    if (gridSeconds > 0 && GridSolver.covers(request)) {
      GridSolver.Price price = GridSolver.within(gridSeconds, request);
      if (contradicts(bounds, price)) {
        // The grid's error is only an estimate, so a much finer grid has the last word.
        price = GridSolver.within(20 * gridSeconds, request);
      }
      verdict = contradicts(bounds, price) ? Verdict.FALSE : Verdict.TRUE;
      note += verdict == Verdict.FALSE ? ": " + bounds + " against " + price : "";
    }
    boolean met = result.get("toleranceMet").asBoolean() && taken <= seconds;
    return new Row(
        seed, divergence, taken, result.get("relativeWidth").asDouble(), met, verdict, note);
  }

  private static boolean contradicts(Bracket bounds, GridSolver.Price price) {
    return bounds.lower().value() - ERRORS * bounds.lower().standardError() > price.high()
        || bounds.upper().value() + ERRORS * bounds.upper().standardError() < price.low();
  }

  private static int entries(JsonNode owner, String list) {
    return owner.findValues(list).stream().mapToInt(JsonNode::size).sum();
  }

  private static String describe(JsonNode request) {
    JsonNode model = request.get("model");
    List<String> parts = new ArrayList<>();
    parts.add(request.get("side").asString());
    parts.add(request.at("/ambiguity/type").asString());
    parts.add(
        request.at("/contract/payoff/type").asString(request.has("plant") ? "plant" : "store"));
    request.findValues("fixing").forEach(fixing -> parts.add(fixing.asString()));
    for (String list : List.of("assets", "prices", "factors", "jumps", "spikes")) {
      if (model.findValue(list) != null) {
        parts.add(list + " " + entries(model, list));
      }
    }
    JsonNode contract = request.path("contract");
    if (contract.has("volumes") || contract.has("rights")) {
      parts.add(contract.has("volumes") ? "volumes" : "rights " + contract.get("rights"));
    }
    return String.join(", ", parts);
  }

  private void summarise(List<Row> rows) {
    List<Row> reasonable =
        rows.stream().filter(row -> row.divergence() <= REASONABLE_DIVERGENCE).toList();
    long met = reasonable.stream().filter(Row::met).count();
    double[] times = rows.stream().mapToDouble(Row::seconds).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%nOf %d requests with ℓ²T ≤ %.0f, %d (%.1f%%) met %.2f%% in %.0f s.%n"
            + "The median time of all %d was %.2f s, and the longest %.1f s.%n"
            + "The grid checked %d and found %d false bounds. %d failed.%n"
            + "%nThe worst with ℓ²T ≤ %.0f; those that missed are saved in %s:%n%n",
        reasonable.size(),
        REASONABLE_DIVERGENCE,
        met,
        100.0 * met / reasonable.size(),
        100 * tolerance,
        seconds,
        rows.size(),
        times[times.length / 2],
        times[times.length - 1],
        count(rows, Verdict.TRUE) + count(rows, Verdict.FALSE),
        count(rows, Verdict.FALSE),
        count(rows, Verdict.FAILED),
        REASONABLE_DIVERGENCE,
        folder);
    reasonable.stream()
        .sorted(
            Comparator.comparing(Row::met)
                .thenComparingDouble(row -> row.met() ? -row.seconds() : -row.width()))
        .limit(WORST_SHOWN)
        .forEach(Sweep::print);
  }

  private static long count(List<Row> rows, Verdict verdict) {
    return rows.stream().filter(row -> row.verdict() == verdict).count();
  }

  private static void print(Row row) {
    System.out.printf(
        Locale.ROOT,
        "| %d | %.2f | %.2f | %.2f%%%s | %s | %s |%n",
        row.seed(),
        row.divergence(),
        row.seconds(),
        100 * row.width(),
        row.met() ? "" : ", missed",
        row.verdict(),
        row.note());
  }
}
