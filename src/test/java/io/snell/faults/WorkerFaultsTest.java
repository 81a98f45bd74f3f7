package io.snell.faults;

import static io.snell.testing.Desk.eventually;
import static io.snell.testing.ScriptedPricer.job;
import static io.snell.testing.ScriptedPricer.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.job.Fits;
import io.snell.job.Job;
import io.snell.job.JobDetail;
import io.snell.job.JobException;
import io.snell.job.JobStatus;
import io.snell.testing.Desk;
import io.snell.testing.PlainHttp;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.SnellProcess;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * An API-only node in this JVM, and worker processes that come to harm. Each test stands alone; the
 * order only saves on starting workers.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs signals")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkerFaultsTest {
  private static final String HEARTBEAT = "snell.worker.heartbeat=750ms";
  private static final String ONE_WORKER = "one-worker";
  private static final Map<String, SnellProcess> WORKERS = new HashMap<>();
  private static Snell api;

  private final Desk desk = Desk.at(api);
  @TempDir private Path folder;

  @BeforeAll
  static void startApi() {
    api = Snell.startWith(ScriptedPricer.class, TestDatabase.create(), "snell.role=api");
  }

  /** A process takes long to start, so a test that needs only one says so by a tag. */
  @BeforeEach
  void haveWorkers(TestInfo test) {
    WORKERS.values().removeIf(worker -> !worker.isAlive());
    int needed = test.getTags().contains(ONE_WORKER) ? 1 : 2;
    for (String name : List.of("a", "b")) {
      if (WORKERS.size() < needed && !WORKERS.containsKey(name)) {
        List<String> settings = new ArrayList<>(api.database().settings());
        settings.addAll(List.of("snell.role=worker", "test.node=" + name, HEARTBEAT));
        WORKERS.put(name, SnellProcess.launch(ScriptedPricer.SnellNode.class, settings));
      }
    }
    WORKERS.values().forEach(SnellProcess::ready);
  }

  @AfterEach
  void leavesNothingInTheQueues() {
    eventually().until(() -> api.database().count("single_queue") == 0);
  }

  @AfterAll
  static void stopAll() {
    WORKERS.values().forEach(SnellProcess::close);
    api.close();
  }

  /** Returns the name of the worker that reports progress on the job. */
  private String runnerOf(UUID id) {
    return eventually()
        .until(() -> desk.get(id), job -> job.phase() != null)
        .phase()
        .substring("on ".length());
  }

  private static String otherThan(String name) {
    return name.equals("a") ? "b" : "a";
  }

  @Test
  @Order(1)
  void aWorkerOffersProbesAndMetricsButNoApi() {
    String url = WORKERS.get("a").url();
    assertThat(PlainHttp.get(url + "/actuator/health/readiness").status()).isEqualTo(200);
    assertThat(PlainHttp.get(url + "/actuator/prometheus").body()).contains("snell_jobs_running");
    assertThat(PlainHttp.get(url + "/api/v1/jobs").text("detail")).contains("only runs jobs");
  }

  @Test
  @Order(1)
  void cancelAndDeleteStopAJobOnAnotherNodeAndAnswerItsWaiters() {
    UUID cancelled = desk.submit(until(folder.resolve("never")));
    UUID deleted = desk.submit(until(folder.resolve("never")));
    List<UUID> both = List.of(cancelled, deleted);
    List<String> runners = both.stream().map(this::runnerOf).toList();
    CompletableFuture<JobDetail> first =
        desk.jobs().whenEnded(desk.owner(), cancelled, Desk.PATIENCE);
    CompletableFuture<JobDetail> second =
        desk.jobs().whenEnded(desk.owner(), deleted, Desk.PATIENCE);

    desk.jobs().cancel(desk.owner(), cancelled);
    desk.jobs().delete(desk.owner(), deleted);

    assertThat(first.join().job().status()).isEqualTo(JobStatus.CANCELLED);
    assertThatThrownBy(second::join).hasCauseInstanceOf(JobException.NotFound.class);
    for (int i = 0; i < 2; i++) {
      awaitDiscard(WORKERS.get(runners.get(i)), both.get(i));
    }
  }

  private static void awaitDiscard(SnellProcess worker, UUID id) {
    eventually()
        .until(
            () ->
                worker
                    .log()
                    .lines()
                    .anyMatch(
                        line -> line.contains("[job " + id + "]") && line.contains("discarded")));
  }

  @Test
  @Order(1)
  void aResultThatArrivesAfterACancelIsDiscarded() throws IOException {
    Path gate = folder.resolve("gate");
    UUID id = desk.submit(job("deaf-until " + gate));
    String runner = runnerOf(id);
    desk.jobs().cancel(desk.owner(), id);
    Files.createFile(Path.of(gate + "." + runner));

    awaitDiscard(WORKERS.get(runner), id);
    assertThat(desk.get(id).status()).isEqualTo(JobStatus.CANCELLED);
    assertThat(api.database().count("fit_chunk where job_id = ?", id)).isZero();
  }

  @Test
  @Order(1)
  void cancelOrDeleteRacingWithCompletionLeavesOneWholeOutcome() throws InterruptedException {
    Map<UUID, Job> answers = new HashMap<>();
    // Each delay follows from who won last, so the calls gather around the moment of completion.
    long delayMillis = 10;
    for (int round = 0; round < 60; round++) {
      UUID toCancel = desk.submit(job("fit 20 20 100"));
      UUID toDelete = desk.submit(job("fit 20 20 100"));
      Thread.sleep(delayMillis);
      Job answer = desk.jobs().cancel(desk.owner(), toCancel).job();
      desk.jobs().delete(desk.owner(), toDelete);
      answers.put(toCancel, answer);
      delayMillis =
          answer.status() == JobStatus.CANCELLED
              ? Math.min(500, delayMillis * 3 / 2 + 1)
              : delayMillis * 2 / 3;
    }
    leavesNothingInTheQueues();

    assertThat(api.database().count("job where owner = ?", desk.owner())).isEqualTo(answers.size());
    answers.forEach(
        (id, answer) -> {
          assertThat(desk.get(id)).isEqualTo(answer);
          assertThat(answer.status()).isIn(JobStatus.SUCCEEDED, JobStatus.CANCELLED);
          if (answer.status() == JobStatus.SUCCEEDED) {
            assertThat(api.bean(Fits.class).page(answer, 0, 100).steps()).hasSize(20);
          } else {
            assertThat(api.database().count("fit_chunk where job_id = ?", id)).isZero();
          }
        });
  }

  @Test
  @Order(2)
  void aPausedWorkerThatWakesAfterItsJobMovedHasItsResultDiscarded() throws IOException {
    Path gate = folder.resolve("gate");
    UUID id = desk.submit(job("deaf-until " + gate));
    String sleeper = runnerOf(id);
    String heir = otherThan(sleeper);
    WORKERS.get(sleeper).pause();
    desk.runningOn(heir, id);

    // The sleeper finishes first, while the job is running and has no result to protect it.
    Files.createFile(Path.of(gate + "." + sleeper));
    WORKERS.get(sleeper).resume();
    awaitDiscard(WORKERS.get(sleeper), id);
    assertThat(desk.get(id).status()).isEqualTo(JobStatus.RUNNING);

    Files.createFile(Path.of(gate + "." + heir));
    Job job = desk.ended(id);
    assertThat(job.result()).contains("\"node\":\"" + heir + "\"");
    assertThat(job.attempts()).isEqualTo(2);
  }

  @Test
  @Order(3)
  void anotherWorkerTakesOverAfterKill9() throws IOException {
    Path gate = folder.resolve("gate");
    UUID id = desk.submit(until(gate));
    String victim = runnerOf(id);
    WORKERS.get(victim).kill();
    Files.createFile(gate);

    Job job = desk.ended(id);
    assertThat(job.result()).contains("\"node\":\"" + otherThan(victim) + "\"");
    assertThat(api.database().count("job where id = ? and last_failure = 'crashed'", id)).isOne();
    assertThat(job.attempts()).isEqualTo(2);
  }

  @Test
  @Order(4)
  @Tag(ONE_WORKER)
  void sigtermHandsJobsBackWithoutSpendingAnAttempt() throws IOException {
    Path gate = folder.resolve("gate");
    UUID id = desk.submit(until(gate));
    String leaver = runnerOf(id);
    WORKERS.get(leaver).terminate();
    Files.createFile(gate);

    assertThat(WORKERS.get(leaver).log()).contains("Handed back");
    // The heir comes to no harm, so it can run in this JVM, where it starts much sooner.
    try (Snell unused = api.sibling("test.node=" + otherThan(leaver), HEARTBEAT)) {
      Job job = desk.ended(id);
      assertThat(job.result()).contains("\"node\":\"" + otherThan(leaver) + "\"");
      assertThat(job.attempts()).isEqualTo(1);
      leavesNothingInTheQueues();
    }
  }
}
