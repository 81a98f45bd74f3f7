package io.snell.job.store;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Finds the one chunk that holds a step. */
interface FitChunks extends Repository<FitChunk, FitChunk.Key> {

  @Query("from FitChunk c where c.jobId = :job and :step between c.firstStep and c.lastStep")
  Optional<FitChunk> withStep(UUID job, int step);

  @Query("from FitChunk c where c.jobId = :job and :date between c.firstDate and c.lastDate")
  Optional<FitChunk> withDate(UUID job, int date);

  @Query(
      "select c.firstStep from FitChunk c where c.jobId = :job and c.lastDate >= :first and c.firstDate <= :last order by 1")
  List<Integer> firstStepsOfChunksWithDates(UUID job, int first, int last);
}
