package io.snell.engine;

/** Unwinds a stage of the work when the answer is nearly due. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutOfTime() {
    super("The time for this pricing has run out", null, false, false);
  }
}
