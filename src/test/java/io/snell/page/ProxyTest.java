package io.snell.page;

import static io.snell.testing.PlainHttp.SMALL_PUT;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Nginx;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/**
 * A service with keys and the context path /inner, behind nginx. The proxy passes /inner on as it
 * is, and serves /snell as docs/reference/operations.md shows. Both rewrite the Host.
 */
@ExtendWith(PageExtension.class)
final class ProxyTest {
  private static final String KEY = "the-key-of-the-gas-desk";
  private static Snell snell;
  private static Nginx proxy;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    snell = Snell.start("server.servlet.context-path=/inner", "snell.api-keys=gas:" + KEY);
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
    if (snell != null) {
      snell.close();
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
              PlainHttp.get(proxy.url() + accepted.header("Location"), "X-API-Key", KEY).text("id"))
          .isEqualTo(accepted.text("id"));
    }
    String example =
        PlainHttp.get(proxy.url() + prefix + "/examples/index.json").json().at("/0/url").asString();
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
  void thePagePricesAndTheDescriptionOpens(String prefix, Page page) {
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
