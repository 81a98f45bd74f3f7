package io.snell.engine.adaptive;

/** Unwinds a stage of the work when the answer is nearly due. */
final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfTime() {
    super("The time for this pricing has run out", null, false, false);
  }
}
