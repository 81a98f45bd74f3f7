package io.snell.web.input;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/**
 * Tells whether a caller has closed its connection. A servlet learns that only when it writes its
 * answer, so this valve hands on Tomcat's own request, which can look at the socket.
 */
public final class Departures extends ValveBase {
  private static final String CONNECTION = Departures.class.getName();

  public Departures() {
    super(true);
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    request.setAttribute(CONNECTION, request.getCoyoteRequest());
    getNext().invoke(request, response);
  }

  /**
   * Call it on the request's thread, once the body has been read. Tomcat reports the end of a
   * connection as a byte to be read, each time that it tries the socket, yet has none in its
   * buffer. The start of a next request is reported by one try only, or else is in the buffer.
   */
  static boolean hasLeft(HttpServletRequest request) {
    return request.getAttribute(CONNECTION) instanceof org.apache.coyote.Request connection
        && hasBytes(connection, true)
        && hasBytes(connection, true)
        && !hasBytes(connection, false);
  }

  private static boolean hasBytes(org.apache.coyote.Request connection, boolean trySocket) {
    connection.action(ActionCode.AVAILABLE, trySocket);
    return connection.getAvailable() > 0;
  }
}
