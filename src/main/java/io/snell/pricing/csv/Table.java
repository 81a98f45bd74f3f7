package io.snell.pricing.csv;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes one kind of answer as CSV in which a spreadsheet finds no formula. */
public final class Table<T> {
  /** Where a cell could start with a formula, whichever separator the spreadsheet assumes. */
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private final List<String> header;
  private final Function<T, Stream<List<?>>> rows;

  /** Cells that are null are left empty. */
  public Table(List<String> header, Function<T, Stream<List<?>>> rows) {
    this.header = header;
    this.rows = rows;
  }

  /** Writes the header and the rows. */
  public void write(T value, Appendable out) throws IOException {
    writeHeader(out);
    writeRows(value, out);
  }

  public void writeHeader(Appendable out) throws IOException {
    CSVFormat.RFC4180.printRecord(out, header.toArray());
  }

  /** Writes the rows of one value, and flushes them. */
  public void writeRows(T value, Appendable out) throws IOException {
    CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
    for (Iterator<List<?>> each = rows.apply(value).iterator(); each.hasNext(); ) {
      printer.printRecord(each.next().stream().map(Table::cell).toList());
    }
    printer.flush();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text).replaceAll("'");
    }
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }
}
