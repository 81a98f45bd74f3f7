package io.snell.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.snell.database.EmbeddedDatabase;
import io.snell.testing.PlainHttp;
import io.snell.testing.SnellProcess;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three nodes of the packaged jar, with default settings, price small jobs on loopback: first
 * undisturbed, then while nodes are killed and the database restarts. Its name keeps it out of
 * {@code mvn verify}; docs/contributing.md has the command.
 *
 * <p>Each node has a heap of 1 GB. Four clients keep 100 jobs outstanding while another polls, for
 * three rounds of 1,000 jobs, of which the first is a warm-up. The run fails if a job is lost, is
 * stored without its whole fit or finishes twice, and gives up after 20 minutes. The properties
 * {@code soak.nodes}, {@code soak.jobs}, {@code soak.kills}, {@code soak.seed} and {@code
 * soak.faultsOnly} vary it. The nodes' logs are in {@code target/nodes}.
 */
class Soak {
  private static final int NODES = Integer.getInteger("soak.nodes", 3);
  private static final int JOBS = Integer.getInteger("soak.jobs", 1000);
  private static final int KILLS = Integer.getInteger("soak.kills", 5);
  private static final int CLIENTS = 4;

  /** Unfinished jobs to keep up: enough to fill every core, while submissions span the run. */
  private static final int BACKLOG = 100;

  private final Random random = new Random(Long.getLong("soak.seed", 1));
  private final List<SnellProcess> everyNode = new ArrayList<>();
  private final List<SnellProcess> serving = new CopyOnWriteArrayList<>();
  private final Map<SnellProcess, String> urls = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  @TempDir private Path data;
  private volatile EmbeddedDatabase server;
  private TestDatabase database;

  @Test
  @org.junit.jupiter.api.Timeout(value = 20, unit = TimeUnit.MINUTES)
  void noJobIsLostAndNoneFinishesTwice() throws Exception {
    server = EmbeddedDatabase.start(data, TestDatabase.PROGRAMS, 0);
    database = TestDatabase.of(server);
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    assertThat(NODES > 1 || KILLS == 0).as("a lone node needs -Dsoak.kills=0").isTrue();
    Stream.generate(this::launch).limit(NODES).toList().forEach(this::enlist);
    database
        .sql()
        .sql(
            """
        create table finish (job uuid);
        create function note_finish() returns trigger language plpgsql
          as $$ begin insert into finish values (new.id); return null; end $$;
        create trigger noted after update on job for each row
          when (new.finished_at is not null) execute function note_finish()
        """)
        .update();

    if (!Boolean.getBoolean("soak.faultsOnly")) {
      new Round("warm-up").finish();
      new Round("undisturbed").finish();
    }

    Round round = new Round("with faults");
    int restartAt = random.nextInt(KILLS + 1);
    for (int fault = 0; fault <= KILLS; fault++) {
      int mark = (int) (JOBS * (fault + random.nextDouble()) / (KILLS + 2));
      await().atMost(Duration.ofMinutes(5)).until(() -> round.ids.size() >= mark);
      if (fault == restartAt) {
        server.close();
        Thread.sleep(3000);
        server = EmbeddedDatabase.start(data, TestDatabase.PROGRAMS, server.port());
      } else {
        serving.remove(random.nextInt(serving.size())).kill();
        // Submissions stop after the kill, or they could all be over before the next fault.
        round.held = true;
        enlist(launch());
        round.held = false;
      }
    }
    round.finish();
    System.out.printf(
        "%d kills and a database restart; %d jobs needed another attempt%n",
        KILLS, database.count("job where attempts > 1"));
  }

  private SnellProcess launch() {
    SnellProcess node = SnellProcess.launchJar(Path.of("target"), database.settings());
    everyNode.add(node);
    return node;
  }

  private void enlist(SnellProcess node) {
    urls.put(node, node.ready().url() + "/api/v1/jobs");
    serving.add(node);
  }

  private String anyNode() {
    List<SnellProcess> now = List.copyOf(serving);
    return urls.get(now.get(java.util.concurrent.ThreadLocalRandom.current().nextInt(now.size())));
  }

