package io.snell.job.store;

import static io.snell.testing.Desk.eventually;
import static io.snell.testing.ScriptedPricer.job;
import static io.snell.testing.ScriptedPricer.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MeterRegistry;
import io.snell.job.Batch;
import io.snell.job.Fits;
import io.snell.job.Job;
import io.snell.job.JobException;
import io.snell.job.JobStatus;
import io.snell.testing.Desk;
import io.snell.testing.PlainHttp;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A node whose database chooses poor plans, or runs out of room. */
class StrainedDatabaseTest {
  private static Snell snell;
  private static TestDatabase database;

  private final Desk desk = Desk.at(snell);
  @TempDir private Path folder;

  /** A disk with as much free as a test says, beside the scripted pricer. */
  @Primary
  @Import(ScriptedPricer.class)
  static final class SmallDisk extends Disk {
    static final AtomicLong FREE = new AtomicLong(Long.MAX_VALUE);
    static final AtomicInteger LOOKS = new AtomicInteger();

    SmallDisk(JdbcClient jdbc) {
      super(jdbc, FREE::get, SmallDisk::noSpareLog);
    }

    private static long noSpareLog() {
      LOOKS.incrementAndGet();
      return 0;
    }
  }

  @BeforeAll
  static void start() {
    database = TestDatabase.create();
    // A planner that believes a table to hold one row prefers nested loops. This one always does.
    run(
        """
        do $$ declare plan text; begin
          foreach plan in array array['hashjoin', 'mergejoin', 'hashagg', 'material', 'sort'] loop
            execute format('alter database %I set enable_%s = off', current_database(), plan);
          end loop;
        end $$
        """);
    snell =
        Snell.startWith(
            SmallDisk.class, database, "snell.worker.batch-jobs=2", "logging.level.io.snell=off");
  }

  @AfterAll
  static void stop() {
    snell.close();
  }

  private static void run(String sql) {
    database.sql().sql(sql).update();
  }

  @Test
  void aNodePicksOnlyTheJobsThatItCanStartAndRetentionDeletesAFewAtATime() throws IOException {
    Path gate = folder.resolve("gate");
    run("delete from job; alter table job set (autovacuum_enabled = off)");
    run("alter table batch_queue set (autovacuum_enabled = off)");
    desk.submitBatch(1, until(gate));
    eventually().until(() -> database.count("job where status = 'RUNNING'") == 1);
    run("vacuum analyze batch_queue, job");
    Batch book = desk.submitBatch(60, until(gate));
    eventually().until(() -> database.count("job where status = 'RUNNING'") == 2);
    assertThat(database.count("batch_queue where picked")).isEqualTo(2);

    Files.createFile(gate);
    assertThat(desk.ended(book).count(JobStatus.SUCCEEDED)).isEqualTo(60);
    OffsetDateTime tomorrow = OffsetDateTime.now(ZoneOffset.UTC).plusDays(1);
    assertThat(database.sql().sql(Retention.DELETE_JOBS).param("before", tomorrow).update())
        .isEqualTo(50);
  }

  @Test
  void aFullDiskRefusesNewJobsClearlyAndKeepsTheResultOfAnAcceptedOne() throws IOException {
    Path gate = folder.resolve("gate");
    UUID accepted = desk.submit(until(gate));
    // The sequence counts refusals, since a rollback does not undo it.
    run(
        """
        create sequence refusals;
        create function no_room() returns trigger language plpgsql as $$
          begin perform nextval('refusals'); raise disk_full; end $$;
        create trigger no_room before insert on job execute function no_room();
        create trigger no_room before insert on fit_chunk execute function no_room()
        """);
    try {
      PlainHttp.Answer refused = PlainHttp.post(snell.url() + "/api/v1/jobs", PlainHttp.SMALL_PUT);
      assertThat(refused.status()).isEqualTo(503);
      assertThat(refused.text("detail")).contains("disk is full", "Accepted jobs are safe");
      Files.createFile(gate);
      eventually().until(() -> database.count("refusals where last_value > 3") == 1);
      assertThat(desk.get(accepted).status()).isEqualTo(JobStatus.RUNNING);
    } finally {
      run("drop function no_room cascade");
    }
    Job job = desk.ended(accepted);
    assertThat(job.attempts()).isEqualTo(1);
    assertThat(snell.bean(Fits.class).page(job, 0, 10).steps()).hasSize(3);
  }

  @Test
  void storedBytesAreReportedAndDeletingJobsMakesRoomOnADiskThatIsNearlyFull() {
    run("vacuum full fit_chunk");
    run("alter table fit_chunk set (autovacuum_enabled = off, toast.autovacuum_enabled = off)");
    double before = storedBytes();
    Job large = desk.run(job("fit 100 100 100"));
    long fitBytes =
        database
            .sql()
            .sql("select sum(octet_length(data)) from fit_chunk where job_id = ?")
            .param(large.id())
            .query(Long.class)
            .single();
    assertThat(storedBytes() - before).isBetween(0.9 * fitBytes, 2.0 * fitBytes);

    Disk nearlyFull = new Disk(database.sql(), () -> Disk.RESERVE - fitBytes / 2, () -> 0);
    assertThatThrownBy(() -> nearlyFull.checkRoom(0)).isInstanceOf(JobException.DiskFull.class);
    desk.jobs().delete(desk.owner(), large.id());
    assertThatCode(() -> nearlyFull.checkRoom(0)).doesNotThrowAnyException();
    assertThatThrownBy(() -> new Disk(database.sql(), () -> 0, () -> 1L << 30).checkRoom(0))
        .isInstanceOf(JobException.DiskFull.class);
  }

  @Test
  void aLogThatHasFilledTheDiskCountsAsRoomForMoreLog() {
    run("vacuum full fit_chunk");
    for (int segment = 0; segment < 4; segment++) {
      run("create temporary table logged as select pg_switch_wal(); drop table logged");
    }
    long free = Disk.RESERVE / 2 + (1 << 20);
    Disk disk =
        new Disk(database.sql(), () -> free, () -> WriteAheadLog.spareBytes(database.sql()));
    assertThatCode(() -> disk.checkRoom(1000)).doesNotThrowAnyException();
    assertThatThrownBy(() -> disk.checkRoom(free)).isInstanceOf(JobException.DiskFull.class);
  }

  @Test
  void aFitWithoutRoomIsNotWrittenInVainAndItsWorkerLetsGoOfADeletedJob() {
    run("vacuum full fit_chunk");
    long before = fitTableBytes();
    SmallDisk.LOOKS.set(0);
    SmallDisk.FREE.set(Disk.RESERVE + (6 << 20));
    try {
      UUID held = desk.submit(job("fit 200 100 100"));
      eventually().until(() -> SmallDisk.LOOKS.get() >= 2);
      assertThat(desk.get(held).status()).isEqualTo(JobStatus.RUNNING);
      assertThat(fitTableBytes()).isEqualTo(before);
      desk.jobs().delete(desk.owner(), held);
      eventually().until(() -> database.count("single_queue") == 0);
    } finally {
      SmallDisk.FREE.set(Long.MAX_VALUE);
    }
  }

  private static long fitTableBytes() {
    return database
        .sql()
        .sql("select pg_total_relation_size('fit_chunk')")
        .query(Long.class)
        .single();
  }

  private static double storedBytes() {
    return snell.bean(MeterRegistry.class).get("snell.stored").gauge().value();
  }
}
