package io.snell.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.startup.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real nginx on loopback, which keeps all its files in one folder. */
public record Nginx(Process process, int port) implements AutoCloseable {

  /** Starts it with the location blocks of its one server, or skips the test. */
  public static Nginx start(Path folder, String locations) throws IOException {
    Tools.need("nginx", "nginx", "-v");
    int port = Ports.free(Ports.loopback(), 0).orElseThrow();
    Files.writeString(
        folder.resolve("nginx.conf"),
        """
        daemon off;
        master_process off;
        pid nginx.pid;
        events {}
        http {
          access_log off;
          client_body_temp_path body;
          proxy_temp_path proxy;
          fastcgi_temp_path fastcgi;
          uwsgi_temp_path uwsgi;
          scgi_temp_path scgi;
          server {
            listen 127.0.0.1:%d;
            %s
          }
        }
        """
            .formatted(port, locations));
    Path log = folder.resolve("nginx.log");
    Process process =
        new ProcessBuilder("nginx", "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // It writes this file once it listens.
    Desk.eventually().until(() -> !process.isAlive() || Files.exists(folder.resolve("nginx.pid")));
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    return new Nginx(process, port);
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
