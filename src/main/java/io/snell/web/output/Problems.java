package io.snell.web.output;

import io.snell.api.FaultJson;
import io.snell.api.ProblemJson;
import io.snell.job.JobException;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.coyote.BadRequestException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns every exception into an RFC 9457 problem. */
@RestControllerAdvice
public class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  static final String CUT_SHORT =
      "The body was cut short: it ended or stalled before its Content-Length or its last chunk. Send it again.";

  @ExceptionHandler
  ResponseEntity<ProblemJson> refused(Refusal refusal, HttpServletRequest request) {
    HttpStatus status =
        switch (refusal.kind()) {
          case UNREADABLE, PARAMETER -> HttpStatus.BAD_REQUEST;
          case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
          case INVALID -> HttpStatus.UNPROCESSABLE_CONTENT;
        };
    return answer(
        status, String.valueOf(refusal.getMessage()), refusal.faults(), new HttpHeaders(), request);
  }

  @ExceptionHandler
  ResponseEntity<ProblemJson> declined(JobException cause, HttpServletRequest request) {
    String detail = String.valueOf(cause.getMessage());
    HttpHeaders headers = new HttpHeaders();
    HttpStatus status;
    if (cause instanceof JobException.NotFound) {
      status = HttpStatus.NOT_FOUND;
    } else if (cause instanceof JobException.NoFit) {
      status = HttpStatus.CONFLICT;
    } else if (cause instanceof JobException.BadCursor) {
      return refused(Refusal.parameter("cursor", detail), request);
    } else if (cause instanceof JobException.BatchSize) {
      return refused(Refusal.field("/requests", detail), request);
    } else if (cause instanceof JobException.QueueFull full) {
      headers.set(HttpHeaders.RETRY_AFTER, Long.toString(full.retryAfter().toSeconds()));
      status = HttpStatus.TOO_MANY_REQUESTS;
    } else if (cause instanceof JobException.Unavailable away) {
      headers.set(HttpHeaders.RETRY_AFTER, Long.toString(away.retryAfter().toSeconds()));
      status = HttpStatus.SERVICE_UNAVAILABLE;
    } else {
      status = HttpStatus.UNPROCESSABLE_CONTENT;
    }
    return answer(status, detail, List.of(), headers, request);
  }

  @ExceptionHandler
  ResponseEntity<ProblemJson> mistyped(
      MethodArgumentTypeMismatchException cause, HttpServletRequest request) {
    if (cause.getName().equals("id")) {
      return answer(HttpStatus.NOT_FOUND, "There is nothing with this id. Ids are UUIDs.", request);
    }
    Class<?> type = cause.getParameter().getParameterType();
    String wanted = type == Double.class ? "a number" : "a whole number";
    if (type.isEnum()) {
      wanted =
          Arrays.stream(type.getEnumConstants())
              .map(Object::toString)
              .collect(Collectors.joining(", ", "one of ", ""));
    }
    String given = Faults.brief(String.valueOf(request.getParameter(cause.getName())));
    return refused(
        Refusal.parameter(cause.getName(), "Must be " + wanted + ", but is \"" + given + "\"."),
        request);
  }

  @ExceptionHandler
  ResponseEntity<ProblemJson> unread(
      HttpMessageNotReadableException cause, HttpServletRequest request) {
    return answer(
        HttpStatus.BAD_REQUEST, "The body is empty or was cut short. Send a JSON object.", request);
  }

  /**
   * Returns null if the client has gone. If part of the answer has been sent, it throws, so that
   * the connection breaks and nobody takes the part for the whole.
   */
  @ExceptionHandler
  @Nullable ResponseEntity<ProblemJson> other(
      Exception cause, HttpServletRequest request, HttpServletResponse response) throws Exception {
    if (cause instanceof Csv.Unfinished && response.isCommitted()) {
      throw cause;
    }
    if (cause instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
      HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
      String detail =
          cause instanceof ResponseStatusException own && own.getReason() != null
              ? own.getReason()
              : explain(status);
      return answer(status, detail, List.of(), known.getHeaders(), request);
    }
    if (cause instanceof InvalidParameterException || cause instanceof RequestRejectedException) {
      return answer(HttpStatus.BAD_REQUEST, explain(HttpStatus.BAD_REQUEST), request);
    }
    if (DisconnectedClientHelper.isClientDisconnectedException(cause)) {
      return null;
    }
    if (cause instanceof BadRequestException || cause instanceof SocketTimeoutException) {
      return answer(HttpStatus.BAD_REQUEST, CUT_SHORT, request);
    }
    LOG.error("Answering 500 after an unexpected failure", cause);
    return answer(
        HttpStatus.INTERNAL_SERVER_ERROR, explain(HttpStatus.INTERNAL_SERVER_ERROR), request);
  }

  static String explain(HttpStatus status) {
    return switch (status) {
      case NOT_FOUND -> "There is no such route. /docs lists them.";
      case METHOD_NOT_ALLOWED ->
          "This route does not take that method. Allow lists those it takes.";
      case NOT_ACCEPTABLE ->
          "This route cannot answer in a type that Accept allows. Accept application/json.";
      case UNSUPPORTED_MEDIA_TYPE ->
          "Send the body as JSON, with the header Content-Type: application/json.";
      default ->
          status.is5xxServerError()
              ? "Snell failed unexpectedly, and its log has the cause. Accepted jobs are safe."
              : "The request's address or headers are malformed or too long. In an address, write a space as %20, and likewise a % or any letter outside ASCII.";
    };
  }

  /** Answers with a problem that no one field is to blame for. */
  static ResponseEntity<ProblemJson> answer(
      HttpStatus status, String detail, HttpServletRequest request) {
    return answer(status, detail, List.of(), new HttpHeaders(), request);
  }

  private static ResponseEntity<ProblemJson> answer(
      HttpStatus status,
      String detail,
      List<FaultJson> faults,
      HttpHeaders headers,
      HttpServletRequest request) {
    Object forwardedFrom = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
    return ResponseEntity.status(status)
        .headers(headers)
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(
            ProblemJson.builder()
                .type("about:blank")
                .title(status.getReasonPhrase())
                .status(status.value())
                .detail(detail)
                .instance(
                    forwardedFrom == null ? request.getRequestURI() : forwardedFrom.toString())
                .errors(faults)
                .build());
  }
}