  @AfterEach
  void stop() {
    threads.shutdownNow();
    everyNode.forEach(SnellProcess::close);
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Clients that submit {@link #JOBS} jobs, and one that polls them meanwhile. */
  private final class Round {
    private final String name;
    private final List<String> ids = new CopyOnWriteArrayList<>();
    private final List<Double> pollMillis = new CopyOnWriteArrayList<>();
    private final AtomicInteger next = new AtomicInteger();
    private final long start = System.nanoTime();
    private final List<Future<Void>> clients = new ArrayList<>();
    private final Future<Void> poller;
    private volatile boolean held;
    private volatile long ended;

    Round(String name) {
      this.name = name;
      for (int i = 0; i < CLIENTS; i++) {
        clients.add(threads.submit(this::submitJobs));
      }
      clients.add(threads.submit(this::countEnded));
      poller = threads.submit(this::poll);
    }

    private Void submitJobs() throws InterruptedException {
      for (int job = next.getAndIncrement(); job < JOBS; job = next.getAndIncrement()) {
        while (held || job > ended + BACKLOG) {
          Thread.sleep(20);
        }
        String request =
            "{\"label\": \"%s\", \"seed\": %d,%s"
                .formatted(name, job, PlainHttp.SMALL_PUT.substring(1));
        String key = name + " " + job;
        ids.add(
            untilAnswered(() -> PlainHttp.post(anyNode(), request, "Idempotency-Key", key))
                .text("id"));
      }
      return null;
    }

    private Void countEnded() throws InterruptedException {
      while (ended < JOBS) {
        Thread.sleep(250);
        try {
          ended = database.count("job where label = ? and finished_at is not null", name);
        } catch (org.springframework.dao.DataAccessException restarting) {
          Thread.sleep(250);
        }
      }
      return null;
    }

    private Void poll() throws InterruptedException {
      while (ended < JOBS) {
        Thread.sleep(20);
        if (!ids.isEmpty()) {
          String id = ids.get(Math.max(0, ids.size() - BACKLOG));
          long before = System.nanoTime();
          untilAnswered(() -> PlainHttp.get(anyNode() + "/" + id));
          pollMillis.add((System.nanoTime() - before) / 1e6);
        }
      }
      return null;
    }

    void finish() throws Exception {
      for (Future<Void> client : clients) {
        client.get();
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      poller.get();

      assertThat(ids).hasSize(JOBS).doesNotHaveDuplicates();
      assertThat(database.count("job where label = ?", name)).isEqualTo(JOBS);
      for (String id : ids) {
        assertThat(untilAnswered(() -> PlainHttp.get(anyNode() + "/" + id)).text("status"))
            .as(id)
            .isEqualTo("succeeded");
      }
      assertThat(
              database.count(
                  "job where (select count(*) from finish where finish.job = job.id) <> 1"))
          .as("jobs that did not finish exactly once")
          .isZero();
      assertThat(
              database.count(
                  "job where fit_steps <> (select coalesce(sum(last_step - first_step + 1), -1) from fit_chunk where job_id = job.id)"))
          .as("jobs without their whole fit")
          .isZero();

      List<Double> sorted = pollMillis.stream().sorted().toList();
      System.out.printf(
          Locale.ROOT,
          "%-12s %d jobs, none lost, none finished twice; %.1f jobs/s; %d status polls: median %.1f ms, 99th percentile %.1f ms%n",
          name,
          JOBS,
          JOBS / seconds,
          sorted.size(),
          sorted.get(sorted.size() / 2),
          sorted.get(sorted.size() * 99 / 100));
    }
  }

  /** Retries as a client should: after a broken connection or a 503, and after nothing else. */
  private static PlainHttp.Answer untilAnswered(Supplier<PlainHttp.Answer> call)
      throws InterruptedException {
    while (true) {
      try {
        PlainHttp.Answer answer = call.get();
        if (answer.status() != 503) {
          assertThat(answer.status()).as(answer.body()).isBetween(200, 202);
          return answer;
        }
        Thread.sleep(100);
      } catch (UncheckedIOException killed) {
        Thread.sleep(10);
      }
    }
  }
}
