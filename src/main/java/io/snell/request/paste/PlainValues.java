package io.snell.request.paste;

import io.snell.api.ReadingRowJson;
import io.snell.request.dated.DateCells;
import io.snell.request.dated.NumberCells;
import io.snell.request.dated.Purpose;
import io.snell.request.dated.When;
import io.snell.request.dated.Wishes;
import io.snell.request.table.Cell;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a number, or a list or table of numbers, or a list of dates. */
final class PlainValues {
  private static final int MONTHS = 12;
  private static final int MOST_WORDS_IN_A_DATE = 6;
  private static final Pattern BETWEEN_CELLS = Pattern.compile("[\t;]");
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile(",? ++(?!%)|,$");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z},;]+");

  private PlainValues() {}

  static List<ReadingRowJson> number(String text, Replies replies) {
    return singly(List.of(new Cell(text.strip(), Replies.IN_A_FIELD, 0)), replies);
  }

  static List<ReadingRowJson> numbers(String text, Replies replies) {
    return singly(lines(text, replies).stream().flatMap(List::stream).toList(), replies);
  }

  /** Reads twelve numbers: in order from January, or each after its month's name. */
  static List<ReadingRowJson> byMonth(String text, Replies replies) {
    List<Cell> cells =
        withoutHeadings(lines(text, replies), replies).stream().flatMap(List::stream).toList();
    List<Integer> months =
        cells.stream()
            .map(cell -> TextCells.month(cell.text()))
            .filter(month -> month > 0)
            .toList();
    List<Cell> values = cells.stream().filter(cell -> TextCells.hasDigit(cell.text())).toList();
    if (values.size() != MONTHS) {
      replies.fault("There are " + values.size() + " numbers, but a year has 12 months.");
      return List.of();
    } else if (months.isEmpty()) {
      return singly(values, replies);
    }
    for (Month month : Month.values()) {
      if (months.size() != MONTHS || !months.contains(month.getValue())) {
        String name = month.getDisplayName(TextStyle.FULL, Locale.US);
        replies.fault(
            months.size() == MONTHS ? name + " is missing." : "Name all twelve months, or none.");
        return List.of();
      }
    }
    return singly(
        IntStream.rangeClosed(1, MONTHS).mapToObj(m -> values.get(months.indexOf(m))).toList(),
        replies);
  }

  /** Reads rows of equally many numbers, under any headings and after any row labels. */
  static List<ReadingRowJson> table(String text, Replies replies) {
    List<List<Cell>> rows = withoutHeadings(lines(text, replies), replies);
    boolean labelled = rows.stream().allMatch(row -> isWord(row.get(0)));
    rows =
        rows.stream()
            .map(row -> row.stream().dropWhile(cell -> labelled && isWord(cell)).toList())
            .filter(row -> !row.isEmpty())
            .toList();
    int width = rows.isEmpty() ? 1 : rows.get(0).size();
    for (List<Cell> row : rows) {
      if (row.size() != width) {
        replies.fault(row.get(0), "the row has " + row.size() + " cells, and the first " + width);
        return List.of();
      }
    }
    List<Cell> cells = rows.stream().flatMap(List::stream).toList();
    if (cells.stream().anyMatch(cell -> cell.text().endsWith("%"))) {
      replies.note("Percentages are read as fractions: 50% is 0.5.", "");
    }
    List<Double> values = NumberCells.fractions(cells, replies).orElse(List.of());
    return IntStream.range(0, values.size() / width)
        .mapToObj(row -> row(values.subList(row * width, (row + 1) * width)))
        .toList();
  }

  /** Reads dates or times. Each takes as many words as it can, so "19 Mar 2027" is one. */
  static List<ReadingRowJson> dates(String text, Replies replies) {
    List<Cell> cells = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      String written = lines.get(line).replace("\"", "");
      List<String> words = BETWEEN_WORDS.splitAsStream(written).filter(w -> !w.isEmpty()).toList();
      if (cells.isEmpty() && !words.isEmpty() && !TextCells.hasDigit(written) && lines.size() > 1) {
        replies.title(written);
        continue;
      }
      for (int start = 0, entry = 0; start < words.size(); entry++) {
        int end = Math.min(words.size(), start + MOST_WORDS_IN_A_DATE);
        while (end > start + 1 && !isDate(String.join(" ", words.subList(start, end)))) {
          end--;
        }
        cells.add(new Cell(String.join(" ", words.subList(start, end)), line + 1, entry));
        start = end;
      }
    }
    List<When> whens =
        DateCells.read(cells, Wishes.of(Purpose.CURVE, null, null), replies).orElse(List.of());
    boolean days = whens.stream().allMatch(when -> when.start().isMidnight());
    List<ReadingRowJson> rows = new ArrayList<>();
    for (When when : whens) {
      Cell cell = cells.get(rows.size());
      if (when.period() != null) {
        replies.fault(cell, cell.quoted() + " is a period, where a day is needed");
      }
      String date = (days ? when.day() : when).start().toString();
      rows.add(ReadingRowJson.builder().date(date).values(List.of()).build());
    }
    return rows;
  }

  private static List<ReadingRowJson> singly(List<Cell> cells, Replies replies) {
    return NumberCells.fractions(cells, replies).orElse(List.of()).stream()
        .map(x -> row(List.of(x)))
        .toList();
  }

  private static ReadingRowJson row(List<Double> values) {
    return ReadingRowJson.builder().values(values).build();
  }

  /** Whether a cell is a heading or a label, as opposed to a number or a spreadsheet's error. */
  private static boolean isWord(Cell cell) {
    return !TextCells.isNumber(cell.text())
        && (cell.text().isEmpty() || Character.isLetter(cell.text().charAt(0)));
  }

  /** Drops the first lines that have neither a number nor a month. */
  private static List<List<Cell>> withoutHeadings(List<List<Cell>> lines, Replies replies) {
    List<List<Cell>> headings =
        lines.stream()
            .takeWhile(
                line ->
                    line.stream()
                        .map(Cell::text)
                        .noneMatch(text -> TextCells.isNumber(text) || TextCells.month(text) > 0))
            .toList();
    if (headings.size() == lines.size()) {
      return lines;
    }
    headings.forEach(
        line -> replies.title(String.join(" ", line.stream().map(Cell::text).toList())));
    return lines.subList(headings.size(), lines.size());
  }

  /** Cuts each line at tabs or semicolons if the text has any, or else at spaces and commas. */
  private static List<List<Cell>> lines(String text, Replies replies) {
    List<TextRow> rows = new ArrayList<>();
    boolean hasCells = BETWEEN_CELLS.matcher(text).find();
    (text.contains("\t") ? Separator.TAB : Separator.SEMICOLON).read(text, rows::add);
    boolean commasSeparate = !hasCells && rows.stream().anyMatch(PlainValues::isListWithCommas);
    List<List<Cell>> lines = new ArrayList<>();
    for (TextRow row : rows) {
      List<String> texts = new ArrayList<>(hasCells ? row.cells() : words(row, commasSeparate));
      while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
        texts.remove(texts.size() - 1);
      }
      if (!texts.isEmpty()) {
        lines.add(
            IntStream.range(0, texts.size())
                .mapToObj(column -> new Cell(texts.get(column), row.line(), column))
                .toList());
      }
    }
    if (!hasCells && lines.size() == 1 && lines.get(0).size() == 1) {
      Cell only = lines.get(0).get(0);
      if (only.text().contains(",")) {
        replies.fault(
            only,
            only.quoted()
                + " could be one number or two. Write a decimal point, or a space after the comma");
      }
    }
    return lines;
  }

  /** Whether a line is such as "0.1,0.2" or "100,110,120", which is no likely single number. */
  private static boolean isListWithCommas(TextRow row) {
    List<String> words = words(row, false);
    return words.stream()
            .anyMatch(w -> w.contains(",") && TextCells.hasDigit(w) && !TextCells.isNumber(w))
        || (words.size() == 1 && words.get(0).indexOf(',') != words.get(0).lastIndexOf(','));
  }

  private static List<String> words(TextRow row, boolean commasSeparate) {
    return BETWEEN_NUMBERS
        .splitAsStream(row.cell(0))
        .flatMap(word -> commasSeparate ? Arrays.stream(word.split(",", -1)) : Stream.of(word))
        .toList();
  }

  private static boolean isDate(String words) {
    return TextCells.isWholeDate(words) && !TextCells.isNumber(words);
  }
}
