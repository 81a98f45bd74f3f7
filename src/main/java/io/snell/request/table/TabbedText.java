package io.snell.request.table;

import java.util.List;
import java.util.regex.Pattern;

/** Writes rows as text between tabs, each on the line that it is known by. */
final class TabbedText {
  private static final Pattern BREAKS = Pattern.compile("[\\t\\r\\n]+");

  private final StringBuilder text = new StringBuilder();
  private int lines;

  /** Adds a row. One with a single cell is left as it is, since it may be a whole line of CSV. */
  void add(int line, List<String> cells) {
    int blankLines = Math.max(line - lines - 1, 0);
    TableLimits.requireSize((long) text.length() + blankLines);
    text.append("\n".repeat(blankLines));
    lines += blankLines + 1;
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    for (int i = 0; i < width; i++) {
      String cell = BREAKS.matcher(cells.get(i)).replaceAll(" ");
      boolean needsQuotes = width > 1 && cell.startsWith("\"");
      text.append(i > 0 ? "\t" : "");
      text.append(needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
      TableLimits.requireSize(text.length());
    }
    text.append('\n');
  }

  int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
