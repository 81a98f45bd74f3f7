package io.snell.request.input;

import io.snell.api.FaultJson;
import java.util.List;

/** A request that the user must change. Each front end reports it in its own way. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong with the request. */
  public enum Kind {
    /** Its text cannot be decoded or parsed. */
    UNREADABLE,
    /** It is too long to be read. */
    TOO_LARGE,
    /** An option that comes with it, outside its text, is wrong. */
    PARAMETER,
    /** It was read, and some of its fields have faults. */
    INVALID
  }

  private final Kind kind;
  private final transient List<FaultJson> faults;

  private Refusal(Kind kind, String detail, List<FaultJson> faults) {
    super(detail, null, false, false);
    this.kind = kind;
    this.faults = List.copyOf(faults);
  }

  /** A body over a limit of size, which no one field is to blame for. */
  public static Refusal tooLarge(String detail) {
    return new Refusal(Kind.TOO_LARGE, detail, List.of());
  }

  /** A wrong option, such as a query parameter. */
  public static Refusal parameter(String name, String detail) {
    FaultJson fault = FaultJson.builder().parameter(name).detail(detail).build();
    return new Refusal(Kind.PARAMETER, name + ": " + detail, List.of(fault));
  }

  /** A body with one fault. */
  public static Refusal field(String pointer, String detail) {
    return invalid(List.of(FaultJson.builder().pointer(pointer).detail(detail).build()));
  }

  /** A body that cannot be parsed from some field on. */
  public static Refusal unreadable(String pointer, String detail) {
    FaultJson fault = FaultJson.builder().pointer(pointer).detail(detail).build();
    return new Refusal(Kind.UNREADABLE, detail, List.of(fault));
  }

  static Refusal invalid(List<FaultJson> faults) {
    FaultJson first = faults.get(0);
    String where = "".equals(first.pointer()) ? "The body" : first.pointer();
    String others = faults.size() == 1 ? "" : " See errors for " + (faults.size() - 1) + " more.";
    return new Refusal(Kind.INVALID, where + ": " + first.detail() + others, faults);
  }

  public Kind kind() {
    return kind;
  }

  public List<FaultJson> faults() {
    return faults;
  }
}
