package io.snell.history.file;

import io.snell.api.DateOrderJson;
import io.snell.api.DecimalMarkJson;
import io.snell.api.SkippedRowsJson;
import io.snell.request.dated.ContractTable;
import io.snell.request.dated.DateCells;
import io.snell.request.dated.Doubt;
import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Findings;
import io.snell.request.dated.NumberCells;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.table.Table;
import io.snell.request.text.DateOrder;
import io.snell.request.text.DecimalMark;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Follows the reading of a history, of curves or of expiries. It takes the likely choice where
 * there is one, gathers the options that are needed where there is none, and counts the rows that
 * are skipped.
 */
public final class PriceSource implements Findings {
  private record Skipped(int rows, int first) {}

  private final String pointer;

  /** What messages call the file, such as "the curves"; empty for a spot history. */
  private final String name;

  /** Says where a row is: by its line, or by a pointer if it is one of a list's points. */
  private final IntFunction<String> places;

  private final Options options;
  private final Map<String, String> needed = new LinkedHashMap<>();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private PriceSource(String pointer, String name, IntFunction<String> places, Options options) {
    this.pointer = pointer;
    this.name = name;
    this.places = places;
    this.options = options;
  }

  /** Starts on the file at a pointer into the body. */
  public static PriceSource ofFile(String pointer, String name, Options options) {
    return new PriceSource(pointer, name, line -> "line " + line, options);
  }

  /** Starts on a list, given each point's pointer from there. */
  public static PriceSource ofList(String pointer, IntFunction<String> points, Options options) {
    return new PriceSource(pointer, "", row -> pointer + points.apply(row), options);
  }

  /** Goes on from here for one of several columns, which skips rows and has notes of its own. */
  PriceSource forColumn() {
    PriceSource own = new PriceSource(pointer, name, places, options);
    own.skipped.putAll(skipped);
    own.notes.addAll(notes);
    return own;
  }

  /** Asks which of several sheets to read. No option names that of a file beside the history. */
  public void requireOneSheet(Table table) {
    List<String> sheets = table.sheets().stream().map(Cell::quote).toList();
    if (sheets.size() > 1 && options.isShared()) {
      note("Of several sheets with prices, only " + sheets.get(0) + " was read.", "");
    } else if (sheets.size() > 1) {
      unmet(
          "sheet",
          "Is needed, because several sheets may have the prices. Give one of: %s."
              .formatted(String.join(", ", sheets)));
    }
  }

  /**
   * Opens a table of contracts, or throws a {@link Refusal}.
   *
   * @param form says what the table should look like
   */
  public ContractTable contracts(Table table, String form) {
    if (table.sample().stream().allMatch(row -> row.cells().size() < 2 || row.dateColumn() < 0)) {
      throw refusal(form);
    }
    return ContractTable.of(table, options.wishes(), this).orElseThrow(this::needs);
  }

  @Override
  public Optional<Integer> choose(Doubt doubt) {
    String option =
        switch (doubt.topic()) {
          case DATE_COLUMN -> "dateColumn";
          case VALUE_COLUMN -> "column";
          case SERIES -> "where";
          case DATES -> "dateOrder";
          case NUMBERS -> "decimalMark";
          case ZONE -> "timeZone";
        };
    Likely likely = doubt.likely();
    Optional<Integer> given = given(doubt);
    if (given.isPresent()) {
      return given;
    } else if (likely == null) {
      unmet(option, why(doubt));
      return Optional.empty();
    } else if (!likely.note().isEmpty()) {
      // No option sets the day that a spreadsheet counts from.
      boolean isCount = doubt.choices().get(likely.choice()).id().equals("1900");
      note(likely.note(), isCount ? "" : option);
    }
    return Optional.of(likely.choice());
  }

  /** Returns the choice that dateOrder or decimalMark makes, if it is among the doubt's. */
  private Optional<Integer> given(Doubt doubt) {
    DateOrderJson order = options.given().dateOrder();
    DecimalMarkJson mark = options.given().decimalMark();
    List<String> ids =
        List.of(
            order == null ? "" : DateCells.id(DateOrder.valueOf(order.name())),
            mark == null ? "" : NumberCells.id(DecimalMark.valueOf(mark.name())));
    return IntStream.range(0, doubt.choices().size())
        .filter(choice -> ids.contains(doubt.choices().get(choice).id()))
        .boxed()
        .findFirst();
  }

