package io.snell.web.input;

import io.snell.api.FaultJson;
import java.util.List;
import org.springframework.http.HttpStatus;

/** A request that the user must change. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final transient List<FaultJson> faults;

  private Refusal(HttpStatus status, String detail, List<FaultJson> faults) {
    super(detail, null, false, false);
    this.status = status;
    this.faults = List.copyOf(faults);
  }

  /** A refusal that no one field is to blame for. */
  public static Refusal of(HttpStatus status, String detail) {
    return new Refusal(status, detail, List.of());
  }

  /** A wrong query parameter or header. */
  public static Refusal parameter(String name, String detail) {
    FaultJson fault = FaultJson.builder().parameter(name).detail(detail).build();
    return new Refusal(HttpStatus.BAD_REQUEST, name + ": " + detail, List.of(fault));
  }

  /** A body with one fault. */
  public static Refusal field(String pointer, String detail) {
    return invalid(List.of(FaultJson.builder().pointer(pointer).detail(detail).build()));
  }

  /** A body that is not JSON from some field on. */
  static Refusal unreadable(String pointer, String detail) {
    FaultJson fault = FaultJson.builder().pointer(pointer).detail(detail).build();
    return new Refusal(HttpStatus.BAD_REQUEST, detail, List.of(fault));
  }

  static Refusal invalid(List<FaultJson> faults) {
    FaultJson first = faults.get(0);
    String where = "".equals(first.pointer()) ? "The body" : first.pointer();
    String others = faults.size() == 1 ? "" : " See errors for " + (faults.size() - 1) + " more.";
    return new Refusal(
        HttpStatus.UNPROCESSABLE_CONTENT, where + ": " + first.detail() + others, faults);
  }

  public HttpStatus status() {
    return status;
  }

  public List<FaultJson> faults() {
    return faults;
  }
}
