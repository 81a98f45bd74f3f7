package io.snell.web;

import io.snell.job.JobSettings;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Ends a start with the address to open. */
@Component
class ReadyMessage implements ApplicationListener<ApplicationReadyEvent> {
  private static final Logger LOG = LoggerFactory.getLogger(ReadyMessage.class);

  private final JobSettings jobs;

  ReadyMessage(JobSettings jobs) {
    this.jobs = jobs;
  }

  @Override
  public void onApplicationEvent(ApplicationReadyEvent event) {
    Environment settings = event.getApplicationContext().getEnvironment();
    if (!settings.containsProperty("local.server.port")) {
      return;
    }
    ServerProperties server = event.getApplicationContext().getBean(ServerProperties.class);
    String url =
        "%s://%s:%s%s/"
            .formatted(
                Ssl.isEnabled(server.getSsl()) ? "https" : "http",
                host(server.getAddress()),
                settings.getProperty("local.server.port"),
                Objects.toString(server.getServlet().getContextPath(), ""));
    if (jobs.role().servesApi()) {
      LOG.info("Snell is ready at {}", url);
    } else {
      LOG.info("Snell is ready to price, and answers probes at {}actuator/health", url);
    }
  }

  private static String host(@Nullable InetAddress address) {
    if (address == null
        || address.isAnyLocalAddress()
        || address.getHostAddress().equals("127.0.0.1")) {
      return "localhost";
    }
    return address instanceof Inet6Address
        ? "[" + address.getHostAddress() + "]"
        : address.getHostAddress();
  }
}
