package io.snell;

import io.snell.cli.SnellCommand;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;

/** Runs a command, or else one node of Snell: the API, the workers or both. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class SnellApplication {

  public static void main(String[] args) {
    if (SnellCommand.isCalledFor(args)) {
      System.exit(SnellCommand.run(args));
    }
    SpringApplication.run(SnellApplication.class, args);
  }

  @Bean
  Clock clock() {
    // PostgreSQL keeps microseconds, and a time must read back as it was first reported.
    return Clock.tick(Clock.systemUTC(), Duration.of(1, ChronoUnit.MICROS));
  }
}
