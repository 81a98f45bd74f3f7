package io.snell.web.access;

import io.snell.job.JobSettings;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.ProviderNotFoundException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.CrossOriginOpenerPolicyHeaderWriter.CrossOriginOpenerPolicy;
import org.springframework.security.web.header.writers.CrossOriginResourcePolicyHeaderWriter.CrossOriginResourcePolicy;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** The one filter chain: headers, foreign pages, keys, and which paths need a caller. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
          + " font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self';"
          + " frame-ancestors 'none'";

  private static final RequestMatcher API = path("/api/**");
  private static final RequestMatcher PROBES = path("/actuator/health/**");
  private static final RequestMatcher ACTUATOR = path("/actuator/**");

  @Bean
  SecurityFilterChain filterChain(HttpSecurity http, AccessSettings access, JobSettings jobs) {
    if (!jobs.role().servesApi()) {
      http.addFilterBefore(
          (request, response, chain) -> {
            if (ACTUATOR.matches((HttpServletRequest) request)) {
              chain.doFilter(request, response);
            } else {
              Refusals.send(
                  (HttpServletResponse) response,
                  HttpStatus.NOT_FOUND,
                  "This node only runs jobs. Call one whose snell.role is api or all.");
            }
          },
          AuthorizationFilter.class);
    } else if (access.apiKeys().isEmpty() && !access.allowUnauthenticated()) {
      http.addFilterBefore(new OpenProxyWarning(PROBES), HeaderWriterFilter.class);
    }
    // There are no cookies or sessions, so there is nothing for a CSRF token to guard.
    return http.csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .anonymous(AbstractHttpConfigurer::disable)
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                    .referrerPolicy(policy -> policy.policy(ReferrerPolicy.SAME_ORIGIN))
                    .crossOriginOpenerPolicy(
                        policy -> policy.policy(CrossOriginOpenerPolicy.SAME_ORIGIN))
                    .crossOriginResourcePolicy(
                        policy -> policy.policy(CrossOriginResourcePolicy.SAME_ORIGIN)))
        .addFilterAfter(new ForeignPageFilter(access, API, PROBES), HeaderWriterFilter.class)
        .addFilterAfter(new ApiKeyFilter(new ApiKeys(access.apiKeys())), ForeignPageFilter.class)
        .authorizeHttpRequests(
            paths ->
                paths
                    .dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                    .permitAll()
                    .requestMatchers(PROBES)
                    .permitAll()
                    .requestMatchers(API, ACTUATOR)
                    .authenticated()
                    .anyRequest()
                    .permitAll())
        .exceptionHandling(
            failures ->
                failures.authenticationEntryPoint(
                    (request, response, cause) -> askForKey(request, response)))
        .build();
  }

  /** Keeps Spring Boot from making up a user and logging its password. */
  @Bean
  AuthenticationManager noPasswords() {
    return attempt -> {
      throw new ProviderNotFoundException("Snell knows callers by their API keys alone");
    };
  }

  private static void askForKey(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    Refusals.send(
        response,
        HttpStatus.UNAUTHORIZED,
        ApiKeyFilter.secretOf(request).isPresent()
            ? "This API key is not known."
            : "Send your API key in the header Authorization: Bearer KEY, or X-API-Key: KEY.");
  }

  private static RequestMatcher path(String pattern) {
    return PathPatternRequestMatcher.withDefaults().matcher(pattern);
  }
}
