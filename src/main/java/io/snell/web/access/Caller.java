package io.snell.web.access;

import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** The identity behind the current request. */
public final class Caller {
  /** The owner of all jobs on a service without keys. */
  public static final String LOCAL = "local";

  private Caller() {}

  /** Returns the name of the caller's key, or {@link #LOCAL}. Call it on the request's thread. */
  public static String name() {
    Authentication caller = SecurityContextHolder.getContext().getAuthentication();
    if (caller == null) {
      throw new IllegalStateException("The request has no caller");
    }
    return caller.getName();
  }
}
