package io.snell.job.store;

import io.snell.pricing.BookSubmission;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A row of {@code book_market}. */
@Entity
@Immutable
@Table(name = "book_market")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Hibernate reads and writes the fields.
class MarketRow {
  static final String JOBS_WITH_MARKETS =
      "JobRow j left join MarketRow m on m.batchId = j.batchId and m.number = j.market";

  /**
   * {@link BookSubmission#join} in a query, so that a job and its market are read at one moment.
   */
  static final String WHOLE_REQUEST =
      """
      case when j.market is null then j.request
      else concat(left(j.request, length(j.request) - 1), ',', substring(m.fields, 2)) end
      """;

  @Id private UUID batchId;
  @Id private int number;
  private String fields;

  protected MarketRow() {}

  MarketRow(UUID batch, int number, String fields) {
    this.batchId = batch;
    this.number = number;
    this.fields = fields;
  }
}
