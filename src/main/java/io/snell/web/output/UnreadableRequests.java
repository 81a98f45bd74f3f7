package io.snell.web.output;

import io.snell.api.ProblemJson;
import io.snell.request.input.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.apache.catalina.Container;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Answers with a problem, in place of Tomcat's page, a request that never reaches Spring. */
public final class UnreadableRequests extends ErrorReportValve {
  private UnreadableRequests() {}

  /** Call it after Spring Boot has added its valve, since the last one added reports first. */
  public static void install(Container host) {
    host.getPipeline().addValve(new UnreadableRequests());
  }

  @Override
  protected void report(Request request, Response response, @Nullable Throwable cause) {
    if (response.getStatus() < 400
        || response.getContentWritten() > 0
        || !response.setErrorReported()) {
      return;
    }
    HttpStatus status =
        Objects.requireNonNullElse(
            HttpStatus.resolve(response.getStatus()), HttpStatus.BAD_REQUEST);
    ProblemJson problem =
        ProblemJson.builder()
            .type("about:blank")
            .title(status.getReasonPhrase())
            .status(status.value())
            .detail(Problems.explain(status))
            .errors(List.of())
            .build();
    try {
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      Writer out = response.getReporter();
      if (out != null) {
        out.write(Json.MAPPER.writeValueAsString(problem));
        response.finishResponse();
      }
    } catch (IOException e) {
      getContainer().getLogger().debug("The caller left before its answer", e);
    }
  }
}
