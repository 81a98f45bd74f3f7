package io.snell.benchmark;

import io.snell.benchmark.paper.Comparison;
import io.snell.benchmark.paper.Example;
import io.snell.benchmark.paper.Figures;
import io.snell.engine.Execution;
import io.snell.engine.Monitor;
import io.snell.engine.adaptive.AdaptivePricer;
import io.snell.engine.adaptive.AdaptiveResult;
import io.snell.engine.adaptive.AdaptiveSettings;
import io.snell.engine.problem.Problem;
import io.snell.engine.published.PublishedPricer;
import io.snell.engine.published.PublishedResult;
import io.snell.engine.published.plan.PublishedSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;

/** Prices the paper's examples with both methods, and writes them beside the printed figures. */
public final class PaperTables {
  private static final String USAGE =
      """
      Options, with their defaults:
        --file=docs/published.md       the document to write; a new one starts empty
        --tables=all                   or a list such as 2,6,13
        --rows=all                     of tables 1 to 5, values of 1/δ₁ such as 10,Infinity
        --methods=published,adaptive   or one of them
        --resume=false                 true skips the lines that the document already has
        --seed=1
        --threads=<all processors>""";

  private final Map<String, String> options;
  private final List<Example> examples;
  private final Comparison comparison;
  private final Execution execution;
  private final long seed;

  private PaperTables(Map<String, String> options) throws IOException {
    this.options = options;
    examples = Example.all();
    comparison = new Comparison(Path.of(options.get("file")), examples);
    int threads = Integer.parseInt(options.get("threads"));
    long memory = Runtime.getRuntime().maxMemory() / 2;
    execution = new Execution(new ForkJoinPool(threads), threads, memory, Monitor.PATIENT);
    seed = Long.parseLong(options.get("seed"));
  }

  public static void main(String[] arguments) throws IOException {
    Map<String, String> options = new HashMap<>();
    options.put("file", "docs/published.md");
    options.put("tables", "all");
    options.put("rows", "all");
    options.put("methods", "published,adaptive");
    options.put("resume", "false");
    options.put("seed", "1");
    options.put("threads", Integer.toString(Runtime.getRuntime().availableProcessors()));
    for (String argument : arguments) {
      String[] parts = argument.replaceFirst("^--", "").split("=", 2);
      if (parts.length < 2 || options.put(parts[0], parts[1]) == null) {
        throw new IllegalArgumentException("Unknown option " + argument + "\n" + USAGE);
      }
    }
    new PaperTables(options).run();
  }

  private void run() throws IOException {
    List<Example> chosen = chosenTables().stream().filter(this::isChosenRow).toList();
    for (String method : list("methods")) {
      for (Example example : chosen) {
        switch (method) {
          case "published" -> published(example);
          case "adaptive" -> adaptive(example);
          default -> throw new IllegalArgumentException("Unknown method " + method + "\n" + USAGE);
        }
      }
    }
  }

  private List<Example> chosenTables() {
    if (options.get("tables").equals("all")) {
      return examples;
    }
    List<Example> chosen = new ArrayList<>();
    for (String table : list("tables")) {
      if (!chosen.addAll(rowsOf(Integer.parseInt(table)))) {
        throw new IllegalArgumentException("The paper has no table " + table);
      }
    }
    return chosen;
  }

  private boolean isChosenRow(Example example) {
    return example.isSwing()
        || options.get("rows").equals("all")
        || list("rows").stream().anyMatch(row -> Double.parseDouble(row) == example.inverseDrift());
  }

  /** One pricing gives a whole swing table; it is done for the row with the most rights. */
  private void published(Example example) throws IOException {
    List<Example> rows = example.isSwing() ? rowsOf(example.table()) : List.of(example);
    if (example.rights() < rows.size() || isDone(example, "published")) {
      return;
    }
    long start = System.nanoTime();
    Problem problem = example.problem();
    List<PublishedResult> results =
        PublishedPricer.priceByRights(
            problem, PublishedSettings.defaults(problem, seed), execution);
    for (Example row : rows) {
      PublishedResult result = results.get(row.rights() - 1);
      save(row, "published", Figures.of(result), result.warnings(), start);
    }
  }

  private void adaptive(Example example) throws IOException {
    if (isDone(example, "adaptive")) {
      return;
    }
    long start = System.nanoTime();
    double tolerance =
        switch (example.product()) {
          case CALL, PUT -> 0.001;
          case MAX_CALL, SWING -> 0.003;
        };
    AdaptiveResult result =
        AdaptivePricer.price(
            example.problem(), new AdaptiveSettings(tolerance, 0, seed, false), execution);
    save(example, "adaptive", Figures.of(result.bounds()), result.warnings(), start);
  }

  private boolean isDone(Example example, String method) throws IOException {
    return Boolean.parseBoolean(options.get("resume")) && comparison.has(example, method);
  }

  private void save(Example row, String method, Figures figures, List<String> warnings, long start)
      throws IOException {
    String line = comparison.put(row, method, figures);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "Table %d %s %.1f s%n", row.table(), line, seconds);
    warnings.forEach(warning -> System.out.println("  " + warning));
  }

  private List<Example> rowsOf(int table) {
    return examples.stream().filter(example -> example.table() == table).toList();
  }

  private List<String> list(String option) {
    return Arrays.asList(options.get(option).split(",", -1));
  }
}
