package io.snell.cli;

import io.snell.request.input.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.json.JsonMapper;

/** Finds a misspelt setting, which Spring ignores, so that a command would use another database. */
final class SettingNames {
  /** Snell's own, as docs/reference/operations.md lists them. Spring's are listed in its jars. */
  private static final List<String> OWN =
      Stream.of(
              "role",
              "api-keys",
              "allowed-hosts",
              "allow-unauthenticated",
              "retention",
              "limits",
              "worker",
              "ready-file",
              "data-dir",
              "database.port",
              "database.programs-dir")
          .map(name -> "snell." + name)
          .toList();

  /** Spring's lists lack the first, and a slip under the others cannot lead to another database. */
  private static final List<String> OF_SPRING =
      List.of("spring.application.json", "server", "logging", "management");

  private static final List<String> OF_THE_DATABASE =
      List.of("snell.data-dir", "spring.datasource.url", "spring.datasource.hikari.schema");

  private final List<ConfigurationPropertyName> known = new ArrayList<>();
  private final List<EnumerablePropertySource<?>> sources = new ArrayList<>();

  SettingNames(ConfigurableEnvironment settings) throws IOException {
    Stream.concat(OWN.stream(), OF_SPRING.stream()).forEach(name -> known.add(parse(name)));
    for (Resource list :
        new PathMatchingResourcePatternResolver()
            .getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
      JsonMapper.shared()
          .readTree(list.getContentAsByteArray())
          .path("properties")
          .forEach(property -> known.add(parse(property.required("name").asString())));
    }
    for (PropertySource<?> source : settings.getPropertySources()) {
      if (source instanceof EnumerablePropertySource<?> listed) {
        sources.add(listed);
      }
    }
  }

  /**
   * Says what is wrong with the first such setting. Every argument must be known. The environment
   * and the files hold much else, so there only what looks meant to name the database counts.
   */
  Optional<String> firstSlip() {
    for (EnumerablePropertySource<?> source : sources) {
      for (String name : source.getPropertyNames()) {
        Optional<String> meant = meant(name);
        if ((source instanceof CommandLinePropertySource || meant.isPresent())
            && !isKnown(name, source)
            && !isReferredTo(name)) {
          return Optional.of(
              "Unknown setting: '%s'. ".formatted(name)
                  + meant
                      .map("Did you mean %s?"::formatted)
                      .orElse("Write one as in --snell.data-dir=FOLDER."));
        }
      }
    }
    return Optional.empty();
  }

  /** Compares letters alone, since a variable has underscores for both dots and hyphens. */
  private static Optional<String> meant(String name) {
    String letters = letters(name);
    return OF_THE_DATABASE.stream()
        .filter(
            setting ->
                letters.matches("snelldata(dir|folder|path).*")
                    ? setting.startsWith("snell")
                    : letters.length() >= letters(setting).length() - 2
                        && Spelling.nearest(letters, List.of(letters(setting))).isPresent())
        .findFirst();
  }

  private static String letters(String name) {
    return name.replaceAll("[._-]", "").toLowerCase(Locale.ROOT);
  }

  private boolean isKnown(String name, PropertySource<?> source) {
    if (source instanceof SystemEnvironmentPropertySource) {
      return known.stream().anyMatch(setting -> letters(setting.toString()).equals(letters(name)));
    }
    ConfigurationPropertyName given = parse(name);
    return known.stream().anyMatch(setting -> setting.equals(given) || setting.isAncestorOf(given));
  }

  /** A name of the operator's own is in use if a value has it as a placeholder. */
  private boolean isReferredTo(String name) {
    return sources.stream()
        .flatMap(source -> Stream.of(source.getPropertyNames()).map(source::getProperty))
        .anyMatch(value -> String.valueOf(value).contains("${" + name));
  }

  private static ConfigurationPropertyName parse(String name) {
    return ConfigurationPropertyName.adapt(name, '.');
  }
}
