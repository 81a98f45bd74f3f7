package io.snell.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.snell.SnellApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The real application as a process of its own, to be killed, paused and stopped. */
public final class SnellProcess implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Process process;
  private final Path log;

  private SnellProcess(Path folder, List<String> launcher, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(launcher);
    command.addAll(arguments);
    try {
      log =
          Files.createTempFile(Files.createDirectories(Path.of("target", "nodes")), "node", ".log");
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /** Launches a main class from the tests' class path, tuned to start quickly. Does not wait. */
  public static SnellProcess launch(Class<?> main, List<String> settings) {
    return new SnellProcess(Path.of("."), quickJava(main), serving(settings));
  }

  /** Launches a command of the command line in the same way. */
  public static SnellProcess command(String... arguments) {
    return new SnellProcess(
        Path.of("."),
        quickJava(SnellApplication.class),
        Stream.concat(Stream.of(arguments), serving(List.of()).stream()).toList());
  }

  private static List<String> quickJava(Class<?> main) {
    return List.of(
        "-Xmx512m",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:+UnlockDiagnosticVMOptions",
        "-XX:-BytecodeVerificationRemote",
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }

  private static List<String> serving(List<String> settings) {
    List<String> all =
        new ArrayList<>(
            List.of("server.port=0", "snell.database.programs-dir=" + TestDatabase.PROGRAMS));
    all.addAll(settings);
    return Snell.arguments(all);
  }

  /** Launches the packaged jar in a folder, as an operator would. Does not wait. */
  public static SnellProcess launchJar(Path folder, List<String> settings) {
    Path jar = Path.of("target", "snell.jar").toAbsolutePath();
    return new SnellProcess(folder, List.of("-Xmx1g", "-jar", jar.toString()), serving(settings));
  }

  /** Starts the application on a database and waits until it serves. */
  public static SnellProcess start(TestDatabase database, String... settings) {
    return launch(
            SnellApplication.class,
            Stream.concat(database.settings().stream(), Stream.of(settings)).toList())
        .ready();
  }

  public SnellProcess ready() {
    return awaitLog("Snell is ready");
  }

  /** Waits for some text in the log, and fails as soon as the process ends without it. */
  public SnellProcess awaitLog(String text) {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || log().contains(text));
    assertThat(log()).contains(text);
    return this;
  }

  public String url() {
    Matcher port = PORT.matcher(log());
    assertThat(port.find()).as("the node has started").isTrue();
    return "http://127.0.0.1:" + port.group(1);
  }

  public String log() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public int awaitExit() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** Sends SIGKILL and waits for the end. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** Sends SIGTERM and waits for the end. */
  public void terminate() {
    process.destroy();
    awaitExit();
  }

  public void pause() throws IOException {
    signal("STOP");
  }

  public void resume() throws IOException {
    signal("CONT");
  }

  private void signal(String name) throws IOException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
    assertThat(kill.onExit().join().exitValue()).isZero();
  }

  @Override
  public void close() {
    kill();
  }
}
