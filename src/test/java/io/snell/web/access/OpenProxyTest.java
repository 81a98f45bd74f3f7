package io.snell.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.snell.testing.Nginx;
import io.snell.testing.PlainHttp;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** No other test may call the shared service through a proxy, since it warns only once. */
@ExtendWith(SnellExtension.class)
class OpenProxyTest {

  @Test
  void withoutKeysAProxysCallsAreServedAndTheFirstIsWarnedOf(Snell open, @TempDir Path folder)
      throws IOException {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    ((Logger) LoggerFactory.getLogger(OpenProxyWarning.class)).addAppender(log);
    try (Nginx proxy = Nginx.start(folder, "location / { proxy_pass " + open.url() + "; }")) {
      PlainHttp.get(open.url() + "/api/v1/jobs");
      PlainHttp.get(proxy.url() + "/actuator/health");
      assertThat(log.list).isEmpty();
      for (int call = 0; call < 2; call++) {
        assertThat(PlainHttp.get(proxy.url() + "/api/v1/jobs").status()).isEqualTo(200);
      }
      assertThat(log.list).singleElement().asString().contains("WARN", "proxy", "SNELL_API_KEYS");
    }
  }
}
