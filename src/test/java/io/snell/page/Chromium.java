package io.snell.page;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.springframework.util.FileSystemUtils;

/** The installed Chromium, headless. Both programs are named, so Selenium downloads nothing. */
record Chromium(ChromeDriver driver, Path downloads) implements AutoCloseable {
  private static final String MISSING =
      "The page's tests need Chromium and ChromeDriver, on PATH or named by -Dsnell.chromium and"
          + " -Dsnell.chromedriver.";

  /** Starts it. Without it the test is skipped, or fails if {@code CI} is true. */
  static Chromium start() {
    Optional<File> browser =
        find("snell.chromium", "chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = find("snell.chromedriver", "chromedriver");
    if (browser.isEmpty() || driver.isEmpty()) {
      if (Boolean.parseBoolean(System.getenv("CI"))) {
        throw new IllegalStateException(MISSING);
      }
      System.err.println("Skipped: " + MISSING);
      return abort(MISSING);
    }
    try {
      Path downloads = Files.createTempDirectory("snell-downloads");
      ChromeDriverService service =
          new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build();
      return new Chromium(new ChromeDriver(service, options(browser.get(), downloads)), downloads);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ChromeOptions options(File browser, Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(browser);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.SEVERE);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  private static Optional<File> find(String property, String... names) {
    String named = System.getProperty(property);
    if (named != null) {
      if (!new File(named).canExecute()) {
        throw new IllegalArgumentException(property + " is " + named + ", which is no program");
      }
      return Optional.of(new File(named));
    }
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
    return Stream.of(names)
        .flatMap(name -> Stream.of(name, name + ".exe"))
        .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  @Override
  public void close() throws IOException {
    driver.quit();
    FileSystemUtils.deleteRecursively(downloads);
  }
}
