package io.snell.web.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** A workbook as a spreadsheet reads it: by sheet, its rows. */
public record Cells(Map<String, List<Row>> sheets) {

  /** Reads a workbook, and asserts that it has no formula. */
  public static Cells of(byte[] file) {
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(sheet.getName(), sheet.read());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(sheets.values().stream().flatMap(List::stream).flatMap(Row::stream))
        .noneMatch(cell -> cell != null && cell.getType() == CellType.FORMULA);
    return new Cells(sheets);
  }

  /** Returns the cell beside a name in the first column. */
  public Cell beside(String sheet, String name) {
    return sheets.get(sheet).stream()
        .filter(row -> row.getCellText(0).strip().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(sheet + " has no row " + name))
        .getCell(1);
  }

  /** Returns the cells under a heading in the first row. */
  public List<Cell> column(String sheet, String heading) {
    List<Row> rows = sheets.get(sheet);
    int column = rows.get(0).stream().map(Cell::getText).toList().indexOf(heading);
    assertThat(column).as("%s has a column %s", sheet, heading).isNotNegative();
    return rows.stream().skip(1).map(row -> row.getOptionalCell(column).orElse(null)).toList();
  }

  /** Fails unless the cells are numbers. */
  public List<Double> numbers(String sheet, String heading) {
    return column(sheet, heading).stream().map(Cells::number).toList();
  }

  public static double number(Cell cell) {
    return cell.asNumber().doubleValue();
  }
}
