package io.snell.web.input;

import static io.snell.testing.Desk.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.history.file.FileLimits;
import io.snell.testing.RawHttp;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bodies that wait for one another, in a bare Tomcat whose work on them ends when a test says. */
class WaitingBodiesTest {
  private static final int LARGE = 8 << 20;

  private final Admission admission = new Admission();
  private final Uploads uploads = new Uploads();
  private final Tomcat tomcat = new Tomcat();
  private final List<RawHttp> calls = new ArrayList<>();
  private final CountDownLatch gate = new CountDownLatch(1);

  /** The paths of the bodies whose work has begun, and of those that have been answered. */
  private final List<String> begun = new CopyOnWriteArrayList<>();

  private final List<String> ended = new CopyOnWriteArrayList<>();

  @BeforeEach
  void start(@TempDir Path folder) throws LifecycleException {
    tomcat.setSilent(true);
    tomcat.setBaseDir(folder.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxSwallowSize", "-1");
    Context context = tomcat.addContext("", null);
    context.getPipeline().addValve(new Departures());
    Tomcat.addServlet(context, "work", new Work()).addMapping("/*");
    tomcat.start();
  }

  @AfterEach
  void stop() throws IOException, LifecycleException {
    gate.countDown();
    for (RawHttp call : calls) {
      call.close();
    }
    tomcat.stop();
    tomcat.destroy();
  }

  private final class Work extends HttpServlet {
    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      String path = request.getRequestURI();
      try (Admission.Ticket ticket = admission.enter(request)) {
        if (path.startsWith("/upload")) {
          uploads.inTurn(request, body -> work(path));
        } else {
          ticket.read(request.getInputStream());
          work(path);
        }
      } catch (Busy busy) {
        response.setStatus(busy.getStatusCode().value());
      } finally {
        ended.add(path);
      }
    }

    private boolean work(String path) {
      begun.add(path);
      try {
        return !path.endsWith("/slow") || gate.await(1, TimeUnit.HOURS);
      } catch (InterruptedException stopped) {
        return false;
      }
    }
  }

  private RawHttp open() throws IOException {
    calls.add(new RawHttp(tomcat.getConnector().getLocalPort()));
    return calls.get(calls.size() - 1);
  }

  private RawHttp post(String path, int bytes) throws IOException {
    return open().head("POST " + path, "Content-Length: " + bytes).send(" ".repeat(bytes));
  }

  private RawHttp begin(String path, int bytes) throws IOException {
    RawHttp call = post(path, bytes);
    eventually().until(() -> begun.contains(path));
    return call;
  }

  /** The server runs in this process, so its threads show how many bodies wait in a method. */
  private static void awaitWaiting(int count, String method) {
    eventually()
        .until(
            () ->
                Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .filter(frame -> frame.getClassName().startsWith("io.snell.web.input"))
                        .filter(frame -> frame.getMethodName().equals(method))
                        .count()
                    == count);
  }

  @Test
  void largeBodiesFillOnlyTheirOwnRoomAndThoseOfClientsWhoLeftAreDropped() throws IOException {
    begin("/json/slow", LARGE);
    RawHttp stays = post("/json/stays", LARGE);
    List<RawHttp> leave = new ArrayList<>();
    while (leave.size() + 2 < 2 * Admission.ROOM_BYTES / LARGE) {
      leave.add(post("/json/leaves", LARGE));
    }
    awaitWaiting(leave.size() + 1, "awaitTurn");
    assertThat(post("/json/late", LARGE).answer()).startsWith("HTTP/1.1 429");
    assertThat(post("/json/hourly", 400_000).answer()).startsWith("HTTP/1.1 200");
    assertThat(post("/json/small", 500).answer()).startsWith("HTTP/1.1 200");

    for (RawHttp call : leave) {
      call.end();
    }
    gate.countDown();
    assertThat(stays.answer()).startsWith("HTTP/1.1 200");
    awaitWaiting(0, "doPost");
    assertThat(begun).doesNotContain("/json/leaves", "/json/late");
    assertThat(post("/json/late", LARGE).answer()).startsWith("HTTP/1.1 200");
  }

  @Test
  void uploadsTakeRoomOnlyForWhatTheyHaveSent() throws IOException {
    for (int i = 0; i < 3; i++) {
      open().head("POST /upload/open", "Transfer-Encoding: chunked").send("2\r\nab\r\n");
      open().head("POST /upload/open", "Content-Length: " + FileLimits.MOST_BYTES).send("ab");
    }
    awaitWaiting(6, "inTurn");
    assertThat(post("/upload/next", 2000).answer()).startsWith("HTTP/1.1 200");
  }

  @Test
  void anUploadWhoseClientLeftIsDroppedOrStoppedAndGivesUpItsRoom() throws IOException {
    RawHttp running = begin("/upload/slow", FileLimits.MOST_BYTES);
    RawHttp waiting = post("/upload/leaves", FileLimits.MOST_BYTES);
    awaitWaiting(2, "outcome");
    assertThat(post("/upload/late", 2000).answer()).startsWith("HTTP/1.1 429");

    waiting.close();
    eventually().until(() -> ended.contains("/upload/leaves"));
    RawHttp next = post("/upload/next", 2000);
    running.close();
    assertThat(next.answer()).startsWith("HTTP/1.1 200");
    assertThat(begun).containsExactly("/upload/slow", "/upload/next");
  }

  @Test
  void aClientThatSendsMoreHasNotLeft() throws IOException {
    RawHttp call = begin("/upload/slow", 10).send("\r\n");
    eventually().during(Duration.ofMillis(600)).until(ended::isEmpty);
    gate.countDown();
    assertThat(call.answer()).startsWith("HTTP/1.1 200");
  }
}
