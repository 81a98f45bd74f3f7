package io.snell.job;

import static io.snell.testing.Desk.eventually;
import static io.snell.testing.ScriptedPricer.job;
import static io.snell.testing.ScriptedPricer.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import io.snell.engine.Footprint;
import io.snell.engine.fit.basis.FitStep;
import io.snell.job.store.Announcements;
import io.snell.job.store.Lane;
import io.snell.pricing.Submission;
import io.snell.testing.Desk;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** The life of jobs and batches on one node. */
class JobsTest {
  private static final long MB = 1 << 20;
  private static final long JOB_MEMORY = Runtime.getRuntime().maxMemory() / 2;
  private static Snell snell;

  private final Desk desk = Desk.at(snell);
  private final Jobs jobs = desk.jobs();
  private final String owner = desk.owner();
  private Path gate;

  @BeforeAll
  static void start() {
    snell =
        Snell.startWith(
            ScriptedPricer.class,
            TestDatabase.create(),
            "snell.limits.queue-depth=60",
            "snell.limits.batch-size=50",
            "snell.worker.single-jobs=4",
            "snell.worker.batch-jobs=1",
            "snell.worker.overrun=0s",
            "logging.level.io.snell=off");
  }

  @AfterAll
  static void stop() {
    snell.close();
  }

  @BeforeEach
  void closeGate(@TempDir Path folder) {
    gate = folder.resolve("gate");
  }

  @AfterEach
  void leavesNothingInTheQueues() {
    jobs.list(owner, new JobQuery(Set.of(JobStatus.QUEUED, JobStatus.RUNNING), null, null, 100))
        .jobs()
        .forEach(job -> jobs.cancel(owner, job.id()));
    eventually()
        .until(
            () ->
                snell.database().count("single_queue") + snell.database().count("batch_queue")
                    == 0);
  }

  @Test
  void aJobReportsProgressAndEndsWithItsResult() throws IOException {
    UUID id = desk.submit(until(gate));
    assertThat(desk.runningOn("here", id).progress()).isEqualTo(0.5);
    Files.createFile(gate);

    Job job = desk.ended(id);
    assertThat(job.status()).isEqualTo(JobStatus.SUCCEEDED);
    assertThat(job.attempts()).isEqualTo(1);
    assertThat(job.progress()).isEqualTo(1);
    assertThat(job.result()).contains("here");
    assertThat(List.of(job.createdAt(), job.startedAt(), job.finishedAt())).isSorted();
    assertThat(jobs.get(owner, id).request()).isEqualTo(until(gate).request());
  }

  @Test
  void aFitReadsBackExactlyInPagesAndByDate() {
    Job job = desk.run(job("fit 100 40 100"));
    List<FitStep> written = ScriptedPricer.fit(100, 40, 100);
    Fits fits = snell.bean(Fits.class);

    List<FitStep> read = new ArrayList<>(fits.page(job, 0, 5).steps());
    Fits.Page cutShort = fits.page(job, 5, 1000);
    assertThat(cutShort.totalSteps()).isEqualTo(100);
    assertThat(cutShort.steps().size()).isBetween(1, 94);
    read.addAll(cutShort.steps());
    read.addAll(fits.page(job, read.size(), 1000).steps());
    assertThat(read).hasSize(100);
    for (int step = 0; step < 100; step++) {
      assertThat(Arrays.deepEquals(read.get(step).components(), written.get(step).components()))
          .isTrue();
    }
    assertThat(fits.page(job, 100, 5).steps()).isEmpty();
    assertThat(fits.onDate(job, 17).orElseThrow().time()).isEqualTo(51);
    assertThat(fits.onDate(job, 34)).isEmpty();
    assertThat(fits.onDates(job, 0, 99))
        .extracting(FitStep::exerciseDate)
        .containsExactlyElementsOf(IntStream.range(0, 34).boxed().toList());
    assertThat(fits.onDates(job, 16, 18))
        .extracting(FitStep::exerciseDate)
        .containsExactly(16, 17, 18);
    assertThat(fits.profile(job)).contains("[1]");

    jobs.delete(owner, job.id());
    assertThat(snell.database().count("fit_chunk where job_id = ?", job.id())).isZero();
    assertThatThrownBy(() -> fits.onDate(job, 17)).isInstanceOf(JobException.NotFound.class);
  }

