package io.snell.job.store;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads and removes batches for their owners. */
interface BatchRows extends Repository<BatchRow, UUID> {

  Optional<BatchRow> findByOwnerAndId(String owner, UUID id);

  Optional<BatchRow> findByOwnerAndKeyDigest(String owner, String keyDigest);

  @Modifying
  @Query("delete from BatchRow b where b.id = :id")
  int delete(UUID id);
}
