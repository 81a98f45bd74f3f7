package io.snell.cli;

import io.snell.api.FaultJson;
import io.snell.request.input.Refusal;
import java.util.List;

/** Writes a refusal for a reader at a terminal. */
final class FaultLines {
  private FaultLines() {}

  /** Returns a line for each fault, led by its pointer or its parameter if it has one. */
  static List<String> of(Refusal refusal) {
    return refusal.faults().isEmpty()
        ? List.of(String.valueOf(refusal.getMessage()))
        : refusal.faults().stream().map(FaultLines::line).toList();
  }

  private static String line(FaultJson fault) {
    String place = fault.pointer() == null ? fault.parameter() : fault.pointer();
    return place == null || place.isEmpty() ? fault.detail() : place + ": " + fault.detail();
  }
}
