package io.snell.database;

import static io.snell.testing.ScriptedPricer.job;
import static io.snell.testing.ScriptedPricer.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.job.Batch;
import io.snell.job.Fits;
import io.snell.job.Job;
import io.snell.job.JobQuery;
import io.snell.job.JobStatus;
import io.snell.testing.Desk;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A backup of a node at work, with one job that has a fit and others that are running. */
class BackupTest {
  @TempDir private static Path folder;
  private static Snell live;
  private static Desk desk;
  private static Path backup;
  private static Job fitted;
  private static UUID running;
  private static Batch book;

  @BeforeAll
  static void workAndBackUp() throws IOException {
    live =
        Snell.startWith(ScriptedPricer.class, TestDatabase.create(), "logging.level.io.snell=off");
    desk = Desk.at(live);
    fitted = desk.jobs().submit(desk.owner(), job("fit 30 40 100"), "key");
    fitted = desk.ended(fitted.id());
    running = desk.submit(until(folder.resolve("gate")));
    book = desk.submitBook(5, until(folder.resolve("gate")));
    desk.runningOn("here", running);
    backup = folder.resolve("snell.backup");
    assertThat(Backup.write(live.database().source(), backup).jobs()).isEqualTo(7);
  }

  @AfterAll
  static void stop() {
    live.close();
  }

  @Test
  void aRestoredServiceHasTheSameJobsAndFitsAndFinishesThoseThatHadNotEnded() throws Exception {
    TestDatabase target = TestDatabase.create();
    Restore.from(backup).into(target.source());
    assertThat(fitBytes(target)).isNotEmpty().isEqualTo(fitBytes(live.database()));

    Files.createFile(folder.resolve("gate"));
    try (Snell restored = Snell.startWith(ScriptedPricer.class, target)) {
      Desk same = new Desk(restored, desk.owner());
      assertThat(same.get(fitted.id())).isEqualTo(fitted);
      assertThat(restored.bean(Fits.class).page(fitted, 0, 100).steps()).hasSize(30);
      assertThat(same.jobs().submit(desk.owner(), job("fit 30 40 100"), "key")).isEqualTo(fitted);
      assertThat(same.ended(running).attempts()).isEqualTo(1);
      assertThat(same.ended(book).count(JobStatus.SUCCEEDED)).isEqualTo(5);
      assertThat(same.books().plan(desk.owner(), book.id())).isEqualTo("plan");
      UUID deal = same.batches().jobs(book).findFirst().orElseThrow().id();
      assertThat(same.jobs().get(desk.owner(), deal).request())
          .startsWith("{\"seed\":1,\"label\":\"until ");
      UUID newest = same.submit(job("quick"));
      assertThat(same.jobs().list(desk.owner(), new JobQuery(Set.of(), null, null, 1)).jobs())
          .extracting(Job::id)
          .containsExactly(newest);
    }
  }

  private static List<String> fitBytes(TestDatabase database) {
    return database
        .sql()
        .sql("select md5(chunk::text) from fit_chunk chunk where job_id = ? order by first_step")
        .param(fitted.id())
        .query(String.class)
        .list();
  }

  @Test
  void aJobThatIsDeletedDuringABackupIsSavedWithItsFit() throws Exception {
    TestDatabase source = TestDatabase.create();
    Restore.from(backup).into(source.source());
    Path second = folder.resolve("second.backup");
    FutureTask<Manifest> saving = new FutureTask<>(() -> Backup.write(source.source(), second));
    try (Connection rival = source.connect();
        Statement statement = rival.createStatement()) {
      rival.setAutoCommit(false);
      statement.execute("lock table fit_chunk");
      new Thread(saving).start();
      Desk.eventually()
          .until(
              () ->
                  source.count("pg_locks where relation = 'fit_chunk'::regclass and not granted")
                      > 0);
      statement.execute("delete from job");
      rival.commit();
    }
    assertThat(saving.get().tables())
        .contains(
            new Manifest.SavedTable("job", 7),
            new Manifest.SavedTable("fit_chunk", fitBytes(live.database()).size()));
  }

  @Test
  void whatDeletedJobsLeftBehindDoesNotStopARestore() throws IOException {
    TestDatabase target = TestDatabase.create();
    Restore.from(backup).into(target.source());
    target.sql().sql("delete from job").update();
    assertThat(target.count("batch")).isOne();
    Restore.from(backup).into(target.source());
    assertThat(target.count("job")).isEqualTo(7);
  }

  @Test
  void aRestoreNeverReplacesJobs() {
    assertThatThrownBy(() -> Restore.from(backup).into(live.database().source()))
        .hasMessageContaining("already holds jobs");
    assertThat(live.database().count("job")).isEqualTo(7);
  }

  @Test
  void aFileThatIsCutShortChangedOrSomethingElseIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(backup);
    byte[] changed = whole.clone();
    changed[whole.length / 2] ^= 1;
    for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length - 100), changed, new byte[0])) {
      Path file = Files.write(folder.resolve("damaged"), bytes);
      assertThatThrownBy(() -> Restore.from(file)).hasMessageContaining("or is damaged");
    }
  }

  @Test
  void aDatabaseWithoutTablesOrOfALaterReleaseIsNotSaved() throws Exception {
    TestDatabase other = TestDatabase.create();
    Path file = Files.createDirectory(folder.resolve("empty")).resolve("never");
    assertThatThrownBy(() -> Backup.write(other.source(), file))
        .hasMessageContaining("nothing to save");
    Schema.migrate(other.source(), 1);
    other.sql().sql("update flyway_schema_history set version = '999'").update();
    assertThatThrownBy(() -> Backup.write(other.source(), file))
        .hasMessageContaining("later release");
    assertThat(file.getParent()).isEmptyDirectory();
  }

  @Test
  void everyTableIsSaved() {
    assertThat(
            live.database()
                .sql()
                .sql("select tablename from pg_tables where schemaname = current_schema()")
                .query(String.class)
                .list())
        .filteredOn(table -> !table.equals("flyway_schema_history"))
        .containsExactlyInAnyOrderElementsOf(Backup.TABLES);
  }
}
