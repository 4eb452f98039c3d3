package org.vendplan.allocation.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.allocation.application.JournalRepository;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.allocation.operation.journal.MachineJournal.MachineDate;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table journal, and the table news, which holds the notices of its changes. */
@Singleton
class JournalStore implements JournalRepository {
  /** Of packed content: half a year of a depot. Unpacked it takes about twelve times as much. */
  private static final int CACHED_BYTES = 8_000_000;

  /** Each step reads all of a depot's journals several times, and only the latest have changed. */
  private final Cache<ByteBuffer, MachineJournal> byContent =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .weigher((ByteBuffer content, MachineJournal journal) -> content.capacity())
          .softValues()
          .build();

  @Override
  public JournalLookup of(String operation, Transaction tx) {
    String sql =
        "select content from journal where operation = $1 and machine = $2 and date >= $3 order by"
            + " date";
    return (machine, from) -> {
      MachineJournal all = MachineJournal.empty();
      for (byte[] content : tx.select(byte[].class, sql, operation, machine, from)) {
        all.addAll(
            byContent.get(
                ByteBuffer.wrap(content), key -> Json.unpack(content, MachineJournal.class)));
      }
      return all;
    };
  }

  @Override
  public Map<MachineDate, MachineJournal> read(
      String operation, List<MachineDate> keys, Transaction tx) {
    String sql =
        "select machine, date, content from journal join unnest($2::text[], $3::date[]) wanted"
            + " (machine, date) using (machine, date) where operation = $1";
    Map<MachineDate, MachineJournal> journals = new HashMap<>();
    for (Transaction.SqlRow row : tx.rows(sql, operation, machines(keys), dates(keys))) {
      var key = new MachineDate(row.text(0), row.get(1, LocalDate.class));
      journals.put(key, Json.unpack(row.get(2, byte[].class), MachineJournal.class));
    }
    return journals;
  }

  @Override
  public void write(String operation, Map<MachineDate, MachineJournal> journals, Transaction tx) {
    String sql =
        "insert into journal select $1::text, * from unnest($2::text[], $3::date[], $4::bytea[]) on"
            + " conflict (operation, machine, date) do update set content = excluded.content";
    byte[][] contents = journals.values().stream().map(Json::pack).toArray(byte[][]::new);
    tx.execute(sql, operation, machines(journals.keySet()), dates(journals.keySet()), contents);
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

  private static String[] machines(Collection<MachineDate> keys) {
    return keys.stream().map(MachineDate::machine).toArray(String[]::new);
  }

  private static LocalDate[] dates(Collection<MachineDate> keys) {
    return keys.stream().map(MachineDate::date).toArray(LocalDate[]::new);
  }
}
