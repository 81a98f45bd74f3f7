package io.snell.job.store;

import io.snell.engine.fit.basis.FitStep;
import io.snell.job.Fits;
import io.snell.job.Job;
import io.snell.job.JobException;
import io.snell.job.JobStatus;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/** {@link Fits} in PostgreSQL, in chunks: few rows to write, and little to read for one step. */
@Service
class StoredFits implements Fits {
  private static final int CHUNK_BYTES = 128 << 10;

  /** A page's JSON takes many times the bytes of its floats. */
  private static final int PAGE_BYTES = 1 << 20;

  private static final int UNFLUSHED_BYTES = 4 << 20;

  private final FitChunks chunks;
  private final JobRows jobs;
  private final EntityManager entities;
  private final Transactions transactions;
  private final Disk disk;

  StoredFits(
      FitChunks chunks,
      JobRows jobs,
      EntityManager entities,
      Transactions transactions,
      Disk disk) {
    this.disk = disk;
    this.chunks = chunks;
    this.jobs = jobs;
    this.entities = entities;
    this.transactions = transactions;
  }

  /** Returns the bytes that a fit takes when it is stored. */
  static long bytes(List<FitStep> steps) {
    long bytes = 0;
    for (int first = 0, end; first < steps.size(); first = end) {
      end = endOfChunk(steps, first);
      bytes += FitCodec.encode(steps.subList(first, end)).length;
    }
    return bytes;
  }

  private static int endOfChunk(List<FitStep> steps, int first) {
    int end = first;
    for (long bytes = 0; end < steps.size() && bytes < CHUNK_BYTES; end++) {
      bytes += FitCodec.roughBytes(steps.get(end));
    }
    return end;
  }

  /**
   * Stores a fit of so many {@link #bytes} in the caller's transaction, never holding a second copy
   * of much of it. The log and other jobs take room meanwhile, so it keeps an eye on the disk.
   */
  void add(UUID job, List<FitStep> steps, long bytes) {
    long left = bytes;
    long unflushed = 0;
    for (int first = 0, end; first < steps.size(); first = end) {
      end = endOfChunk(steps, first);
      FitChunk chunk = new FitChunk(job, first, steps.subList(first, end));
      entities.persist(chunk);
      unflushed += chunk.bytes();
      if (unflushed >= UNFLUSHED_BYTES) {
        entities.flush();
        entities.clear();
        left -= unflushed;
        unflushed = 0;
        disk.checkRoom(left);
      }
    }
  }

  @Override
  public Page page(Job job, int first, int limit) {
    UUID id = succeeded(job);
    int total = present(id, () -> jobs.fitSteps(id));
    int end = (int) Math.min(total, (long) first + limit);
    List<FitStep> page = new ArrayList<>();
    long bytes = 0;
    while (first + page.size() < end && bytes < PAGE_BYTES) {
      FitChunk chunk = withStep(id, first + page.size());
      List<FitStep> steps = chunk.steps();
      int stop = Math.min(end, chunk.lastStep() + 1);
      while (first + page.size() < stop && bytes < PAGE_BYTES) {
        FitStep step = steps.get(first + page.size() - chunk.firstStep());
        page.add(step);
        // A reader gets a row for each state, also where only a few components are stored.
        long rows = (long) Float.BYTES * step.states().size() * step.basis().size();
        bytes += Math.max(FitCodec.roughBytes(step), rows);
      }
    }
    return new Page(page, total);
  }

  @Override
  public Optional<FitStep> onDate(Job job, int exerciseDate) {
    UUID id = succeeded(job);
    if (exerciseDate < 0) {
      return Optional.empty();
    }
    Optional<FitChunk> chunk = transactions.read(() -> chunks.withDate(id, exerciseDate));
    if (chunk.isEmpty()) {
      checkNotDeleted(id);
    }
    return chunk.stream()
        .flatMap(found -> found.steps().stream())
        .filter(step -> step.exerciseDate() == exerciseDate)
        .findFirst();
  }

  @Override
  public Iterable<FitStep> onDates(Job job, int firstDate, int lastDate) {
    UUID id = succeeded(job);
    List<Integer> firstSteps =
        transactions.read(() -> chunks.firstStepsOfChunksWithDates(id, firstDate, lastDate));
    checkNotDeleted(id);
    return () ->
        firstSteps.stream()
            .flatMap(first -> withStep(id, first).steps().stream())
            .filter(step -> step.exerciseDate() >= firstDate && step.exerciseDate() <= lastDate)
            .iterator();
  }

  @Override
  public Optional<String> profile(Job job) {
    UUID id = succeeded(job);
    return Optional.of(present(id, () -> jobs.profileOrEmpty(id))).filter(text -> !text.isEmpty());
  }

  private FitChunk withStep(UUID id, int step) {
    return present(id, () -> chunks.withStep(id, step));
  }

  /**
   * A missing step means that nothing follows its date, which must not be said of a deleted job.
   */
  private void checkNotDeleted(UUID id) {
    present(id, () -> jobs.fitSteps(id));
  }

  private <T> T present(UUID id, Supplier<Optional<T>> query) {
    return transactions.read(query).orElseThrow(() -> new JobException.NotFound("job", id));
  }

  private static UUID succeeded(Job job) {
    if (job.status() != JobStatus.SUCCEEDED) {
      throw new JobException.NoFit(job.status());
    }
    return job.id();
  }
}
