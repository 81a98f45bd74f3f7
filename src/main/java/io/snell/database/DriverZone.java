package io.snell.database;

import java.time.ZoneOffset;
import java.util.TimeZone;

/**
 * The JDBC driver always sends the name of the JVM's time zone as it connects, and a server that
 * does not know the name refuses the connection. Many servers lack old names such as {@code
 * Asia/Calcutta}, which Java still reports. Snell itself works in UTC, so the JVM may as well.
 */
public final class DriverZone {
  private DriverZone() {}

  /** Call this before the first connection. A log that is already open keeps its local times. */
  public static void useUtc() {
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
  }
}
