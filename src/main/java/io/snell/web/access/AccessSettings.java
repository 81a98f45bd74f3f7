package io.snell.web.access;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of access, which docs/reference/operations.md explains. They are checked elsewhere,
 * because the report of a failed binding would print the keys.
 */
@ConfigurationProperties("snell")
record AccessSettings(
    @DefaultValue List<String> apiKeys,
    @DefaultValue List<String> allowedHosts,
    @DefaultValue("false") boolean allowUnauthenticated) {

  @Override
  public String toString() {
    return "AccessSettings[" + apiKeys.size() + " keys]";
  }
}
