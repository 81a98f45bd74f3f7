package io.snell.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.job.Job;
import io.snell.job.JobStatus;
import io.snell.testing.Desk;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.SnellProcess;
import io.snell.testing.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A job that takes down every node that tries it. */
class PoisonJobTest {
  private static final String[] WORKER = {
    "snell.worker.heartbeat=500ms", "snell.worker.attempts=2"
  };

  @Test
  void aJobThatAlwaysKillsItsWorkerFailsWithAReasonAfterItsLastAttempt() {
    try (Snell api =
        Snell.startWith(ScriptedPricer.class, TestDatabase.create(), "snell.role=api")) {
      Desk desk = Desk.at(api);
      UUID id = desk.submit(ScriptedPricer.job("halt"));
      List<String> settings = new ArrayList<>(api.database().settings());
      settings.addAll(List.of(WORKER));
      settings.add("test.node=doomed");
      try (SnellProcess first = SnellProcess.launch(ScriptedPricer.SnellNode.class, settings);
          SnellProcess second = SnellProcess.launch(ScriptedPricer.SnellNode.class, settings)) {
        first.awaitExit();
        second.awaitExit();
        assertThat(first.log() + second.log()).contains("Started attempt 1", "Started attempt 2");
      }

      try (Snell survivor = api.sibling(WORKER)) {
        Job job = desk.ended(id);
        assertThat(job.status()).isEqualTo(JobStatus.FAILED);
        assertThat(job.errorCode()).isEqualTo("crashed");
        assertThat(job.errorDetail()).contains("worker died", "after attempt 2");
        assertThat(Desk.at(survivor).run(ScriptedPricer.job("quick")).status())
            .isEqualTo(JobStatus.SUCCEEDED);
        Desk.eventually().until(() -> api.database().count("single_queue") == 0);
      }
    }
  }
}
