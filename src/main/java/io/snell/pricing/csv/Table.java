package io.snell.pricing.csv;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * One kind of answer as rows of cells. It writes them as CSV in which a spreadsheet finds no
 * formula.
 */
public final class Table<T> {
  /** Where a cell could start with a formula, whichever separator the spreadsheet assumes. */
  private static final String FORMULA =
      "(?<=^|[%s\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])";

  /** A form of CSV. */
  private enum Dialect {
    PLAIN(',', ";"),
    EUROPEAN(';', ";,");

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable, though it does not say so.
    private final CSVFormat format;

    private final Pattern formula;

    Dialect(char separator, String otherSeparators) {
      format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
      formula = Pattern.compile(FORMULA.formatted(otherSeparators));
    }
  }

  /** A heading, and the way from a row to its cell. */
  public record Column<R>(String name, Function<R, @Nullable Object> cell) {}

  private final List<String> header;
  private final Function<T, Stream<List<?>>> rows;
  private final Dialect dialect;

  /** Cells that are null are left empty. */
  public Table(List<String> header, Function<T, Stream<List<?>>> rows) {
    this(header, rows, Dialect.PLAIN);
  }

  private Table(List<String> header, Function<T, Stream<List<?>>> rows, Dialect dialect) {
    this.header = header;
    this.rows = rows;
    this.dialect = dialect;
  }

  public static <T, R> Table<T> of(Function<T, List<R>> rows, List<Column<R>> columns) {
    return new Table<>(
        columns.stream().map(Column::name).toList(),
        value ->
            rows.apply(value).stream()
                .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList()));
  }

  /**
   * Returns the table with semicolons, decimal commas and a byte order mark, if they are wanted.
   */
  public Table<T> european(boolean wanted) {
    return new Table<>(header, rows, wanted ? Dialect.EUROPEAN : Dialect.PLAIN);
  }

  public List<String> header() {
    return header;
  }

  public Stream<List<?>> rows(T value) {
    return rows.apply(value);
  }

  /** Returns whether the texts under a heading are days or local times. */
  public static boolean holdsDates(String heading) {
    return heading.equals("date") || heading.equals("dateTime");
  }

  /** Writes the header and the rows. */
  public void write(T value, Appendable out) throws IOException {
    writeHeader(out);
    writeRows(value, out);
  }

  public void writeHeader(Appendable out) throws IOException {
    if (dialect == Dialect.EUROPEAN) {
      out.append('\uFEFF'); // Without it, Excel does not read UTF-8.
    }
    dialect.format.printRecord(out, header.toArray());
  }

  /** Writes the rows of one value, and flushes them. */
  public void writeRows(T value, Appendable out) throws IOException {
    CSVPrinter printer = new CSVPrinter(out, dialect.format);
    for (Iterator<List<?>> each = rows(value).iterator(); each.hasNext(); ) {
      List<?> row = each.next();
      printer.printRecord(
          IntStream.range(0, row.size()).mapToObj(i -> cell(header.get(i), row.get(i))).toList());
    }
    printer.flush();
  }

  private String cell(String heading, @Nullable Object value) {
    boolean european = dialect == Dialect.EUROPEAN;
    if (value instanceof String text) {
      // Excel takes a time with a T for text.
      return european && holdsDates(heading)
          ? text.replace('T', ' ')
          : dialect.formula.matcher(text).replaceAll("'");
    } else if (value instanceof Double number) {
      String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      return european ? digits.replace('.', ',') : digits;
    }
    return Objects.toString(value, "");
  }
}
