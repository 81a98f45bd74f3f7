package io.snell.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Addresses as the caller must write them, which behind a proxy may begin with a prefix. */
final class Links {
  /**
   * Plain segments and whole escapes only, so that the header cannot turn a link into one to
   * another host.
   */
  private static final Pattern PREFIX =
      Pattern.compile("(?!.*%(?!\\p{XDigit}{2}))(?:/(?!\\.)[\\w.~%-]{1,100}){0,20}/?");

  private Links() {}

  /**
   * Returns a path of this service under the prefix that a proxy says it has removed, or else under
   * the context path. Call it on the request's thread.
   */
  static String to(String path) {
    HttpServletRequest request =
        ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    String forwarded = request.getHeader("X-Forwarded-Prefix");
    return forwarded != null && PREFIX.matcher(forwarded).matches()
        ? forwarded.replaceFirst("/$", "") + path
        : request.getContextPath() + path;
  }
}
