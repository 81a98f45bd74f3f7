package io.snell.testing;

import io.snell.SnellApplication;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The real application in this JVM, on a free port. Settings are written {@code name=value}. */
public final class Snell implements AutoCloseable {
  private static Snell shared;

  private final TestDatabase database;
  private final Class<?>[] sources;
  private final List<String> settings;
  private ConfigurableApplicationContext context;

  private Snell(TestDatabase database, Class<?>[] sources, String... settings) {
    this.database = database;
    this.sources = sources;
    this.settings = List.of(settings);
    launch();
  }

  /** Returns the one with default settings that tests share. Do not close or restart it. */
  public static synchronized Snell shared() {
    if (shared == null) {
      shared = start();
    }
    return shared;
  }

  /** Starts another, on a new database. */
  public static Snell start(String... settings) {
    return start(TestDatabase.create(), settings);
  }

  public static Snell start(TestDatabase database, String... settings) {
    return new Snell(database, new Class<?>[] {SnellApplication.class}, settings);
  }

  /** Starts another with one more bean. */
  public static Snell startWith(Class<?> bean, TestDatabase database, String... settings) {
    return new Snell(database, new Class<?>[] {SnellApplication.class, bean}, settings);
  }

  /** Starts another node on this one's database. */
  public Snell sibling(String... ownSettings) {
    return new Snell(database, sources, ownSettings);
  }

  /** Stops it and starts it again on the same database, and on a new port. */
  public void restart() {
    close();
    launch();
  }

  /** Returns the base, such as {@code http://127.0.0.1:1234}. */
  public String url() {
    return "http://127.0.0.1:" + port();
  }

  public int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public TestDatabase database() {
    return database;
  }

  private void launch() {
    List<String> all = new ArrayList<>(List.of("server.port=0", "logging.level.root=warn"));
    all.addAll(database.settings());
    all.addAll(settings);
    context = SpringApplication.run(sources, arguments(all).toArray(String[]::new));
  }

  /** Returns command-line arguments in which the last value of each setting stands. */
  static List<String> arguments(List<String> settings) {
    Map<String, String> byName = new LinkedHashMap<>();
    settings.forEach(
        setting -> byName.put(setting.substring(0, setting.indexOf('=')), "--" + setting));
    return List.copyOf(byName.values());
  }

  @Override
  public void close() {
    context.close();
  }
}
