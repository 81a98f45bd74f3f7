package io.snell.request.table;

import io.snell.request.input.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Finds the sheet to read in an xlsx workbook, which {@link Archive} has checked. */
final class Workbook {
  private static final int MOST_SHEETS = 100;
  private static final int SAMPLE_ROWS = 80;
  private static final int SAMPLE_CHARACTERS = 20_000;

  /** A cover or a list of contents has a few dates too, but not this many. */
  private static final int ROWS_OF_DATA = 10;

  private Workbook() {}

  static Table read(byte[] file, @Nullable String name) {
    try (ReadableWorkbook book = open(file)) {
      List<Sheet> choices = name == null ? withData(book) : List.of(named(book, name));
      String text = text(choices.get(0), Integer.MAX_VALUE, Integer.MAX_VALUE);
      if (text.isBlank()) {
        throw Refusal.field("", "The sheet " + Cell.quote(choices.get(0).getName()) + " is empty.");
      }
      return Table.of(text, "", choices.stream().map(Sheet::getName).toList());
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part with whichever exception it meets.
      throw Archive.damaged();
    }
  }

  /** The formats tell dates from numbers, but the library fails on a workbook that has none. */
  private static ReadableWorkbook open(byte[] file) throws IOException {
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
    } catch (ExcelReaderException noFormats) {
      return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true));
    }
  }

  private static Sheet named(ReadableWorkbook book, String name) {
    String wanted = name.strip();
    return book.getSheets()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted))
        .findFirst()
        .or(() -> book.getSheet(wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) - 1 : -1))
        .orElseThrow(
            () ->
                Refusal.parameter(
                    "sheet",
                    "Is %s, but the workbook has no such sheet. Give one of: %s."
                        .formatted(
                            Cell.quote(name),
                            visible(book)
                                .map(sheet -> Cell.quote(sheet.getName()))
                                .collect(Collectors.joining(", ")))));
  }

  private static Stream<Sheet> visible(ReadableWorkbook book) {
    return book.getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .limit(MOST_SHEETS);
  }

  /** Returns the sheets with many dated rows, or else those that come nearest. */
  private static List<Sheet> withData(ReadableWorkbook book) throws IOException {
    List<Sheet> sheets = visible(book).toList();
    long[] scores = new long[sheets.size()];
    long best = -1;
    for (int i = 0; i < scores.length; i++) {
      String start = text(sheets.get(i), SAMPLE_ROWS, SAMPLE_CHARACTERS);
      long dated =
          Table.of(start, "", List.of()).sample().stream()
              .filter(row -> Table.likeData(row) == 2)
              .count();
      scores[i] = start.isBlank() ? -1 : Math.min(dated, ROWS_OF_DATA);
      best = Math.max(best, scores[i]);
    }
    Stream.Builder<Sheet> chosen = Stream.builder();
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] == best) {
        chosen.add(sheets.get(i));
      }
    }
    return chosen.build().toList();
  }

  private static String text(Sheet sheet, int mostRows, int enoughCharacters) throws IOException {
    TabbedText text = new TabbedText();
    SheetCells cells = new SheetCells();
    try (Stream<Row> stream = sheet.openStream()) {
      Iterator<Row> rows = stream.iterator();
      for (int i = 0; i < mostRows && text.length() < enoughCharacters && rows.hasNext(); i++) {
        Row row = rows.next();
        text.add(row.getRowNum(), row.stream().map(cells::text).toList());
      }
    }
    return text.toString();
  }
}
