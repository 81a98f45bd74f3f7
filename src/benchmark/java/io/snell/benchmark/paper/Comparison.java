package io.snell.benchmark.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Markdown document that ends with the tables. It is also the record of what has been priced, so
 * a run can stop at any time and another can resume it. The text above the marker is left alone.
 */
public final class Comparison {
  private static final String MARKER = "<!-- PaperTables writes everything below this line. -->";
  private static final String PAPER = "paper";
  private static final List<String> METHODS = List.of("published", "adaptive");
  private static final Figures COLUMNS =
      new Figures("Lower, no martingale", "Lower", "Y", "Tracking error", "Upper", "Mean of U");
  private static final Pattern HEADING = Pattern.compile("### Table (\\d+):.*");
  private static final Pattern LINE = Pattern.compile("\\| ([^|]+) \\| (\\w+) \\|.*");

  private record Key(int table, String label, String source) {}

  private final Path file;
  private final List<Example> examples;

  public Comparison(Path file, List<Example> examples) {
    this.file = file;
    this.examples = examples;
  }

  /** Returns whether the document has a method's figures for an example. */
  public boolean has(Example example, String method) throws IOException {
    return lines(read()).containsKey(key(example, method));
  }

  /** Sets a method's figures for an example, saves the document and returns the new line. */
  public String put(Example example, String method, Figures figures) throws IOException {
    String document = read();
    Map<Key, String> lines = lines(document);
    String line = line(example, example.label(), method, figures);
    lines.put(key(example, method), line);
    String text = document.substring(0, document.indexOf(MARKER)) + tables(lines);
    Path draft = file.resolveSibling(file.getFileName() + ".tmp");
    Files.writeString(draft, text);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return line;
  }

  private String read() throws IOException {
    String text = Files.exists(file) ? Files.readString(file) : "";
    return text.contains(MARKER) ? text : text + MARKER;
  }

  private static Map<Key, String> lines(String document) {
    Map<Key, String> lines = new HashMap<>();
    int table = 0;
    for (String text : document.substring(document.indexOf(MARKER)).lines().toList()) {
      Matcher heading = HEADING.matcher(text);
      Matcher line = LINE.matcher(text);
      if (heading.matches()) {
        table = Integer.parseInt(heading.group(1));
      } else if (line.matches()) {
        lines.put(new Key(table, line.group(1), line.group(2)), text);
      }
    }
    return lines;
  }

  private String tables(Map<Key, String> priced) {
    List<String> text = new ArrayList<>(List.of(MARKER));
    int table = 0;
    for (Example example : examples) {
      if (example.table() != table) {
        table = example.table();
        text.add("\n### " + example.title() + "\n");
        text.add(line(example, example.isSwing() ? "Rights" : "1/δ₁", "Source", COLUMNS));
        text.add("| --- | --- |" + " ---: |".repeat(COLUMNS.cells(!example.isSwing()).size()));
      }
      if (!example.printed().lower().isEmpty()) {
        text.add(line(example, "**" + example.label() + "**", PAPER, example.printed()));
      }
      for (String method : METHODS) {
        Optional.ofNullable(priced.get(key(example, method))).ifPresent(text::add);
      }
    }
    return String.join("\n", text) + "\n";
  }

  private static String line(Example example, String label, String source, Figures figures) {
    return "| %s | %s | %s |"
        .formatted(label, source, String.join(" | ", figures.cells(!example.isSwing())));
  }

  private static Key key(Example example, String method) {
    return new Key(example.table(), example.label(), method);
  }
}
