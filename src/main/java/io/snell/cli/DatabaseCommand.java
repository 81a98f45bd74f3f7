package io.snell.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.support.SpringApplicationJsonEnvironmentPostProcessor;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** A command that finds the database as the server would, from the same settings. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class DatabaseCommand implements Callable<Integer> {
  static final String HELP =
      "%nIt finds the database as the server does: in ./data, or by a setting such as%n"
          + "  --snell.data-dir=FOLDER%n  --spring.datasource.url=URL%n"
          + "Settings may also come from the environment or application.yml.";

  @ParentCommand SnellCommand snell;
  @Spec CommandSpec command;
  @Unmatched List<String> arguments = new ArrayList<>();

  /** Also keeps the libraries' logs to their warnings. */
  Environment settings() throws IOException {
    for (String argument : arguments) {
      if (!argument.matches("(?s)--\\w+\\.[^=]+=.*")) {
        throw new ParameterException(
            command.commandLine(),
            "Unknown argument: '%s'. Write a setting as in --snell.data-dir=FOLDER."
                .formatted(Terminal.printable(argument.replaceFirst("(?s)=.*", ""))));
      }
    }
    LoggingSystem.get(getClass().getClassLoader()).setLogLevel(null, LogLevel.WARN);
    StandardEnvironment settings = new StandardEnvironment();
    settings
        .getPropertySources()
        .addFirst(new SimpleCommandLinePropertySource(arguments.toArray(String[]::new)));
    new SpringApplicationJsonEnvironmentPostProcessor()
        .postProcessEnvironment(settings, new SpringApplication());
    ConfigurationPropertySources.attach(settings);
    ConfigDataEnvironmentPostProcessor.applyTo(settings);
    Optional<String> slip = new SettingNames(settings).firstSlip();
    if (slip.isPresent()) {
      throw new ParameterException(command.commandLine(), Terminal.printable(slip.get()));
    }
    return settings;
  }
}
