package io.snell.engine;

/** The engine's view of whoever waits for it. Called often, and from several threads. */
public interface Monitor {

  /** Never cancels and never runs out of time. */
  Monitor PATIENT = new Monitor() {};

  /** Receives the share of the work that is done, from 0 to 1, and the name of the phase. */
  default void progress(double fraction, String phase) {}

  /** Returns whether the work should be abandoned. */
  default boolean cancelled() {
    return false;
  }

  /** Returns the seconds until an answer is due, negative once it is late. */
  default double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }
}