  @Test
  void aJobIsNotStoredWithoutItsQueueEntry() {
    whileRefusingRowsOf(
        "single_queue",
        () ->
            assertThatThrownBy(() -> desk.submit(job("quick"))).hasStackTraceContaining("refuses"));
    assertThat(snell.database().count("job where owner = ?", owner)).isZero();
  }

  @Test
  void aResultIsNotStoredWithoutItsFit() {
    whileRefusingRowsOf(
        "fit_chunk",
        () -> {
          Job job = desk.run(job("quick"));
          assertThat(job.status()).isEqualTo(JobStatus.FAILED);
          assertThat(job.result()).isNull();
        });
  }

  private static void whileRefusingRowsOf(String table, Runnable check) {
    snell
        .database()
        .sql()
        .sql("alter table " + table + " add constraint refuses check (false) not valid")
        .update();
    try {
      check.run();
    } finally {
      snell.database().sql().sql("alter table " + table + " drop constraint refuses").update();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "throw, internal, 3, gave up after attempt 3",
    "exhaust, memory, 3, ran out of memory",
    "refuse, refused, 1, No such market.",
    "overrun, timeout, 1, Allow more time"
  })
  void aFailingJobEndsWithAReasonAfterBoundedAttempts(
      String script, String code, int attempts, String detail) {
    double failedBefore =
        snell.bean(MeterRegistry.class).counter("snell.jobs.failed", "reason", code).count();
    Job job = desk.run(job(script));
    assertThat(job.status()).isEqualTo(JobStatus.FAILED);
    assertThat(job.errorCode()).isEqualTo(code);
    assertThat(job.attempts()).isEqualTo(attempts);
    assertThat(job.errorDetail()).contains(detail);
    assertThatThrownBy(() -> snell.bean(Fits.class).profile(job))
        .isInstanceOf(JobException.NoFit.class);
    eventually()
        .until(
            () ->
                snell.bean(MeterRegistry.class).counter("snell.jobs.failed", "reason", code).count()
                    > failedBefore);
  }

