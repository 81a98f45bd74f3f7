package io.snell.pricing.workbook;

import io.snell.pricing.csv.Table;
import io.snell.pricing.csv.Table.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;

/** A workbook in the making. */
final class Sheets {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final Workbook workbook = new Workbook(file, "Snell", null);

  void add(String name, Consumer<Sheet> content) {
    Sheet sheet = new Sheet(workbook.newWorksheet(name));
    content.accept(sheet);
    try {
      sheet.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a sheet with a table, unless it has no rows. */
  <T> void add(String name, Table<T> table, T value) {
    if (table.rows(value).findAny().isPresent()) {
      add(name, sheet -> sheet.table(table, value));
    }
  }

  <R> void add(String name, List<R> rows, List<Column<R>> columns) {
    add(name, Table.<List<R>, R>of(all -> all, columns), rows);
  }

  byte[] bytes() {
    try {
      workbook.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }
}
