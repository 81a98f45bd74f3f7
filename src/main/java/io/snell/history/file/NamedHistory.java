package io.snell.history.file;

import io.snell.api.FaultJson;
import io.snell.request.input.Refusal;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One of several prices, with times of its own.
 *
 * @param name what the model calls it
 * @param options those of the calibration, with this price's scale
 */
public record NamedHistory(String name, History history, Options options) {
  /** Does some work on one price. If that is refused, the refusal starts with the price's name. */
  public static <T> T naming(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      FaultJson fault = refusal.faults().get(0);
      String detail = name + ": " + fault.detail();
      throw fault.parameter() == null
          ? Refusal.field(Objects.toString(fault.pointer(), ""), detail)
          : Refusal.parameter(fault.parameter(), detail);
    }
  }
}
