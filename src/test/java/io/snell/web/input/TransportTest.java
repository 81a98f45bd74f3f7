package io.snell.web.input;

import static io.snell.testing.PlainHttp.SMALL_PUT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.RawHttp;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Http.Answer;
import io.snell.web.support.Requests;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What comes with a request outside its JSON: compression, lengths, headers and the address. */
@ExtendWith(SnellExtension.class)
class TransportTest {
  private static final byte[] PUT = SMALL_PUT.getBytes(UTF_8);

  private static final String JSON = "Content-Type: application/json";

  private final Http http;
  private final int port;

  TransportTest(Snell snell) {
    http = new Http(snell);
    port = snell.port();
  }

  private Answer submit(byte[] body, String coding) {
    return http.send("POST", "/jobs", body, "Content-Encoding", coding);
  }

  private static byte[] gzip(byte[] body) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(body);
    }
    return packed.toByteArray();
  }

  @Test
  void aGzipBodyIsReadWithinTheLimitOnItsUnpackedSize() throws IOException {
    assertThat(submit(gzip(PUT), "gzip").json().required("request"))
        .isEqualTo(http.post("/jobs", SMALL_PUT).json().required("request"));
    assertThat(submit(gzip(new byte[20 << 20]), "gzip").status()).isEqualTo(413);
    Answer cutShort = submit(Arrays.copyOf(gzip(PUT), 50), "gzip");
    assertThat(cutShort.status()).isEqualTo(400);
    assertThat(cutShort.text()).contains("gzip", "cut short");
  }

  @Test
  void anotherCompressionIsNamedAndAPlainBodyIsReadWhateverItsHeaderSays() throws IOException {
    byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(PUT)).readAllBytes();
    for (Answer deflated :
        List.of(
            submit(packed, "deflate"),
            http.send(
                "POST",
                "/calibrations",
                packed,
                "Content-Encoding",
                "deflate",
                "Content-Type",
                "text/csv"))) {
      assertThat(deflated.status()).as(deflated.text()).isEqualTo(415);
      assertThat(deflated.text()).contains("deflate", "gzip");
    }
    assertThat(submit(PUT, "UTF-8").status()).isEqualTo(202);
    assertThat(submit(PUT, "deflate").status()).isEqualTo(202);
  }

  @Test
  void aRouteOfTheFirstReleaseWarnsOfAParameterThatItIgnores() {
    Answer listed = http.get("/jobs?stauts=failed&limit=1");
    assertThat(listed.status()).isEqualTo(200);
    assertThat(listed.header("Snell-Warning"))
        .isEqualTo(
            "The query parameter \"stauts\" is unknown and was ignored. Did you mean \"status\"?");
    assertThat(http.get("/jobs?status=failed&limit=1").header("Snell-Warning")).isEmpty();

    Answer accepted = http.post("/jobs?timeout=5", SMALL_PUT);
    assertThat(accepted.status()).isEqualTo(202);
    assertThat(accepted.header("Snell-Warning")).contains("\"timeout\"", "takes wait.");
  }

  @Test
  void aLaterRouteRefusesAParameterThatItDoesNotTake() {
    for (String route : List.of("/curves", "/readings", "/calibrations")) {
      Answer refused = http.post(route + "?factros=1", "{}");
      assertThat(refused.status()).as(route).isEqualTo(400);
      assertThat(refused.faults()).containsExactly("factros");
    }
  }

  @Test
  void aParametersNameStaysTextInTheHeader() {
    Answer answer = http.get("/jobs?limit=1&a%0D%0AX-Made-Up:%20%22%C3%A9=1&" + "b".repeat(5000));
    assertThat(answer.header("X-Made-Up")).isEmpty();
    assertThat(answer.header("Snell-Warning"))
        .contains("X-Made-Up%3A%20%22%C3%A9")
        .hasSizeLessThan(500);
  }

  @Test
  void aClientThatSendsAllBeforeItReadsGetsItsRefusal() throws IOException {
    try (RawHttp call = new RawHttp(port)) {
      call.head("POST /api/v1/jobs", JSON, "Content-Length: " + (40 << 20))
          .send(" ".repeat(40 << 20));
      assertThat(call.answer()).startsWith("HTTP/1.1 413").contains("8 MiB");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jobs, Content-Length: 100",
    "jobs, Transfer-Encoding: chunked",
    "calibrations, Content-Length: 100",
    "calibrations, Transfer-Encoding: chunked"
  })
  void aBodyThatIsCutShortIsNamed(String route, String length) throws IOException {
    try (RawHttp call = new RawHttp(port)) {
      assertThat(call.head("POST /api/v1/" + route, JSON, length).send("{").end().answer())
          .startsWith("HTTP/1.1 400")
          .contains("body was cut short");
    }
  }

  @Test
  void aLabelIsFoundAsItWasTyped() throws IOException {
    String label = "a|b[1]{2}^`<>";
    String id = http.post("/jobs", Requests.put("/label = '" + label + "'")).id();
    try (RawHttp call = new RawHttp(port)) {
      assertThat(call.head("GET /api/v1/jobs?label=" + label).answer())
          .startsWith("HTTP/1.1 200")
          .contains(id);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/v1/jo|bs",
        "/api/v1/jobs%zz",
        "/api/v1/jobs?label=a b",
        "/api/v1/jobs?label=\u00e9"
      })
  void anAddressThatTomcatRefusesGetsAProblem(String address) throws IOException {
    try (RawHttp call = new RawHttp(port)) {
      assertThat(call.head("GET " + address).answer())
          .startsWith("HTTP/1.1 400")
          .contains("application/problem+json", "\"status\":400", "%20");
    }
  }

  @ParameterizedTest
  @CsvSource({"/100%, ''", "/a%2/b, ''", "/%zz, ''", "/100%25, /100%25", "/a.b/, /a.b", "/.., ''"})
  void aPrefixIsUsedOnlyIfItMakesAnAddress(String prefix, String used) {
    Answer accepted = http.post("/jobs", SMALL_PUT, "X-Forwarded-Prefix", prefix);
    assertThat(accepted.header("Location")).isEqualTo(used + "/api/v1/jobs/" + accepted.id());
  }

  @Test
  void everyBodyGivesBackItsRoomAndItsTurn() {
    String large = " ".repeat(7 << 20);
    for (int sent = 0; sent <= 2 * Admission.ROOM_BYTES; sent += large.length()) {
      assertThat(http.post("/curves", "{}" + large).status()).isEqualTo(422);
    }
    assertThat(http.post("/jobs?wait=100", SMALL_PUT + large).json().has("result")).isTrue();
  }
}
