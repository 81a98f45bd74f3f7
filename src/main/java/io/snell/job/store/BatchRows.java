package io.snell.job.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads and removes batches for their owners. */
interface BatchRows extends Repository<BatchRow, UUID> {

  Optional<BatchRow> findByOwnerAndId(String owner, UUID id);

  Optional<BatchRow> findByOwnerAndKeyDigest(String owner, String keyDigest);

  @Modifying
  @NativeQuery("update batch set book = :plan where id = :id")
  int makeBook(UUID id, String plan);

  @NativeQuery("select book from batch where owner = :owner and id = :id and book is not null")
  Optional<String> plan(String owner, UUID id);

  @Query(
      "select m.fields from MarketRow m join BatchRow b on b.id = m.batchId"
          + " where b.owner = :owner and b.id = :id order by m.number")
  List<String> markets(String owner, UUID id);

  @NativeQuery(
      """
      select id, owner, label, key_digest, request_digest, created_at from batch
      where owner = :owner and book is not null and (created_at, id) < (:createdAt, :id)
      order by created_at desc, id desc limit :limit
      """)
  List<BatchRow> booksBefore(String owner, Instant createdAt, UUID id, int limit);

  @Modifying
  @Query("delete from BatchRow b where b.id = :id")
  int delete(UUID id);
}
