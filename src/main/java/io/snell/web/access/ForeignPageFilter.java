package io.snell.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages from driving Snell through a user's browser. Such a page can point its
 * own name at this machine, which the Host gives away; call across origins, which the Origin gives
 * away; or post a form, which cannot be JSON, CSV or a workbook.
 */
final class ForeignPageFilter extends OncePerRequestFilter {
  /** Names that no other site can own: localhost, and addresses written out. */
  private static final Pattern UNOWNABLE =
      Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  private static final List<MediaType> FILES =
      List.of(
          new MediaType("text", "csv"),
          new MediaType("application", "vnd.openxmlformats-officedocument.spreadsheetml.sheet"));

  private final Set<String> allowedHosts;
  private final boolean keyed;
  private final boolean anyHost;
  private final RequestMatcher api;
  private final RequestMatcher probes;

  /** A foreign page has no key, so with keys any Host will do unless some are listed. */
  ForeignPageFilter(AccessSettings settings, RequestMatcher api, RequestMatcher probes) {
    allowedHosts =
        settings.allowedHosts().stream()
            .map(host -> host.strip().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    keyed = !settings.apiKeys().isEmpty();
    anyHost = keyed && allowedHosts.isEmpty();
    this.api = api;
    this.probes = probes;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (!probes.matches(request) && !hasKnownHost(request)) {
      Refusals.send(
          response,
          HttpStatus.FORBIDDEN,
          "Snell does not answer to this host name. Use localhost, or add the name to snell.allowed-hosts.");
    } else if (api.matches(request) && isFromAnotherOrigin(request)) {
      Refusals.send(
          response,
          HttpStatus.FORBIDDEN,
          "Snell does not take calls from other sites' pages. If this is its own page behind a proxy, set SNELL_API_KEYS, or add the page's host and port to snell.allowed-hosts.");
    } else if (api.matches(request) && postsAnotherType(request)) {
      Refusals.send(
          response,
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          takesFiles(request)
              ? "Send a file with the header Content-Type: text/csv, or JSON with application/json."
              : "Send the body as JSON, with the header Content-Type: application/json.");
    } else {
      chain.doFilter(request, response);
    }
  }

  private boolean hasKnownHost(HttpServletRequest request) {
    String host = request.getServerName().toLowerCase(Locale.ROOT);
    return anyHost || UNOWNABLE.matcher(host).matches() || allowedHosts.contains(host);
  }

  private boolean isFromAnotherOrigin(HttpServletRequest request) {
    // Pages cannot set Sec-Fetch-Site, and it stays true behind a proxy that rewrites the Host.
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      boolean followsLink =
          "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
              && request.getMethod().equals("GET");
      return !site.equals("same-origin") && !followsLink;
    }
    // Over plain HTTP browsers send only the Origin, which a rewritten Host no longer matches. With
    // keys nothing rests on it: a foreign page has no key, and gets a 401.
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (origin == null || keyed) {
      return false;
    }
    String authority = origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
    return !authority.equalsIgnoreCase(request.getHeader(HttpHeaders.HOST))
        && !allowedHosts.contains(authority);
  }

  private static boolean postsAnotherType(HttpServletRequest request) {
    boolean hasBody =
        request.getContentLengthLong() > 0
            || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    if (!request.getMethod().equals("POST") || !hasBody) {
      return false;
    }
    try {
      MediaType type =
          MediaType.parseMediaType(Objects.requireNonNullElse(request.getContentType(), ""));
      return !MediaType.APPLICATION_JSON.equalsTypeAndSubtype(type)
          && !(takesFiles(request) && FILES.stream().anyMatch(type::equalsTypeAndSubtype));
    } catch (InvalidMediaTypeException e) {
      return true;
    }
  }

  private static boolean takesFiles(HttpServletRequest request) {
    return request.getRequestURI().endsWith("/calibrations");
  }
}
