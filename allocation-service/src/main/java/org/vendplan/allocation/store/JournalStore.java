package org.vendplan.allocation.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.vendplan.allocation.application.JournalRepository;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.JournalStorage;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table journal, and the table news, which holds the notices of its changes. */
@Singleton
class JournalStore implements JournalRepository {
  /** Of packed content: half a year of a depot. Unpacked it takes about twelve times as much. */
  private static final int CACHED_BYTES = 8_000_000;

  /** Each step reads all of a depot's journals several times, and only the latest have changed. */
  private final Cache<ByteBuffer, MachineRecords> byContent =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .weigher((ByteBuffer content, MachineRecords journal) -> content.capacity())
          .softValues()
          .build();

  @Override
  public JournalLookup of(String operation, Transaction tx) {
    String sql =
        "select content from journal where operation = $1 and machine = $2 and date >= $3 order by"
            + " date";
    return (machine, from) -> {
      MachineRecords all = MachineRecords.empty();
      for (byte[] content : tx.select(byte[].class, sql, operation, machine, from)) {
        all.addAll(
            byContent.get(
                ByteBuffer.wrap(content), key -> Json.unpack(content, MachineRecords.class)));
      }
      return all;
    };
  }

  @Override
  public JournalStorage storage(String operation, Transaction tx) {
    return new JournalPartStore(operation, tx);
  }

  @Override
  public Optional<LocalDate> firstDate(String operation, Set<String> machines, Transaction tx) {
    String sql =
        "select date from journal where operation = $1 and machine = any($2) order by date limit 1";
    return tx.selectFirst(LocalDate.class, sql, operation, machines.toArray(String[]::new));
  }

  @Override
  public void noteChange(String depotId, LocalDate since, Duration delay, Transaction tx) {
    String sql =
        "insert into news (depot, since, due) values ($1, $2, now() + $3::bigint * interval '1"
            + " second')";
    tx.execute(sql, depotId, since, delay.toSeconds());
  }

  @Override
  public Optional<LocalDate> takeEarliestChange(String depotId, Transaction tx) {
    String sql =
        "with taken as (delete from news where depot = $1 returning since) select since from taken"
            + " order by since limit 1";
    return tx.selectFirst(LocalDate.class, sql, depotId);
  }
}
