package io.snell.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snell.startup.Ports;
import java.io.IOException;
import java.net.Socket;

/** One connection to a local port, on which a test sends what an HTTP client would not. */
public final class RawHttp implements AutoCloseable {
  private final Socket socket;

  public RawHttp(int port) throws IOException {
    socket = new Socket(Ports.loopback(), port);
    socket.setSoTimeout((int) Desk.PATIENCE.toMillis());
  }

  /** Sends a request's line and headers, and asks for the connection to end with the answer. */
  public RawHttp head(String methodAndPath, String... headers) throws IOException {
    send(methodAndPath + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n");
    for (String header : headers) {
      send(header + "\r\n");
    }
    return send("\r\n");
  }

  public RawHttp send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return this;
  }

  /** Says that nothing more will be sent. */
  public RawHttp end() throws IOException {
    socket.shutdownOutput();
    return this;
  }

  /** Returns the status line, the headers and the body. */
  public String answer() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
