package io.snell.startup;

import java.io.IOException;
import java.net.InetAddress;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/**
 * Tries the web server's port first. Spring Boot would try it last, when the database has been
 * started and jobs have been taken. Registered in {@code META-INF/spring.factories}.
 */
final class PortCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    Environment settings = context.getEnvironment();
    String host = settings.getProperty("server.address", "");
    String port = settings.getProperty("server.port", "8080").strip();
    // Other values mean any port or none, or are faults that Spring Boot reports.
    if (port.matches("[1-9]\\d{0,4}")
        && Integer.parseInt(port) <= 0xFFFF
        && !settings.getProperty("spring.main.web-application-type", "").equalsIgnoreCase("none")) {
      check(host, Integer.parseInt(port));
    }
  }

  private static void check(String host, int port) {
    try {
      InetAddress address = host.isBlank() ? null : InetAddress.getByName(host);
      if (Ports.free(address, 0).isEmpty()) {
        throw new IOException("it is not an address of this machine");
      }
      if (Ports.free(address, port).isEmpty()) {
        throw new CannotStart(
            "Port %d is in use%s.".formatted(port, port < 1024 ? ", or needs privileges" : ""),
            "Stop the program that has it, or choose another port, as in SERVER_PORT=%d."
                .formatted(port == 8081 ? 8082 : 8081));
      }
    } catch (IOException e) {
      throw new CannotStart(
          "Snell cannot listen on %s (%s).".formatted(host, e.getMessage()),
          "Set SERVER_ADDRESS to an address of this machine, or leave it out.",
          e);
    }
  }
}
