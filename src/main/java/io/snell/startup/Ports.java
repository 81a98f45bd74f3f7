package io.snell.startup;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds out whether a server could listen, before time is spent on starting it. */
public final class Ports {
  private Ports() {}

  /**
   * Returns the port if it is free, or any free one for 0.
   *
   * @param address null for every address
   */
  public static OptionalInt free(@Nullable InetAddress address, int port) throws IOException {
    try (ServerSocket trial = new ServerSocket(port, 1, address)) {
      return OptionalInt.of(trial.getLocalPort());
    } catch (BindException e) {
      return OptionalInt.empty();
    }
  }

  /** Returns 127.0.0.1, even where Java prefers IPv6. */
  public static InetAddress loopback() throws IOException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }
}