  private static String why(Doubt doubt) {
    return switch (doubt.topic()) {
      case DATE_COLUMN, VALUE_COLUMN ->
          "Is needed, to say which column has the prices. Give a heading, its start, or its column's number: %s."
              .formatted(listed(doubt, choice -> '"' + choice.name() + '"', ", "));
      case SERIES ->
          "Is needed, because the rows hold several series, as %s shows. Give one of: %s."
              .formatted(doubt.subject(), listed(doubt, Choice::name, ", "));
      case DATES ->
          "Is needed, because %s could be %s. Give dayFirst, monthFirst or yearFirst."
              .formatted(doubt.subject(), listed(doubt, Choice::example, " or "));
      case NUMBERS ->
          "Is needed, because %s could have decimals or thousands. Give point or comma."
              .formatted(doubt.subject());
      case ZONE ->
          "Must be a zone whose clocks go back when the file's do, because %s. Give one such as: %s."
              .formatted(doubt.subject(), listed(doubt, choice -> '"' + choice.name() + '"', ", "));
    };
  }

  private static String listed(Doubt doubt, Function<Choice, String> words, String between) {
    return doubt.choices().stream()
        .limit(Doubt.MOST_LISTED)
        .map(words)
        .distinct()
        .collect(Collectors.joining(between));
  }

  @Override
  public void unmet(String option, String detail) {
    needed.putIfAbsent(option, detail.replaceAll("\\R", " "));
  }

  @Override
  public boolean isOpen() {
    return !needed.isEmpty();
  }

  /** Returns the refusal of the first option that is needed, with a line for each further one. */
  public Refusal needs() {
    String first = needed.keySet().iterator().next();
    return options.refusal(
        first,
        needed.entrySet().stream()
            .map(
                need ->
                    (need.getKey().equals(first) ? "" : options.name(need.getKey()) + ": ")
                        + need.getValue())
            .collect(Collectors.joining("\n")));
  }

  @Override
  public void fault(String fault) {
    if (!isOpen()) {
      throw refusal(fault);
    }
  }

  @Override
  public void fault(Cell cell, String cause, String remedy) {
    if (!isOpen()) {
      String sentence = Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ". " + remedy;
      throw refusal(cell.line(), sentence.strip());
    }
  }

  /** A file's titles are expected, and so are not reported. */
  @Override
  public void title(TextRow row) {}

  @Override
  public void skip(int row, String reason) {
    skipped.merge(
        reason, new Skipped(1, row), (a, b) -> new Skipped(a.rows + 1, Math.min(a.first, row)));
  }

  @Override
  public void note(String note, String option) {
    String whole =
        (name.isEmpty() ? "" : "In " + name + ": ")
            + note
            + (option.isEmpty() ? "" : " If that is wrong, set " + options.name(option) + ".");
    if (!notes.contains(whole)) {
      notes.add(whole);
    }
  }

  public String pointer() {
    return pointer;
  }

  String place(int row) {
    return places.apply(row);
  }

  /** Returns the refusal of the history as a whole. */
  public Refusal refusal(String detail) {
    return Refusal.field(pointer, detail);
  }

  /** Returns the refusal of one row. */
  public Refusal refusal(int row, String detail) {
    String place = place(row);
    if (place.startsWith("/")) {
      return Refusal.field(place, detail);
    }
    return refusal(
        (name.isEmpty() ? "Line " + row : "At " + place + " of " + name) + ": " + detail);
  }

  public List<SkippedRowsJson> skipped() {
    return skipped.entrySet().stream()
        .map(
            entry ->
                SkippedRowsJson.builder()
                    .reason(entry.getKey())
                    .rows(entry.getValue().rows)
                    .first(place(entry.getValue().first))
                    .build())
        .toList();
  }

  public List<String> notes() {
    return notes;
  }
}
