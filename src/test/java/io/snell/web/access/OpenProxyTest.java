package io.snell.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Logged;
import io.snell.testing.Nginx;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** No other test may call the shared service through a proxy, since it warns only once. */
@ExtendWith(SnellExtension.class)
class OpenProxyTest {

  @Test
  void withoutKeysAProxysCallsAreServedAndTheFirstIsWarnedOf(Snell open, @TempDir Path folder)
      throws IOException {
    try (Logged log = new Logged(OpenProxyWarning.class.getName());
        Nginx proxy = Nginx.start(folder, "location / { proxy_pass " + open.url() + "; }")) {
      PlainHttp.get(open.url() + "/api/v1/jobs");
      PlainHttp.get(proxy.url() + "/actuator/health");
      assertThat(log.warnings()).isEmpty();
      for (int call = 0; call < 2; call++) {
        assertThat(PlainHttp.get(proxy.url() + "/api/v1/jobs").status()).isEqualTo(200);
      }
      assertThat(log.warnings()).singleElement().asString().contains("proxy", "SNELL_API_KEYS");
    }
  }
}
