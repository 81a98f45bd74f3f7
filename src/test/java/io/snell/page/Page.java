package io.snell.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Desk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a user does with the page. Elements are named by CSS selectors, and are waited for. */
final class Page {
  /** The folder for pictures of failures, and of the views that are tried on a phone, if any. */
  static final String PICTURES = System.getProperty("snell.pictures");

  private final ChromeDriver driver;
  private final Path downloads;

  Page(Chromium chromium) {
    driver = chromium.driver();
    downloads = chromium.downloads();
  }

  /** Opens an address as a new visitor on a desktop. */
  void open(String url) {
    resize(1400, 1000);
    if (driver.getCurrentUrl().startsWith("http")) {
      driver.executeScript("sessionStorage.clear()");
    }
    // Going to the same document would keep it.
    if (run("return location.href.split('#')[0] === new URL(arguments[0]).href.split('#')[0]", url)
        .asBoolean()) {
      run("history.replaceState(null, '', arguments[0])", url);
      reload();
    } else {
      driver.get(url);
    }
  }

  /**
   * Gets to the first view and the first example. A page that is open already is kept, since
   * loading one takes as long as many a test.
   */
  void startAt(String url) {
    if (url().startsWith(url)) {
      resize(1400, 1000);
      run(
          """
          for (const dialog of document.querySelectorAll("dialog")) dialog.close();
          location.hash = "#/";
          """);
      text(".welcome");
      enter("{}");
      choose("#example", "/examples/bermudan-put.json");
    } else {
      open(url);
    }
    holds("/contract/payoff/type", "\"put\"");
  }

  void leave() {
    if (driver.getCurrentUrl().startsWith("http")) {
      driver.executeScript("sessionStorage.clear()");
    }
    driver.get("about:blank");
  }

