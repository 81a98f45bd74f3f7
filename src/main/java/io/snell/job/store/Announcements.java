package io.snell.job.store;

import com.zaxxer.hikari.HikariDataSource;
import io.snell.database.Connections;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Hears what the database's triggers announce, on one connection outside the pool. A topic is the
 * table of a queue with a new entry, or the id of a job that ended, or the id of that job's batch.
 * A call is only a hint to look again; after a gap in listening every subscriber gets one.
 */
@Component
public class Announcements implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(Announcements.class);
  private static final int QUIET_MILLIS = 5000;
  private static final int RECONNECT_MILLIS = 500;

  /** Ends a subscription. */
  public interface Subscription extends AutoCloseable {
    @Override
    void close();
  }

  private final Map<String, Set<Runnable>> subscribers = new ConcurrentHashMap<>();
  private final DataSource database;
  private volatile @Nullable Connection connection;
  private volatile boolean running;

  Announcements(HikariDataSource pool) {
    database =
        Connections.unpooled(
            pool, Map.of("ApplicationName", "snell listener", "socketTimeout", "30"));
  }

  /** Calls {@code action}, which must be quick, at each announcement of the topic. */
  public Subscription subscribe(String topic, Runnable action) {
    subscribers.compute(
        topic,
        (key, present) -> {
          Set<Runnable> actions = present == null ? ConcurrentHashMap.newKeySet() : present;
          actions.add(action);
          return actions;
        });
    return () ->
        subscribers.computeIfPresent(
            topic, (key, actions) -> actions.remove(action) && actions.isEmpty() ? null : actions);
  }

  void callEveryone() {
    subscribers.keySet().forEach(this::call);
  }

  private void call(String topic) {
    subscribers.getOrDefault(topic, Set.of()).forEach(Runnable::run);
  }

  @Override
  public void start() {
    running = true;
    Thread thread = new Thread(this::keepListening, "announcements");
    thread.setDaemon(true);
    thread.start();
  }

  private void keepListening() {
    while (running) {
      try (Connection opened = database.getConnection()) {
        connection = opened;
        listen(opened);
      } catch (SQLException | RuntimeException | OutOfMemoryError e) {
        if (running && connection != null) {
          LOG.warn("Lost the database ({}). Reconnecting until it is back.", e.getMessage());
        }
        connection = null;
        try {
          Thread.sleep(RECONNECT_MILLIS);
        } catch (InterruptedException interrupted) {
          return;
        }
      }
    }
  }

  private void listen(Connection opened) throws SQLException {
    try (Statement statement = opened.createStatement()) {
      statement.execute("listen snell");
      callEveryone();
      while (running) {
        PGNotification[] heard = opened.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
        if (heard.length == 0) {
          statement.execute("select 1"); // Tells a quiet connection from a dead one.
        }
        for (PGNotification notification : heard) {
          call(notification.getParameter());
        }
      }
    }
  }

  @Override
  public void stop() {
    running = false;
    Connection open = connection;
    try {
      if (open != null) {
        open.abort(Runnable::run);
      }
    } catch (SQLException e) {
      LOG.debug("The listening connection did not close cleanly", e);
    }
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public int getPhase() {
    return 0;
  }
}
