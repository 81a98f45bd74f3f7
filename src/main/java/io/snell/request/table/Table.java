package io.snell.request.table;

import io.snell.request.input.Refusal;
import io.snell.request.text.DayAndTime;
import io.snell.request.text.Encodings;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file or a text that has dates and numbers. They are cut anew on every reading, so a
 * table takes no more memory than its text. Whatever cannot be read is thrown as a {@link Refusal}.
 */
public final class Table {
  private static final String ZIP = "PK\u0003\u0004";
  private static final String OLD_WORKBOOK = "\u00d0\u00cf\u0011";

  private static final Pattern WEB_PAGE = Pattern.compile("(?i)[\\s\\uFEFF]*<[!?a-z][^>]*>\\s*<");

  private final String text;
  private final String pointer;
  private final Separator separator;
  private final List<String> sheets;

  /** In a table that was turned, the line that each column was; else empty. */
  private final List<Integer> formerLines;

  private Table(
      String text,
      String pointer,
      Separator separator,
      List<String> sheets,
      List<Integer> formerLines) {
    this.text = text;
    this.pointer = pointer;
    this.separator = separator;
    this.sheets = sheets;
    this.formerLines = formerLines;
  }

  /**
   * Opens a file: text in any encoding, an xlsx workbook, or a zip archive of one text. A
   * workbook's dates come as ISO 8601, its numbers with a decimal point, and its rows keep their
   * numbers.
   *
   * @param declared the encoding that the sender named, if any
   * @param sheet the name or number of a workbook's sheet; null for the first of {@link #sheets}
   */
  public static Table of(byte[] file, @Nullable Charset declared, @Nullable String sheet) {
    String start = start(file);
    byte[] plain = file;
    if (start.startsWith(OLD_WORKBOOK)) {
      throw Refusal.field(
          "", "This is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.");
    } else if (start.equals(ZIP)) {
      Archive archive = Archive.checked(file);
      if (archive.isWorkbook()) {
        return Workbook.read(archive.workbook(file), sheet);
      }
      plain = archive.onlyFile();
    }
    if (sheet != null) {
      throw Refusal.parameter("sheet", "Is for a workbook, but this file is text. Leave it out.");
    }
    return of(Encodings.decodeTable(plain, declared), "");
  }

  /**
   * Opens a text.
   *
   * @param pointer where the text is in its body, for refusals
   */
  public static Table of(String text, String pointer) {
    if (text.isBlank()) {
      throw Refusal.field(pointer, "The file is empty.");
    } else if (isPacked(text)) {
      throw Refusal.field(pointer, "This is a workbook or an archive. Send it as a file.");
    } else if (WEB_PAGE.matcher(text).lookingAt()) {
      throw Refusal.field(
          pointer, "This is a web page or XML. Open it in a spreadsheet, and save it as CSV.");
    }
    return of(text, pointer, List.of());
  }

  static Table of(String text, String pointer, List<String> sheets) {
    String plain = QuotedRows.unwrap(text);
    return new Table(plain, pointer, Separator.of(plain, Table::score), sheets, List.of());
  }

  /** Returns whether a file is a workbook or an archive. */
  public static boolean isPacked(byte[] file) {
    return isPacked(start(file));
  }

  private static boolean isPacked(String text) {
    return text.startsWith(ZIP) || text.startsWith(OLD_WORKBOOK);
  }

  private static String start(byte[] file) {
    return new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
  }

  /**
   * Scores a way to cut rows into cells. Two dates, as in a list of expiries, are as good as a date
   * and a number. "2027-01-31 13,5" has an hour in it only if another row has the same day.
   */
  private static long score(List<TextRow> rows) {
    List<Optional<String>> days = rows.stream().map(Table::dayBeforeNumber).toList();
    long score = 0;
    for (int i = 0; i < rows.size(); i++) {
      TextRow row = rows.get(i);
      if (days.get(i).isEmpty() || Collections.frequency(days, days.get(i)) > 1) {
        int own = likeData(row);
        boolean hasTwoDates =
            own == 1 && row.cells().stream().filter(TextCells::isDate).count() > 1;
        score += hasTwoDates ? 2 : own;
      }
    }
    return score;
  }

  private static Optional<String> dayBeforeNumber(TextRow row) {
    String date = row.cell(row.dateColumn());
    return DayAndTime.of(date)
        .filter(parts -> date.matches(".*\\h\\d+") && !TextCells.isWholeDate(date))
        .map(DayAndTime::day);
  }

  /** Scores a row: 2 for a date with a number beside it, 1 for a date beside anything else. */
  static int likeData(TextRow row) {
    int date = row.cells().size() > 1 ? row.dateColumn() : -1;
    if (date < 0) {
      int tenor = row.first(TextCells::isTenor);
      return tenor >= 0 && row.hasNumberBeside(tenor) ? 2 : 0;
    }
    return row.hasNumberBeside(date) ? 2 : 1;
  }

  /** Hands the rows that are not blank to a reader, for as long as it returns true. */
  public void read(Predicate<TextRow> reader) {
    try {
      separator.read(text, reader);
    } catch (Separator.EndlessRow endless) {
      throw refusal(String.valueOf(endless.getMessage()));
    }
  }

  /** Returns the first rows: enough to pass any titles and headings. */
  public List<TextRow> sample() {
    try {
      return separator.sample(text);
    } catch (Separator.EndlessRow endless) {
      throw refusal(String.valueOf(endless.getMessage()));
    }
  }

  /** Returns where the table is in its body. */
  public String pointer() {
    return pointer;
  }

  public Separator separator() {
    return separator;
  }

  /** Returns the names of a workbook's sheets that have dated numbers, unless one was named. */
  public List<String> sheets() {
    return sheets;
  }

  /** Returns a cell with its place in the text as the user has it. */
  public Cell cell(TextRow row, int column) {
    return formerLines.isEmpty()
        ? new Cell(row.cell(column), row.line(), column)
        : new Cell(row.cell(column), formerLines.get(column), row.line() - 1);
  }

  /** Returns the table whose rows are the columns of some of this one's rows. */
  public Table turned(List<TextRow> rows) {
    TabbedText turned = new TabbedText();
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int i = 0; i < width; i++) {
      int column = i;
      turned.add(column + 1, rows.stream().map(row -> row.cell(column)).toList());
    }
    List<Integer> lines = rows.stream().map(TextRow::line).toList();
    return new Table(turned.toString(), pointer, Separator.TAB, sheets, lines);
  }

  /** Returns the refusal of the table as a whole. */
  public Refusal refusal(String detail) {
    return Refusal.field(pointer, detail);
  }
}