  void reload() {
    driver.navigate().refresh();
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  String url() {
    return driver.getCurrentUrl();
  }

  /** Returns the id of the job that the address names, once it names one. */
  String jobId() {
    return eventually().until(this::url, url -> url.contains("#/jobs/")).replaceAll(".*/", "");
  }

  void click(String selector) {
    act(selector, WebElement::click);
  }

  /** Replaces a control's text, key by key. */
  void type(String selector, String text) {
    press(selector, Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
  }

  void press(String selector, CharSequence... keys) {
    act(selector, element -> element.sendKeys(keys));
  }

  void choose(String selector, String value) {
    click(selector + " option[value='" + value + "']");
  }

  /** Pastes over a control's text, through the browser's clipboard. */
  void paste(String selector, String text) {
    click(selector);
    allowClipboard();
    run("return navigator.clipboard.writeText(arguments[0])", text);
    press(selector, Keys.chord(Keys.CONTROL, "a"), Keys.chord(Keys.CONTROL, "v"));
  }

  void upload(String selector, Path file) {
    press(selector, file.toAbsolutePath().toString());
  }

  /** Drops a file of this text on an element. */
  void drop(String selector, String name, String text) {
    run(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[2]], arguments[1]));
        const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
        document.querySelector(arguments[0]).dispatchEvent(event);
        """,
        selector,
        name,
        text);
  }

  /** Presses a button that copies, and returns what it copied. */
  String copied(String selector, String confirmation) {
    allowClipboard();
    click(selector);
    shows("#toast", confirmation);
    return run("return navigator.clipboard.readText()").asString();
  }

  /** Replaces the request, and goes back to the form. */
  void enter(String json) {
    eventually().until(() -> !value("#json").isEmpty());
    run(
        """
        const text = document.querySelector("#json");
        document.querySelector("#as-json").click();
        do await new Promise((next) => setTimeout(next));
        while (text.hidden);
        text.value = arguments[0];
        text.dispatchEvent(new Event("input"));
        document.querySelector("#as-form").click();
        """,
        json);
  }

  /** Returns the request as the editor's JSON has it. */
  JsonNode request() {
    return JsonMapper.shared().readTree(value("#json"));
  }

  /** Waits until the request has this JSON at a pointer. */
  void holds(String pointer, String json) {
    JsonNode expected = JsonMapper.shared().readTree(json);
    eventually().untilAsserted(() -> assertThat(request().at(pointer)).isEqualTo(expected));
  }

  /** Prices a request, and returns its job's id once the result is on show. */
  String price(JsonNode request) {
    enter(request.toString());
    click("#price");
    text("#interval");
    return jobId();
  }

  /** Reads a route of the API. */
  JsonNode get(String path) {
    return run("return (await fetch(arguments[0])).json()", "/api/v1" + path);
  }

  /**
   * Waits until the page is no wider than a phone's screen, and goes back to the desktop. Any
   * pictures of the two get this name.
   */
  void fitsAPhone(String name) {
    resize(360, 700);
    eventually().until(() -> run("return document.documentElement.scrollWidth").asInt() <= 360);
    if (PICTURES != null) {
      int height = run("return document.querySelector('#view').offsetHeight").asInt();
      picture(360, Math.max(height + 900, 700), Path.of(PICTURES, name + "-phone.png"));
      picture(1400, 1900, Path.of(PICTURES, name + ".png"));
    }
    resize(1400, 1000);
  }

  void picture(int width, int height, Path file) {
    resize(width, height);
    // The charts follow a new size within a few frames.
    run("for (let n = 0; n < 5; n++) await new Promise(requestAnimationFrame)");
    try {
      Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the figures in a text of the page. */
  static double[] numbers(String text) {
    return Pattern.compile("-?\\d[\\d.]*")
        .matcher(text.replace(",", "").replace('−', '-'))
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  /** Waits until something visible under the selector has this text in it. */
  void shows(String selector, String text) {
    eventually().untilAsserted(() -> assertThat(String.join("\n", texts(selector))).contains(text));
  }

  void lacks(String selector) {
    eventually().untilAsserted(() -> assertThat(texts(selector)).as(selector).isEmpty());
  }

  String text(String selector) {
    return eventually().until(() -> texts(selector), all -> !all.isEmpty()).get(0);
  }

  /** Returns the text of what is visible now. */
  List<String> texts(String selector) {
    return strings(
        run(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(e => e.checkVisibility()).map(e => e.innerText)",
            selector));
  }

  String value(String selector) {
    return run("return document.querySelector(arguments[0]).value", selector).asString();
  }

  /** Returns the rows of the table behind a chart. */
  List<List<String>> chart(String card) {
    if (texts(card + " details[open]").isEmpty()) {
      click(card + " summary");
    }
    return rows(card);
  }

  List<List<String>> rows(String table) {
    return eventually().until(() -> texts(table + " tbody tr"), rows -> !rows.isEmpty()).stream()
        .map(row -> List.of(row.split("\t", -1)))
        .toList();
  }

  String download(String entry, String file) throws IOException {
    return Files.readString(downloadFile(entry, file));
  }

  Path downloadFile(String entry, String file) {
    click("#downloads summary");
    act("#downloads div", menu -> menu.findElement(By.xpath("button[.='" + entry + "']")).click());
    return downloaded(file);
  }

  /** Waits for a file of the job or the book on show. */
  Path downloaded(String file) {
    Path path = downloads.resolve("snell-" + url().replaceAll(".*/(.{8}).*", "$1") + "-" + file);
    eventually().until(() -> Files.exists(path) && Files.size(path) > 0);
    return path;
  }

  /** Runs the body of an async function in the page. */
  JsonNode run(String script, Object... arguments) {
    Object json =
        driver.executeScript(
            "return (async () => {" + script + "})().then(x => JSON.stringify(x ?? null))",
            arguments);
    return JsonMapper.shared().readTree((String) json);
  }

  static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }

  /** Leaves out the browser's own notes of API calls that were refused or not answered. */
  List<String> takeConsoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("\\S+/api/v1/\\S+ - Failed to load resource.*"))
        .toList();
  }

  /** Looks at once, and then ever less often, since each look takes time from the pricing. */
  private static ConditionFactory eventually() {
    return Desk.eventually()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval((looks, last) -> Duration.ofMillis(Math.min(15L * looks, 150)));
  }

  private void allowClipboard() {
    driver.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
  }

  private void act(String selector, Consumer<WebElement> action) {
    eventually()
        .alias(selector)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(() -> action.accept(driver.findElement(By.cssSelector(selector))));
  }
}
