package io.snell.history.file;

import io.snell.request.dated.DatedRows;
import io.snell.request.dated.DatedTable;
import io.snell.request.input.Refusal;
import io.snell.request.table.Table;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a history from a price file, or throws a {@link Refusal}. */
public final class PriceFile {
  private PriceFile() {}

  /**
   * Reads a file, which is text or a workbook.
   *
   * @param declared the encoding that the sender named, if any
   */
  public static History read(byte[] file, @Nullable Charset declared, Options options) {
    Table table = Table.of(file, declared, options.sheet());
    PriceSource source = PriceSource.ofFile("", "", options);
    source.requireOneSheet(table);
    return read(table, options, source);
  }

  /**
   * Reads a file's text.
   *
   * @param pointer where the text is in the body
   */
  public static History read(String text, String pointer, Options options) {
    return read(Table.of(text, pointer), options, PriceSource.ofFile(pointer, "", options));
  }

  /** Reads each of the columns that the options name as a history of its own. */
  public static List<NamedHistory> readEach(Table table, String pointer, Options options) {
    PriceSource source = PriceSource.ofFile(pointer, "", options);
    source.requireOneSheet(table);
    return Series.ofEach(rows(table, options, source), options, source);
  }

  private static History read(Table table, Options options, PriceSource source) {
    Series.requireColumns(options.wishes().columns().size(), options);
    return Series.of(rows(table, options, source), options, source);
  }

  private static DatedRows rows(Table table, Options options, PriceSource source) {
    return DatedTable.read(table, options.wishes(), source).orElseThrow(source::needs);
  }
}
