package io.snell.web.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.input.Spelling;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.UriUtils;

/**
 * Notices query parameters that a route does not take, such as a misspelt filter. What a route
 * takes is read from its method, which is generated from the OpenAPI file.
 */
public final class UnknownParameters implements HandlerInterceptor {
  /**
   * The operations of the first release, which ignored such parameters. Their callers must keep
   * working, so they are only warned. Every other operation refuses.
   */
  private static final Set<String> ONLY_WARN =
      Set.of(
          "submitJob",
          "listJobs",
          "getJob",
          "deleteJob",
          "cancelJob",
          "getPolicy",
          "decide",
          "getCoefficients",
          "submitBatch",
          "getBatch",
          "deleteBatch",
          "cancelBatch");

  /** Keeps the header short enough for any proxy. */
  private static final int MOST_NAMED = 3;

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (request.getDispatcherType() != DispatcherType.REQUEST
        || !(handler instanceof HandlerMethod route)) {
      return true;
    }
    List<String> known =
        Stream.of(route.getMethodParameters())
            .map(parameter -> parameter.getParameterAnnotation(RequestParam.class))
            .filter(Objects::nonNull)
            .map(RequestParam::value)
            .toList();
    List<String> unknown =
        names(request)
            .filter(name -> !known.contains(name))
            .map(Faults::brief)
            .limit(MOST_NAMED)
            .toList();
    // A parameter with no name is a map of them all, and then the route checks their names itself.
    if (unknown.isEmpty() || known.contains("")) {
      return true;
    }
    if (!ONLY_WARN.contains(route.getMethod().getName())) {
      throw Refusal.parameter(
          unknown.get(0), "There is no such query parameter. " + hint(unknown.get(0), known));
    }
    response.setHeader(
        "Snell-Warning",
        unknown.stream()
            .map(
                name ->
                    "The query parameter \"%s\" is unknown and was ignored. %s"
                        .formatted(UriUtils.encode(name, UTF_8), hint(name, known)))
            .collect(Collectors.joining(" ")));
    return true;
  }

  /** Reads the query itself, because the firewall around the request throws at some names. */
  private static Stream<String> names(HttpServletRequest request) {
    return Stream.of(Objects.toString(request.getQueryString(), "").split("&"))
        .map(pair -> pair.replaceFirst("=.*", ""))
        .filter(name -> !name.isEmpty())
        .map(UnknownParameters::decoded)
        .distinct();
  }

  private static String decoded(String name) {
    try {
      return URLDecoder.decode(name, UTF_8);
    } catch (IllegalArgumentException malformed) {
      return name;
    }
  }

  private static String hint(String name, List<String> known) {
    return Spelling.nearest(name, known)
        .map(meant -> "Did you mean \"" + meant + "\"?")
        .orElse("This route takes " + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
  }
}
