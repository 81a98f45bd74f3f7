package io.snell.request.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between the cells of a table, in the order in which they are tried. */
public enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  BAR("|"),
  COMMA(","),
  /** Two spaces or more, as in a table set in columns. */
  SPACES(""),
  /** One space, which may also be part of the date at the start of a line, or of a number. */
  SPACE("");

  /** A row that has not ended after this many characters is no part of a table. */
  private static final int LONGEST_ROW = 1 << 20;

  /** Enough of a text to tell its separator by, however long its titles are. */
  private static final int SAMPLE_ROWS = 80;

  private static final int SAMPLE_CELLS = 4000;
  private static final int MOST_WORDS_IN_A_DATE = 6;
  private static final Pattern WIDE_GAP = Pattern.compile(" {2,}");
  private static final Pattern GAP = Pattern.compile(" +");

  private final String mark;

  Separator(String mark) {
    this.mark = mark;
  }

  /** Thrown for a row of over a million characters, as an unclosed quote can make. */
  public static final class EndlessRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private EndlessRow(int line) {
      super(
          "The row after line "
              + line
              + " has over a million characters. Look for a quote that is never closed.");
    }
  }

  /** Returns the separator under which the first rows of a text score highest. */
  public static Separator of(String text, ToLongFunction<List<TextRow>> score) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_ROW / 4));
    Separator best = COMMA;
    long highest = 0;
    for (Separator separator : values()) {
      long scored = start.contains(separator.mark) ? score.applyAsLong(separator.sample(start)) : 0;
      if (scored > 0 && (separator == TAB || separator == SEMICOLON)) {
        return separator; // These are never part of a date or a number.
      } else if (scored > highest) {
        best = separator;
        highest = scored;
      }
    }
    return best;
  }

  /** Returns the first rows of a text. */
  public List<TextRow> sample(String text) {
    List<TextRow> rows = new ArrayList<>();
    int[] cells = {0};
    read(
        text,
        row -> {
          rows.add(row);
          cells[0] += row.cells().size();
          return rows.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CELLS;
        });
    return rows;
  }

  /** Hands the rows that are not blank to a reader, for as long as it returns true. */
  public void read(String text, Predicate<TextRow> reader) {
    Predicate<TextRow> unlessBlank =
        row -> row.cells().stream().allMatch(String::isEmpty) || reader.test(row);
    if (mark.isEmpty()) {
      readSpaced(text, unlessBlank);
    } else {
      readDelimited(text, unlessBlank);
    }
  }

  private void readDelimited(String text, Predicate<TextRow> reader) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(mark)
            .setIgnoreSurroundingSpaces(this != TAB)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    WatchedText source = new WatchedText(text);
    try (CSVParser parser = format.parse(source)) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        List<String> cells = records.next().stream().map(Separator::trim).toList();
        if (!reader.test(new TextRow(source.linesDone + 1, cells))) {
          return;
        }
        source.linesDone = (int) parser.getCurrentLineNumber();
        source.readInRow = 0;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readSpaced(String text, Predicate<TextRow> reader) {
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = trim(lines.next());
      if (line.length() > LONGEST_ROW) {
        throw new EndlessRow(number);
      }
      List<String> cells = this == SPACES ? List.of(WIDE_GAP.split(line, -1)) : afterDate(line);
      if (!reader.test(new TextRow(++number, cells))) {
        return;
      }
    }
  }

  private static List<String> afterDate(String line) {
    List<String> words = Arrays.asList(GAP.split(line, -1));
    int length = Math.min(words.size() - 1, MOST_WORDS_IN_A_DATE);
    while (length > 0 && !TextCells.isWholeDate(String.join(" ", words.subList(0, length)))) {
      length--;
    }
    if (length == 0) {
      return words;
    }
    List<String> rest = words.subList(length, words.size());
    List<String> cells = new ArrayList<>(List.of(String.join(" ", words.subList(0, length))));
    String number = String.join(" ", rest);
    cells.addAll(TextCells.isNumber(number) ? List.of(number) : rest);
    return cells;
  }

  /** Strips spaces of every kind, and the marks of zero width that editors leave. */
  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  /** Stops the parser before one row can fill the memory, and skips a byte-order mark. */
  private static final class WatchedText extends StringReader {
    int linesDone;
    int readInRow;

    WatchedText(String text) {
      super(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      readInRow += length;
      if (readInRow > LONGEST_ROW) {
        throw new EndlessRow(linesDone);
      }
      return super.read(buffer, offset, length);
    }
  }
}
