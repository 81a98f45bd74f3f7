package io.snell.job;

import static io.snell.testing.ScriptedPricer.job;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Desk;
import io.snell.testing.ScriptedPricer;
import io.snell.testing.Snell;
import io.snell.testing.TestDatabase;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RetentionTest {

  @Test
  void onlyJobsThatEndedLongAgoAreDeletedAndBatchesStayWhole() {
    try (Snell snell =
        Snell.startWith(ScriptedPricer.class, TestDatabase.create(), "snell.retention=30d")) {
      Desk desk = Desk.at(snell);
      TestDatabase database = snell.database();
      desk.run(job("old"));
      UUID recent = desk.run(job("recent")).id();
      UUID running = desk.submit(job("until never"));
      desk.ended(desk.submitBatch(2, job("old")));
      desk.ended(desk.submitBook(2, job("old")));
      Batch unfinished = desk.submitBook(1, job("until never"));
      Batch mixed =
          desk.ended(
              desk.batches().submit(desk.owner(), null, List.of(job("old"), job("recent")), null));
      database
          .sql()
          .sql(
              """
          update batch set created_at = now() - interval '40 days';
          update job set created_at = now() - interval '40 days', finished_at = finished_at
            - case label when 'old' then interval '31 days' else interval '29 days' end
          """)
          .update();

      snell.restart();
      Desk.eventually().until(() -> database.count("batch") == 2);
      assertThat(database.count("book_market")).isOne();
      assertThat(desk.books().markets(desk.owner(), unfinished.id()))
          .containsExactly(job("until never").request());
      assertThat(
              database
                  .sql()
                  .sql("select id from job where batch_id is null")
                  .query(UUID.class)
                  .list())
          .containsExactlyInAnyOrder(recent, running);
      assertThat(desk.batches().get(desk.owner(), mixed.id()).size()).isEqualTo(2);
      assertThat(database.count("fit_chunk")).isEqualTo(3);
    }
  }
}
