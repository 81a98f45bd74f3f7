package io.snell.web.input;

import static io.snell.testing.PlainHttp.SMALL_PUT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Http.Answer;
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

/** What comes with a request outside its JSON: compression and query parameters. */
@ExtendWith(SnellExtension.class)
class TransportTest {
  private static final byte[] PUT = SMALL_PUT.getBytes(UTF_8);

  private final Http http;

  TransportTest(Snell snell) {
    http = new Http(snell);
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
}
