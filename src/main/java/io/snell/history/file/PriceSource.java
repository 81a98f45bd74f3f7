package io.snell.history.file;

import io.snell.api.SkippedRowsJson;
import io.snell.request.dated.Doubt;
import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Findings;
import io.snell.request.input.Refusal;
import io.snell.request.table.Cell;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Follows the reading of a history. It takes the likely choice where there is one, gathers the
 * options that are needed where there is none, and counts the rows that are skipped.
 */
final class PriceSource implements Findings {
  private record Skipped(int rows, int first) {}

  private final String pointer;

  /** Whether the rows are a list's points, which are numbered from 0, and not lines. */
  private final boolean isList;

  private final Options options;
  private final Map<String, String> needed = new LinkedHashMap<>();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private PriceSource(String pointer, boolean isList, Options options) {
    this.pointer = pointer;
    this.isList = isList;
    this.options = options;
  }

  /** Starts on the file at a pointer into the body. */
  static PriceSource ofFile(String pointer, Options options) {
    return new PriceSource(pointer, false, options);
  }

  static PriceSource ofPoints(Options options) {
    return new PriceSource(options.pointer("history"), true, options);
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
    if (likely == null) {
      unmet(option, why(doubt));
      return Optional.empty();
    } else if (!likely.note().isEmpty()) {
      // No option sets the day that a spreadsheet counts from.
      boolean isCount = doubt.choices().get(likely.choice()).id().equals("1900");
      note(likely.note(), isCount ? "" : option);
    }
    return Optional.of(likely.choice());
  }

  private static String why(Doubt doubt) {
    return switch (doubt.topic()) {
      case DATE_COLUMN, VALUE_COLUMN ->
          "Is needed, to say which column has the prices. Give a heading, its start, or its column's number: %s."
              .formatted(listed(doubt, choice -> '"' + choice.name() + '"', ", "));
      case SERIES ->
          "Is needed, because the rows hold several series. Give one of: %s."
              .formatted(listed(doubt, Choice::name, ", "));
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
  Refusal needs() {
    String first = needed.keySet().iterator().next();
    return options.refusal(
        first,
        needed.entrySet().stream()
            .map(
                need -> (need.getKey().equals(first) ? "" : need.getKey() + ": ") + need.getValue())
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
    String whole = option.isEmpty() ? note : note + " If that is wrong, set " + option + ".";
    if (!notes.contains(whole)) {
      notes.add(whole);
    }
  }

  String place(int row) {
    return isList ? pointer + "/" + row : "line " + row;
  }

  /** Returns the refusal of the history as a whole. */
  Refusal refusal(String detail) {
    return Refusal.field(pointer, detail);
  }

  /** Returns the refusal of one row. */
  Refusal refusal(int row, String detail) {
    return isList
        ? Refusal.field(place(row), detail)
        : Refusal.field(pointer, "Line " + row + ": " + detail);
  }

  List<SkippedRowsJson> skipped() {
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

  List<String> notes() {
    return notes;
  }
}