  @Test
  void racingSubmissionsUnderOneKeyMakeOneJob() {
    List<CompletableFuture<Job>> racers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> jobs.submit(owner, job("quick"), "key"),
                        task -> new Thread(task).start()))
            .limit(8)
            .toList();
    Set<UUID> ids = racers.stream().map(racer -> racer.join().id()).collect(Collectors.toSet());
    assertThat(ids).hasSize(1);
    assertThatThrownBy(() -> jobs.submit(owner, job("other"), "key"))
        .isInstanceOf(JobException.KeyReused.class);
    assertThat(jobs.submit("someone else", job("other"), "key").id()).isNotIn(ids);
  }

  @Test
  void aBatchRepeatedUnderItsKeyIsTheSameBatch() {
    Batches batches = desk.batches();
    List<Submission> book = List.of(job("a"), job("b"));
    Batch first = batches.submit(owner, "book", book, "key");
    assertThat(batches.submit(owner, "book", book, "key").id()).isEqualTo(first.id());
    assertThatThrownBy(() -> batches.submit(owner, "book", book.subList(0, 1), "key"))
        .isInstanceOf(JobException.KeyReused.class);
    assertThat(desk.ended(first).counts()).isEqualTo(Map.of(JobStatus.SUCCEEDED, 2));
    assertThat(batches.jobs(first).map(Job::label)).containsExactly("a", "b");

    batches.delete(owner, first.id());
    assertThat(snell.database().count("job where owner = ?", owner)).isZero();
  }

  @Test
  void anOwnerCannotReachAnothersJobsOrBatches() {
    UUID job = desk.submit(until(gate));
    UUID batch = desk.submitBatch(1, until(gate)).id();
    List<Runnable> calls =
        List.of(
            () -> jobs.get("other", job),
            () -> jobs.cancel("other", job),
            () -> jobs.delete("other", job),
            () -> desk.batches().get("other", batch),
            () -> desk.batches().cancel("other", batch),
            () -> desk.batches().delete("other", batch));
    calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(JobException.NotFound.class));
    assertThat(jobs.list("other", new JobQuery(Set.of(), null, null, 10)).jobs()).isEmpty();
    assertThat(snell.database().count("job where owner = ? and finished_at is null", owner))
        .isEqualTo(2);
  }

  @Test
  void jobsAreListedNewestFirstInPagesAndByFilter() {
    List<UUID> ids =
        Stream.of("a", "refuse", "a", "100% '\0", "b")
            .map(label -> desk.run(job(label)).id())
            .toList();
    JobPage first = jobs.list(owner, new JobQuery(Set.of(), null, null, 3));
    JobPage second = jobs.list(owner, new JobQuery(Set.of(), null, first.nextCursor(), 2));
    assertThat(first.jobs())
        .extracting(Job::id)
        .containsExactly(ids.get(4), ids.get(3), ids.get(2));
    assertThat(second.jobs()).extracting(Job::id).containsExactly(ids.get(1), ids.get(0));
    assertThat(second.nextCursor()).isNull();
    assertThat(listed(Set.of(), "a")).containsExactly(ids.get(2), ids.get(0));
    assertThat(listed(Set.of(), "100% '\0")).containsExactly(ids.get(3));
    assertThat(listed(Set.of(JobStatus.FAILED), null)).containsExactly(ids.get(1));
    assertThatThrownBy(() -> jobs.list(owner, new JobQuery(Set.of(), null, "page 2", 3)))
        .isInstanceOf(JobException.BadCursor.class);
  }

  private List<UUID> listed(Set<JobStatus> statuses, String label) {
    return jobs.list(owner, new JobQuery(statuses, label, null, 10)).jobs().stream()
        .map(Job::id)
        .toList();
  }

  @Test
  void manyWaitersHoldNoConnectionAndAreAllAnswered() throws IOException {
    UUID id = desk.submit(until(gate));
    List<CompletableFuture<JobDetail>> waiters =
        Stream.generate(() -> jobs.whenEnded(owner, id, Desk.PATIENCE)).limit(100).toList();
    eventually()
        .until(
            () ->
                snell.bean(HikariDataSource.class).getHikariPoolMXBean().getActiveConnections()
                    == 0);
    assertThat(waiters).noneMatch(CompletableFuture::isDone);
    assertThat(jobs.whenEnded(owner, id, Duration.ofMillis(20)).join().job().status().hasEnded())
        .isFalse();

    Files.createFile(gate);
    assertThat(waiters).allMatch(waiter -> waiter.join().job().status() == JobStatus.SUCCEEDED);
  }

  @Test
  void newEntriesAndEndedJobsAreAnnounced() {
    Announcements announcements = snell.bean(Announcements.class);
    AtomicInteger due = new AtomicInteger();
    AtomicInteger ended = new AtomicInteger();
    try (var queue = announcements.subscribe(Lane.SINGLE.table(), due::incrementAndGet)) {
      UUID id = desk.submit(until(gate));
      eventually().until(() -> due.get() > 0);
      try (var end = announcements.subscribe(id.toString(), ended::incrementAndGet)) {
        jobs.cancel(owner, id);
        eventually().until(() -> ended.get() > 0);
      }
    }
  }

  @Test
  void aFullQueueRefusesAWholeBatchButNotAnotherOwner() {
    Batch book = desk.submitBatch(50, until(gate));
    assertThatThrownBy(() -> desk.submitBatch(11, job("quick")))
        .isInstanceOf(JobException.QueueFull.class);
    assertThatThrownBy(() -> desk.submitBatch(51, job("quick")))
        .isInstanceOf(JobException.BatchSize.class);
    assertThat(snell.database().count("job where owner = ?", owner)).isEqualTo(50);
    desk.submitBatch(10, until(gate));
    assertThatThrownBy(() -> desk.submit(job("quick"))).isInstanceOf(JobException.QueueFull.class);
    assertThat(Desk.at(snell).run(job("quick")).status()).isEqualTo(JobStatus.SUCCEEDED);

    assertThat(desk.batches().cancel(owner, book.id()).counts())
        .isEqualTo(Map.of(JobStatus.CANCELLED, 50));
    assertThat(desk.run(job("quick")).status()).isEqualTo(JobStatus.SUCCEEDED);
  }

  @Test
  void aSingleJobRunsWhileALargeBatchIsStuck() {
    Batch book = desk.submitBatch(50, until(gate));
    assertThat(desk.run(job("quick")).status()).isEqualTo(JobStatus.SUCCEEDED);
    assertThat(desk.batches().get(owner, book.id()).count(JobStatus.SUCCEEDED)).isZero();
  }

  @Test
  void aSmallBatchPassesALargeOne() throws IOException {
    Batch book = desk.submitBatch(20, until(gate));
    Desk other = Desk.at(snell);
    Batch ladder = other.submitBatch(2, job("quick"));
    Files.createFile(gate);
    desk.ended(book);
    other.ended(ladder);

    List<Instant> starts = desk.batches().jobs(book).map(Job::startedAt).toList();
    assertThat(starts).isSorted();
    assertThat(other.batches().jobs(ladder))
        .allMatch(job -> job.startedAt().isBefore(starts.get(2)));
  }

  @Test
  void aNewcomersJobPassesAnotherOwnersBacklog() {
    List<UUID> backlog =
        Stream.generate(() -> desk.submit(until(gate))).limit(4).collect(Collectors.toList());
    backlog.forEach(id -> desk.runningOn("here", id));
    Stream.generate(() -> desk.submit(until(gate))).limit(10).forEach(backlog::add);
    Desk other = Desk.at(snell);
    UUID newcomer = other.submit(job("quick"));

    jobs.cancel(owner, backlog.get(0));
    jobs.cancel(owner, backlog.get(1));
    assertThat(other.ended(newcomer).status()).isEqualTo(JobStatus.SUCCEEDED);
    assertThat(desk.get(backlog.get(6)).status()).isEqualTo(JobStatus.QUEUED);
  }

  @Test
  void aJobTooBigForTheHeapIsRefusedWithItsPlaceInTheBatch() {
    List<Submission> book = List.of(job("quick"), job("quick", JOB_MEMORY + MB));
    assertThatThrownBy(() -> desk.batches().submit(owner, null, book, null))
        .isInstanceOfSatisfying(JobException.TooBig.class, e -> assertThat(e.index()).isEqualTo(1));
    assertThat(snell.database().count("job where owner = ?", owner)).isZero();
  }

  @Test
  void aLargeJobWaitsForMemoryWhileSmallOnesPassAndThenGetsItsFullAllowance() throws IOException {
    UUID first = desk.submit(job("until " + gate, JOB_MEMORY));
    desk.runningOn("here", first);
    UUID second =
        desk.submit(new Submission(null, "Large", "{}", new Footprint(MB, 4 * JOB_MEMORY)));
    assertThat(desk.run(job("quick")).result()).contains("\"memory\":" + MB);
    assertThat(desk.get(second).status()).isEqualTo(JobStatus.QUEUED);

    Files.createFile(gate);
    assertThat(desk.ended(second).result()).contains("\"memory\":" + JOB_MEMORY);
    assertThat(desk.get(second).startedAt()).isAfter(desk.ended(first).finishedAt());
  }

  @Test
  void aBatchGivesItsMemoryToASingleJobAndSpendsNoAttempt() throws IOException {
    Batch book = desk.submitBatch(3, job("until " + gate, JOB_MEMORY));
    UUID first = desk.batches().jobs(book).findFirst().orElseThrow().id();
    desk.runningOn("here", first);
    assertThat(desk.run(job("quick", JOB_MEMORY)).status()).isEqualTo(JobStatus.SUCCEEDED);

    Files.createFile(gate);
    assertThat(desk.batches().jobs(desk.ended(book)))
        .hasSize(3)
        .allMatch(job -> job.attempts() == 1 && job.result() != null);
  }

  @Test
  void jobsThatWaitForMemoryDoNotKeepOutAnotherOwnersSmallJob() throws IOException {
    List<UUID> large =
        Stream.generate(() -> desk.submit(job("until " + gate, JOB_MEMORY))).limit(6).toList();
    eventually().until(() -> snell.database().count("single_queue where picked") == 4);
    assertThat(Desk.at(snell).run(job("quick")).status()).isEqualTo(JobStatus.SUCCEEDED);

    Files.createFile(gate);
    assertThat(large).map(desk::ended).allMatch(job -> job.attempts() == 1 && job.result() != null);
  }

  @ParameterizedTest
  @CsvSource({"crashed, 2, true", "memory, 2, true", "crashed, 1, false", "internal, 2, false"})
  void onlyTheLastAttemptAfterACrashRunsAlone(String lastFailure, int spent, boolean alone)
      throws IOException {
    Path secondGate = gate.resolveSibling("second");
    UUID neighbour = desk.submit(until(gate));
    desk.runningOn("here", neighbour);
    UUID suspect = submitAfterFailures(until(secondGate), lastFailure, spent);
    if (!alone) {
      desk.runningOn("here", suspect);
      assertThat(desk.get(neighbour).status()).isEqualTo(JobStatus.RUNNING);
      return;
    }
    assertStaysQueued(suspect);
    Files.createFile(gate);
    assertThat(desk.runningOn("here", suspect).startedAt())
        .isAfter(desk.get(neighbour).finishedAt());

    UUID latecomer = desk.submit(job("quick"));
    assertStaysQueued(latecomer);
    Files.createFile(secondGate);
    assertThat(desk.ended(latecomer).startedAt()).isAfter(desk.get(suspect).finishedAt());
  }

  /** No worker sees the job before it has its history, since both are one transaction. */
  private UUID submitAfterFailures(Submission submission, String lastFailure, int spent) {
    return snell
        .bean(TransactionTemplate.class)
        .execute(
            transaction -> {
              UUID id = desk.submit(submission);
              snell
                  .bean(JdbcClient.class)
                  .sql("update job set attempts = ?, last_failure = ? where id = ?")
                  .params(spent, lastFailure, id)
                  .update();
              return id;
            });
  }

  private void assertStaysQueued(UUID id) {
    eventually()
        .until(
            () ->
                snell
                        .database()
                        .count("single_queue where picked and task_instance = ?", id.toString())
                    == 1);
    assertThat(jobs.whenEnded(owner, id, Duration.ofMillis(200)).join().job().status())
        .isEqualTo(JobStatus.QUEUED);
  }

  @Test
  void aNeedThatPassesItsLimitByOneByteLooksLarger() {
    assertThat(new JobException.TooBig(0, 100 * MB + 1, 100 * MB))
        .hasMessageContaining("at least 101 MB, and a job may take 100 MB");
    assertThat(Megabytes.up(100 * MB + 2)).isGreaterThan(Megabytes.down(100 * MB + 1));
    assertThat(Megabytes.up(100 * MB)).isEqualTo(100);
  }

  @Test
  void cancellingAJobThatHasEndedChangesNothing() {
    Job job = desk.run(job("quick"));
    assertThat(jobs.cancel(owner, job.id()).job()).isEqualTo(job);
  }
}
