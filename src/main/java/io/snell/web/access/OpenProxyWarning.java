package io.snell.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Without keys, loopback is all that protects the jobs, and a proxy on the same machine undoes
 * that. The proxy may control access itself, so its calls are served, but the operator is told
 * once.
 */
final class OpenProxyWarning extends OncePerRequestFilter {
  private static final Logger LOG = LoggerFactory.getLogger(OpenProxyWarning.class);
  private static final Pattern PROXY_HEADER =
      Pattern.compile("forwarded|via|x-real-ip|x-forwarded-.*", Pattern.CASE_INSENSITIVE);

  private final AtomicBoolean warned = new AtomicBoolean();
  private final RequestMatcher probes;

  OpenProxyWarning(RequestMatcher probes) {
    this.probes = probes;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (!warned.get()
        && !probes.matches(request)
        && seemsForwarded(request)
        && warned.compareAndSet(false, true)) {
      LOG.warn(
          "A call seems to have come through a proxy, and Snell has no API keys. Anyone who can reach"
              + " the proxy can read, submit and delete jobs. Set SNELL_API_KEYS, or"
              + " SNELL_ALLOW_UNAUTHENTICATED=true if the proxy controls access.");
    }
    chain.doFilter(request, response);
  }

  private static boolean seemsForwarded(HttpServletRequest request) {
    // Spring's own support for these headers hides them behind a wrapper.
    if (request instanceof HttpServletRequestWrapper wrapper) {
      return seemsForwarded((HttpServletRequest) wrapper.getRequest());
    }
    // By default nginx adds no header, but it speaks HTTP/1.0, which little else does.
    return request.getProtocol().equals("HTTP/1.0")
        || Collections.list(request.getHeaderNames()).stream()
            .anyMatch(PROXY_HEADER.asMatchPredicate());
  }
}
