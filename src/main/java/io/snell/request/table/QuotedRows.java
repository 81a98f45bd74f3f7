package io.snell.request.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Undoes what a spreadsheet does to a file whose separator it did not expect: it takes each line
 * for one cell, and saves that cell in quotes.
 */
final class QuotedRows {
  private static final int SAMPLE_LINES = 80;
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");
  private static final Pattern EMPTY_CELLS = Pattern.compile("[,;\\s]*");

  private QuotedRows() {}

  /** Returns the text without those quotes, if most of its first lines have them. */
  static String unwrap(String text) {
    List<String> first = text.lines().limit(SAMPLE_LINES).filter(line -> !line.isBlank()).toList();
    if (2 * first.stream().filter(line -> inside(line).isPresent()).count() <= first.size()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    text.lines().forEach(line -> plain.append(inside(line).orElse(line)).append('\n'));
    return plain.toString();
  }

  /** Returns a line's only cell, if that is in quotes and has a separator in it. */
  private static Optional<String> inside(String line) {
    int open = line.startsWith("\uFEFF") ? 1 : 0;
    int close = line.lastIndexOf('"');
    if (!line.startsWith("\"", open)
        || close == open
        || !EMPTY_CELLS.matcher(line.substring(close + 1)).matches()) {
      return Optional.empty();
    }
    String cell = line.substring(open + 1, close);
    return cell.replace("\"\"", "").contains("\"") || !SEPARATOR.matcher(cell).find()
        ? Optional.empty()
        : Optional.of(cell.replace("\"\"", "\""));
  }
}
