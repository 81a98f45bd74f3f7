package io.snell.web.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the API, and holds every answer against the OpenAPI file. */
public final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** What came back. */
  public record Answer(int status, java.net.http.HttpHeaders headers, String text) {
    public JsonNode json() {
      return JsonMapper.shared().readTree(text);
    }

    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    public String id() {
      return json().required("id").asString();
    }

    /** Returns the pointer or parameter of each fault. */
    public List<String> faults() {
      return json()
          .required("errors")
          .valueStream()
          .map(fault -> fault.path(fault.has("pointer") ? "pointer" : "parameter").asString())
          .toList();
    }

    public List<CSVRecord> csv() throws IOException {
      return CSVFormat.RFC4180
          .builder()
          .setHeader()
          .get()
          .parse(new StringReader(text))
          .getRecords();
    }
  }

  private final Snell snell;

  public Http(Snell snell) {
    this.snell = snell;
  }

  /** Paths are below /api/v1, and headers come as names and values in turn. */
  public Answer get(String path, String... headers) {
    return send("GET", path, new byte[0], headers);
  }

  public Answer post(String path, Object json, String... headers) {
    return send("POST", path, json.toString().getBytes(StandardCharsets.UTF_8), headers);
  }

  public Answer send(String method, String path, byte[] body, String... headers) {
    Answer answer = exchange(method, "/api/v1" + path, body, headers);
    Spec.check(method, path, answer);
    return answer;
  }

  /** Fetches a workbook. */
  public Cells workbook(String path) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(snell.url() + "/api/v1" + path)).build();
    HttpResponse<byte[]> response =
        CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join();
    Answer answer = new Answer(response.statusCode(), response.headers(), "");
    assertThat(answer.status()).as(path).isEqualTo(200);
    assertThat(answer.header("Content-Disposition")).startsWith("attachment").endsWith(".xlsx\"");
    Spec.check("GET", path, answer);
    return Cells.of(response.body());
  }

  /** Fetches something that is not part of the API. */
  public Answer document(String path) {
    return exchange("GET", path, new byte[0]);
  }

  /** Returns a job once it has succeeded. */
  public JsonNode price(Object request) {
    Answer answer = post("/jobs?wait=300", request);
    assertThat(answer.json().path("status").asString()).as(answer.text()).isEqualTo("succeeded");
    return answer.json();
  }

  /** Prices a request, and returns its job's path. */
  public String priced(Object request) {
    return "/jobs/" + price(request).required("id").asString();
  }

  private Answer exchange(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(snell.url() + path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .header("Content-Type", "application/json");
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    return new Answer(response.statusCode(), response.headers(), response.body());
  }
}
