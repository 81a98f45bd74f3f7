package io.snell.web.access;

import static io.snell.testing.PlainHttp.SMALL_PUT;
import static io.snell.testing.PlainHttp.delete;
import static io.snell.testing.PlainHttp.get;
import static io.snell.testing.PlainHttp.post;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.testing.PlainHttp;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.testing.TestDatabase;
import io.snell.web.support.Requests;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(SnellExtension.class)
class AccessTest {
  private static final String GAS = "gas-0123456789abcdef";
  private static final String NEW_GAS = "gas-fedcba9876543210";
  private static final String POWER = "power-0123456789abcdef";
  private static Snell keyed;

  @BeforeAll
  static void start() {
    keyed =
        Snell.startWith(
            ScriptedPricer.class,
            TestDatabase.create(),
            "snell.api-keys=gas:%s, power:%s,gas:%s".formatted(GAS, POWER, NEW_GAS),
            "snell.allowed-hosts=Snell.example");
  }

  @AfterAll
  static void stop() {
    keyed.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/v1/jobs", "/actuator/prometheus"})
  void dataAndMetricsNeedAKnownKeyInEitherHeader(String path) {
    String url = keyed.url() + path;
    PlainHttp.Answer without = get(url);
    assertThat(without.status()).isEqualTo(401);
    assertThat(without.header("WWW-Authenticate")).isEqualTo("Bearer");
    assertThat(without.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(get(url, "X-API-Key", GAS + "0").text("detail"))
        .isEqualTo("This API key is not known.");
    assertThat(get(url, "X-API-Key", GAS).status()).isEqualTo(200);
    assertThat(get(url, "Authorization", "bearer " + POWER).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/openapi.yaml",
        "/actuator/health",
        "/actuator/health/liveness",
        "/actuator/health/readiness"
      })
  void theDescriptionAndTheProbesNeedNoKey(String path) {
    PlainHttp.Answer answer = get(keyed.url() + path);
    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.header("Content-Security-Policy"))
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(answer.header("Set-Cookie")).isEmpty();
  }

  @Test
  void aJobIsSeenOnlyByKeysOfItsOwnersName() {
    String jobs = keyed.url() + "/api/v1/jobs";
    String id = post(jobs + "?wait=100", SMALL_PUT, "X-API-Key", GAS).text("id");
    String job = jobs + "/" + id;
    for (String path : List.of("", "?wait=1", "/coefficients", "/policy")) {
      assertThat(get(job + path, "X-API-Key", POWER).status()).as(path).isEqualTo(404);
    }
    assertThat(post(job + "/cancel", "", "X-API-Key", POWER).status()).isEqualTo(404);
    assertThat(delete(job, "X-API-Key", POWER).status()).isEqualTo(404);
    assertThat(get(jobs, "X-API-Key", POWER).body()).doesNotContain(id);
    assertThat(get(job, "X-API-Key", NEW_GAS).text("status")).isEqualTo("succeeded");

    assertThat(get(keyed.url() + "/actuator/prometheus", "X-API-Key", GAS).body())
        .contains(
            "snell_queue_depth{lane=\"single\"} 0",
            "snell_job_wait_seconds_count{lane=\"single\"} 1",
            "snell_job_run_seconds_bucket",
            "snell_jobs_failed_total{reason=\"crashed\"} 0");
  }

  @Test
  void aBookIsSeenOnlyByKeysOfItsOwnersName() {
    String books = keyed.url() + "/api/v1/books";
    ObjectNode request = Requests.book(Requests.put(), Requests.deal("refuse", 1, Requests.put()));
    String id = post(books + "?wait=100", request.toString(), "X-API-Key", GAS).text("id");
    String book = books + "/" + id;
    for (String path : List.of("", "?wait=1", "/request", "/deltas", "/workbook")) {
      assertThat(get(book + path, "X-API-Key", POWER).status()).as(path).isEqualTo(404);
    }
    String market = request.without("deals").toString();
    assertThat(post(book + "/revaluations", market, "X-API-Key", POWER).status()).isEqualTo(404);
    assertThat(post(book + "/cancel", "", "X-API-Key", POWER).status()).isEqualTo(404);
    assertThat(delete(book, "X-API-Key", POWER).status()).isEqualTo(404);
    assertThat(get(books, "X-API-Key", POWER).body()).doesNotContain(id);
    assertThat(get(books, "X-API-Key", NEW_GAS).body()).contains(id);
    assertThat(get(book, "X-API-Key", NEW_GAS).body()).contains("No such market.", "has no totals");
  }

  @Test
  void onlyLocalAndListedHostNamesAreAnswered(Snell open) throws IOException {
    for (String host : List.of("localhost:8080", "127.0.0.1", "[::1]:8080")) {
      assertThat(statusWithHost(open, "/api/v1/jobs", host)).as(host).isEqualTo(200);
    }
    for (String host :
        List.of("other.example", "localhost.other.example", "127.0.0.1.other.example")) {
      assertThat(statusWithHost(open, "/api/v1/jobs", host)).as(host).isEqualTo(403);
    }
    assertThat(statusWithHost(open, "/actuator/health", "other.example")).isEqualTo(200);
    assertThat(statusWithHost(keyed, "/openapi.yaml", "snell.example")).isEqualTo(200);
    assertThat(statusWithHost(keyed, "/openapi.yaml", "other.example")).isEqualTo(403);
  }

  /** The JDK's client does not let a caller choose the Host. */
  private static int statusWithHost(Snell snell, String path, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), snell.port())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), UTF_8).substring(9, 12));
    }
  }

  @Test
  void aPageOfAnotherOriginCannotCallTheApi(Snell open) {
    String jobs = open.url() + "/api/v1/jobs";
    for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
      assertThat(post(jobs, SMALL_PUT, "Origin", origin).status()).as(origin).isEqualTo(403);
    }
    assertThat(get(jobs, "Sec-Fetch-Site", "same-site", "Sec-Fetch-Mode", "no-cors").status())
        .isEqualTo(403);
    assertThat(
            post(jobs, SMALL_PUT, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate")
                .status())
        .isEqualTo(403);
    assertThat(get(jobs, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate").status())
        .isEqualTo(200);
    assertThat(get(jobs, "Sec-Fetch-Site", "same-origin").status()).isEqualTo(200);
    assertThat(post(jobs, SMALL_PUT, "Origin", open.url()).status()).isEqualTo(202);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/plain",
        "application/x-www-form-urlencoded",
        "multipart/form-data; boundary=x",
        "*/*",
        "json"
      })
  void aBodyThatIsNotDeclaredAsJsonIsRefused(String type, Snell open) {
    PlainHttp.Answer answer = post(open.url() + "/api/v1/jobs", SMALL_PUT, "Content-Type", type);
    assertThat(answer.status()).isEqualTo(415);
    assertThat(answer.text("detail")).contains("Content-Type: application/json");
  }

  @Test
  void withoutKeysSnellDoesNotStartBeyondLoopback(Snell open) {
    assertThatThrownBy(
            () ->
                open.sibling(
                        "server.address=0.0.0.0",
                        "logging.level.org.springframework.boot.diagnostics=off")
                    .close())
        .rootCause()
        .hasMessageContaining("no API keys");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0123456789abcdefgh",
        "gas:01234567",
        "gas:0123456789abcdef,power:0123456789abcdef"
      })
  void aFaultyKeyIsRefusedWithoutBeingRepeated(String keys) {
    assertThatThrownBy(() -> new ApiKeys(List.of(keys.split(","))))
        .hasMessageContaining("snell.api-keys")
        .hasMessageNotContaining("01234567");
  }
}
