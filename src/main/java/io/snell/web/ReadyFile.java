package io.snell.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Keeps {@code snell.ready-file} fresh while the readiness probe would pass. A container can check
 * that without knowing the port, the context path or the certificates.
 */
@Component
@ConditionalOnExpression("!environment.getProperty('snell.ready-file', '').isBlank()")
class ReadyFile implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ReadyFile.class);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("ready-file-"));
  private final ObjectProvider<HealthEndpoint> health;
  private final Path file;

  ReadyFile(ObjectProvider<HealthEndpoint> health, @Value("${snell.ready-file}") String file) {
    this.health = health;
    this.file = Path.of(file);
  }

  @EventListener(ApplicationReadyEvent.class)
  void start() {
    var unused = timer.scheduleWithFixedDelay(this::refresh, 1, 2, TimeUnit.SECONDS);
  }

  private synchronized void refresh() {
    try {
      HealthDescriptor readiness = health.getObject().healthForPath("readiness");
      if (!timer.isShutdown() && readiness != null && readiness.getStatus().equals(Status.UP)) {
        Files.writeString(file, "ready\n");
      } else {
        Files.deleteIfExists(file);
      }
    } catch (IOException | RuntimeException e) {
      LOG.warn("Could not keep snell.ready-file up to date: {}", e.toString());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    timer.shutdown();
    Files.deleteIfExists(file);
  }
}
