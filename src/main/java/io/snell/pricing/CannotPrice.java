package io.snell.pricing;

/**
 * The engine turned down a request that had passed its checks. Another try would end the same way.
 * The user reads the message.
 */
public final class CannotPrice extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotPrice(String message) {
    super(message);
  }

  CannotPrice(String message, Throwable cause) {
    super(message, cause);
  }
}
