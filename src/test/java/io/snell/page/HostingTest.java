package io.snell.page;

import static io.snell.testing.PlainHttp.SMALL_PUT;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.pricing.CannotPrice;
import io.snell.pricing.Priced;
import io.snell.pricing.Pricer;
import io.snell.pricing.RequestPricer;
import io.snell.testing.Nginx;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.springframework.context.annotation.Primary;

/**
 * The page on a service that has keys and the context path /inner, and whose jobs hang or fail when
 * their label says so.
 */
@ExtendWith(PageExtension.class)
final class HostingTest {
  private static final String KEY = "the-key-of-the-gas-desk";
  private static final String OTHER_KEY = "the-key-of-the-power-desk";
  private static Snell snell;

  private final Page page;

  HostingTest(Page page) {
    this.page = page;
  }

  @Primary
  record Troubled(RequestPricer real) implements Pricer {
    @Override
    public Priced price(String request, Resources resources) {
      if (request.contains("doomed")) {
        throw new CannotPrice("No such market.");
      }
      if (request.contains("endless")) {
        var execution = resources.execution(600);
        execution.monitor().progress(0.4, "fit");
        while (true) {
          execution.checkCancelled();
          LockSupport.parkNanos(5_000_000);
        }
      }
      return real.price(request, resources);
    }
  }

  @BeforeAll
  static void start() throws IOException {
    int port; // Fixed, so that the page finds the service again after a restart.
    try (ServerSocket free = new ServerSocket(0)) {
      port = free.getLocalPort();
    }
    snell =
        Snell.startWith(
            Troubled.class,
            TestDatabase.create(),
            "server.port=" + port,
            "server.servlet.context-path=/inner",
            "snell.api-keys=gas:" + KEY + ",power:" + OTHER_KEY);
  }

  @AfterAll
  static void stop() {
    if (snell != null) {
      snell.close();
    }
  }

  @Test
  void aKeyIsAskedForUntilItIsRightAndIsNeverCopied() throws IOException {
    page.open(snell.url() + "/inner/");
    page.shows("#key-form", "needs an API key");
    page.type("#key", "a-guess" + Keys.ENTER);
    page.shows("#key-form", "not known");
    page.enter(Requests.put("keyed").toString());
    page.click("#price");
    page.type("#key", KEY + Keys.ENTER);
    page.text("#interval");

    page.reload();
    assertThat(page.download("Policy (CSV)", "policy.csv")).contains("dateIndex,");
    assertThat(page.copied("#copy-curl", "copied")).contains("$SNELL_API_KEY").doesNotContain(KEY);
    page.click("#change-key");
    page.type("#key", OTHER_KEY + Keys.ENTER);
    page.shows("#view", "There is no such job");
  }

  @Test
  void aRunningJobShowsItsProgressAndCanBeCancelled() {
    submit("endless");
    page.shows(".progress", "Pricing: fit");
    assertThat(page.value(".progress progress")).isEqualTo("0.4");
    page.click("#cancel");
    page.shows("#view", "This job was cancelled");
    page.click("nav [href='#/history']");
    page.shows("#jobs tbody tr:first-child", "endless");
    page.shows("#jobs tbody tr:first-child", "Cancelled");
  }

  @Test
  void aFailedJobSaysWhyAndABookNamesIt() {
    submit("doomed");
    page.shows("#view [role=alert]", "No such market.");
    page.lacks("#interval");

    page.enter(Requests.put("doomed").toString());
    page.click("#to-book");
    page.click("#at-deals-add");
    page.click("#price");
    page.shows(".bounded h3", "Value of only 1 of its 2 deals");
    page.shows(".headline .notice", "doomed");
    assertThat(page.text("#deals tbody tr")).contains("doomed", "No such market.", "Failed");
    page.lacks("#revalue");
  }

  @Test
  void thePageWaitsOutAServiceThatIsAwayAndKeepsTheRequest() {
    submit("doomed before the restart");
    page.shows("#view", "This job failed");
    snell.close();
    try {
      page.type("#at-label", "during the restart");
      page.click("#price");
      page.shows("#faults", "Snell is not answering");
      page.click("nav [href='#/history']");
      page.shows("#away", "Trying again");
    } finally {
      snell.restart();
    }
    page.shows("#jobs", "doomed before the restart");
    page.lacks("#away");
    page.click("#price");
    page.shows(".view-head", "during the restart");
  }

  private void submit(String label) {
    page.open(snell.url() + "/inner/");
    page.type("#key", KEY + Keys.ENTER);
    page.type("#at-label", label);
    page.click("#price");
  }

  /**
   * The proxy passes /inner on as it is, and serves /snell as docs/reference/operations.md shows.
   * Both rewrite the Host.
   */
  @Nested
  final class BehindNginx {
    private static Nginx proxy;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
      String documented =
          Files.readString(Path.of("docs/reference/operations.md"))
              .split("```nginx\n", -1)[1]
              .split("```", -1)[0];
      // Browsers send Sec-Fetch-Site to loopback, but not to other hosts over plain HTTP.
      proxy =
          Nginx.start(
              folder,
              documented.replace("http://127.0.0.1:8080", snell.url() + "/inner")
                  + "location /inner { proxy_pass %s; proxy_set_header Sec-Fetch-Site ''; }"
                      .formatted(snell.url()));
    }

    @AfterAll
    static void stop() {
      if (proxy != null) {
        proxy.close();
      }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/inner", "/snell"})
    void everyLinkInAnAnswerLeadsBackThroughTheProxy(String prefix) {
      String api = proxy.url() + prefix + "/api/v1";
      for (PlainHttp.Answer accepted :
          List.of(
              PlainHttp.post(api + "/jobs", SMALL_PUT, "X-API-Key", KEY),
              PlainHttp.post(
                  api + "/batches", "{\"requests\": [" + SMALL_PUT + "]}", "X-API-Key", KEY))) {
        assertThat(accepted.header("Location")).startsWith(prefix + "/api/v1/");
        assertThat(
                PlainHttp.get(proxy.url() + accepted.header("Location"), "X-API-Key", KEY)
                    .text("id"))
            .isEqualTo(accepted.text("id"));
      }
      String example =
          PlainHttp.get(proxy.url() + prefix + "/examples/index.json")
              .json()
              .at("/0/url")
              .asString();
      assertThat(PlainHttp.get(proxy.url() + example).json().has("model")).isTrue();
    }

    @Test
    void aPrefixThatIsNoPlainPathIsIgnored() {
      String jobs = snell.url() + "/inner/api/v1/jobs";
      for (String prefix : List.of("//other.example", "http://other.example", "/a b", "/..")) {
        assertThat(
                PlainHttp.post(jobs, SMALL_PUT, "X-API-Key", KEY, "X-Forwarded-Prefix", prefix)
                    .header("Location"))
            .startsWith("/inner/api/v1/jobs/");
      }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/inner", "/snell"})
    void thePagePricesAndTheDescriptionOpens(String prefix) {
      String root = proxy.url() + prefix;
      page.open(root);
      page.press("#key", KEY, Keys.ENTER);
      page.enter(SMALL_PUT);
      page.click("#price");
      assertThat(page.copied("#copy-link", "Link")).isEqualTo(root + "/#/jobs/" + page.jobId());

      page.click("a[href='docs']");
      page.shows(".servers", prefix + "/api/v1");
    }
  }
}
