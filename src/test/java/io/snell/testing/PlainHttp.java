package io.snell.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CancellationException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * HTTP calls with no generated client in between. Headers are given as name, value, name, value.
 */
public final class PlainHttp {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A request that any release prices in a moment. */
  public static final String SMALL_PUT =
      """
      {"model": {"type": "lognormal", "rate": 0.06, "assets": [{"spot": 36, "volatility": 0.2}]},
       "contract": {"payoff": {"type": "put", "strike": 40},
                    "exercise": {"type": "uniform", "maturity": 1, "intervals": 4}},
       "ambiguity": {"type": "ball", "drift": 0.1},
       "method": {"type": "adaptive", "tolerance": 0.02}}
      """;

  private PlainHttp() {}

  public record Answer(int status, java.net.http.HttpHeaders headers, String body) {
    public JsonNode json() {
      return JsonMapper.shared().readTree(body);
    }

    public String text(String field) {
      return json().path(field).asString("");
    }

    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }
  }

  public static Answer get(String url, String... headers) {
    return send(HttpRequest.newBuilder(URI.create(url)), headers);
  }

  public static Answer delete(String url, String... headers) {
    return send(HttpRequest.newBuilder(URI.create(url)).DELETE(), headers);
  }

  public static Answer post(String url, String json, String... headers) {
    return send(
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)),
        headers);
  }

  private static Answer send(HttpRequest.Builder request, String... headers) {
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    try {
      HttpResponse<String> response =
          CLIENT.send(
              request.timeout(Desk.PATIENCE.multipliedBy(2)).build(),
              HttpResponse.BodyHandlers.ofString());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }
}
