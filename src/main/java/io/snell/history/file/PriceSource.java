package io.snell.history.file;

import io.snell.api.SkippedRowsJson;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a history came from: it names rows in messages, and counts those that are skipped. */
final class PriceSource {
  /** The pointer to a list of points, whose rows are numbered from 0 and not by line. */
  static final String POINTS = "/history";

  private record Skipped(int rows, int first) {}

  private final String pointer;
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Starts on the history at a pointer into the body. */
  PriceSource(String pointer) {
    this.pointer = pointer;
  }

  static String quote(String cell) {
    return '"' + Faults.brief(cell) + '"';
  }

  String place(int row) {
    return pointer.equals(POINTS) ? POINTS + "/" + row : "line " + row;
  }

  /** Returns the refusal of the history as a whole. */
  Refusal refusal(String detail) {
    return Refusal.field(pointer, detail);
  }

  /** Returns the refusal of one row. */
  Refusal refusal(int row, String detail) {
    return pointer.equals(POINTS)
        ? Refusal.field(place(row), detail)
        : Refusal.field(pointer, "Line " + row + ": " + detail);
  }

  void skip(int row, String reason) {
    skipped.merge(
        reason, new Skipped(1, row), (a, b) -> new Skipped(a.rows + 1, Math.min(a.first, row)));
  }

  void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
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
