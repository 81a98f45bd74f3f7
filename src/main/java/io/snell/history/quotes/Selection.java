package io.snell.history.quotes;

import io.snell.api.CalibrationRequestJson;
import io.snell.history.file.Options;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which columns and rows of a file of curves to read, and the options that say so.
 *
 * @param where each as Heading=Value
 */
public record Selection(
    @Nullable String column,
    String columnOption,
    List<String> where,
    String whereOption,
    @Nullable String dateColumn) {

  /**
   * Reads the options.
   *
   * @param own has the options that are only for curves
   * @param alone whether there is no spot history, whose options the curves may then use
   */
  public static Selection of(CalibrationRequestJson own, Options options, boolean alone) {
    List<String> ownWhere = Objects.requireNonNullElse(own.curvesWhere(), List.of());
    if (!alone) {
      return new Selection(own.curvesColumn(), "curvesColumn", ownWhere, "curvesWhere", null);
    }
    CalibrationRequestJson given = options.given();
    List<String> columns = Objects.requireNonNullElse(given.column(), List.of());
    List<String> where = Objects.requireNonNullElse(given.where(), List.of());
    if (columns.size() + (own.curvesColumn() == null ? 0 : 1) > 1) {
      throw options.refusal("column", "Curves have one price. Give one column or curvesColumn.");
    } else if (!where.isEmpty() && !ownWhere.isEmpty()) {
      throw options.refusal("where", "Give either where or curvesWhere, not both.");
    }
    return new Selection(
        columns.isEmpty() ? own.curvesColumn() : columns.get(0),
        own.curvesColumn() == null ? "column" : "curvesColumn",
        ownWhere.isEmpty() ? where : ownWhere,
        ownWhere.isEmpty() ? "where" : "curvesWhere",
        given.dateColumn());
  }

  /** Throws a {@link Refusal} if anything is selected, since a list has no columns. */
  public void requireNone(Options options) {
    if (column != null || !where.isEmpty()) {
      throw options.refusal(
          column != null ? columnOption : whereOption,
          "Is for a file. A list of curves has no columns to choose by.");
    }
  }

  /** A row must match every heading that is named, with any of that heading's values. */
  Predicate<TextRow> rows(Columns columns, Options options) {
    Map<Integer, Set<String>> wanted = new HashMap<>();
    for (String condition : where) {
      String[] parts = condition.split("=", 2);
      if (parts.length < 2) {
        throw options.refusal(
            whereOption, "Must be Heading=Value, but is " + Cell.quote(condition) + ".");
      }
      int index = columns.named(parts[0], detail -> options.refusal(whereOption, detail));
      wanted.computeIfAbsent(index, key -> new HashSet<>()).add(Columns.fold(parts[1]));
    }
    return row ->
        wanted.entrySet().stream()
            .allMatch(
                values -> values.getValue().contains(Columns.fold(row.cell(values.getKey()))));
  }
}
