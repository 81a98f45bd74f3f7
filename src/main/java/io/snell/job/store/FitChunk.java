package io.snell.job.store;

import io.snell.engine.fit.basis.FitStep;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A row of {@code fit_chunk}: consecutive steps of one fit, in the form of {@link FitCodec}. */
@Entity
@Immutable
@Table(name = "fit_chunk")
@IdClass(FitChunk.Key.class)
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Hibernate reads and writes the fields.
class FitChunk {
  record Key(UUID jobId, int firstStep) {}

  @Id private UUID jobId;
  @Id private int firstStep;
  private int lastStep;
  private int firstDate;
  private int lastDate;
  private int format;

  @Immutable private byte[] data;

  protected FitChunk() {}

  FitChunk(UUID jobId, int firstStep, List<FitStep> steps) {
    int[] dates =
        steps.stream().mapToInt(FitStep::exerciseDate).filter(d -> d != FitStep.NO_DATE).toArray();
    this.jobId = jobId;
    this.firstStep = firstStep;
    this.lastStep = firstStep + steps.size() - 1;
    this.firstDate = Arrays.stream(dates).min().orElse(FitStep.NO_DATE);
    this.lastDate = Arrays.stream(dates).max().orElse(FitStep.NO_DATE);
    this.format = FitCodec.FORMAT;
    this.data = FitCodec.encode(steps);
  }

  int firstStep() {
    return firstStep;
  }

  int lastStep() {
    return lastStep;
  }

  int bytes() {
    return data.length;
  }

  List<FitStep> steps() {
    return FitCodec.decode(format, data);
  }
}
