package io.snell.web.access;

import io.snell.job.JobSettings;
import io.snell.startup.CannotStart;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Refuses to create a web server that would offer the API to a network without keys. */
@Component
class LoopbackRule implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
  private final boolean mayListenAnywhere;
  private final String address;

  LoopbackRule(AccessSettings access, JobSettings jobs, Environment environment) {
    mayListenAnywhere =
        !access.apiKeys().isEmpty() || access.allowUnauthenticated() || !jobs.role().servesApi();
    address = environment.getProperty("server.address", "");
  }

  @Override
  public void customize(ConfigurableWebServerFactory factory) {
    if (!mayListenAnywhere && !isLoopback()) {
      throw new CannotStart(
          "Snell has no API keys, so it will not listen on "
              + (address.isBlank() ? "every address" : address)
              + ".",
          "Set SNELL_API_KEYS=name:secret. If something in front of Snell controls access, set SNELL_ALLOW_UNAUTHENTICATED=true.");
    }
  }

  private boolean isLoopback() {
    try {
      return !address.isBlank() && InetAddress.getByName(address).isLoopbackAddress();
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
