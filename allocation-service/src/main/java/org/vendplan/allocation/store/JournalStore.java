package org.vendplan.allocation.store;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.journal.JournalSource;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** An operation's journals, one row for each machine and date. */
public record JournalStore(String operation, Transaction tx) implements JournalSource {
  private static final int PAGES_AT_ONCE = 2000;

  @Override
  public MachineJournal since(String machine, LocalDate date) {
    MachineJournal all = MachineJournal.empty();
    tx.select(
            byte[].class,
            "select content from journal where operation = $1 and machine = $2 and date >= $3 order"
                + " by date",
            operation,
            machine,
            date)
        .forEach(bytes -> all.addAll(Json.unpack(bytes, MachineJournal.class)));
    return all;
  }

  /**
   * Takes in a report, and returns how many of its records were new. The depots hear of them after
   * {@code delaySeconds}, so that a stream of small reports is reviewed in batches.
   */
  public long add(
      Map<MachineJournal.MachineDate, MachineJournal> report,
      UnaryOperator<String> depotOf,
      int delaySeconds) {
    return change(report, MachineJournal::merge, depotOf, delaySeconds);
  }

  /** Takes a report's records out again, and returns how many there were. */
  public long remove(
      Map<MachineJournal.MachineDate, MachineJournal> report, UnaryOperator<String> depotOf) {
    return change(report, MachineJournal::without, depotOf, 0);
  }

  private long change(
      Map<MachineJournal.MachineDate, MachineJournal> report,
      BiFunction<MachineJournal, MachineJournal, MachineJournal.MergeResult> step,
      UnaryOperator<String> depotOf,
      int delaySeconds) {
    OperationStore.lock(operation, tx);
    List<MachineJournal.MachineDate> pages = List.copyOf(report.keySet());
    Map<String, LocalDate> news = new TreeMap<>();
    long added = 0;
    for (int from = 0; from < pages.size(); from += PAGES_AT_ONCE) {
      List<MachineJournal.MachineDate> some =
          pages.subList(from, Math.min(pages.size(), from + PAGES_AT_ONCE));
      Map<MachineJournal.MachineDate, MachineJournal> known = read(some);
      Map<MachineJournal.MachineDate, MachineJournal> changed = new LinkedHashMap<>();
      for (MachineJournal.MachineDate page : some) {
        MachineJournal.MergeResult merged =
            step.apply(
                known.getOrDefault(page, MachineJournal.empty()), requireNonNull(report.get(page)));
        if (merged.changedRecords() > 0) {
          added += merged.changedRecords();
          changed.put(page, merged.journal());
          news.merge(
              depotOf.apply(page.machine()),
              page.date(),
              BinaryOperator.minBy(Comparator.naturalOrder()));
        }
      }
      write(changed);
    }
    news.forEach(
        (depot, since) -> announce(OperatedDepot.id(operation, depot), since, delaySeconds, tx));
    return added;
  }

  static void announce(String depot, LocalDate since, int delaySeconds, Transaction tx) {
    tx.execute(
        "insert into news (depot, since, due) values ($1, $2, now() + $3::integer * interval '1"
            + " second')",
        depot,
        since,
        delaySeconds);
  }

  /** The earliest date whose journals have changed since this was last asked. */
  public Optional<LocalDate> takeNews(String depot) {
    return tx
        .select(
            LocalDate.class,
            "with taken as (delete from news where depot = $1 returning since) select since from"
                + " taken order by since limit 1",
            depot)
        .stream()
        .findFirst();
  }

  private Map<MachineJournal.MachineDate, MachineJournal> read(
      List<MachineJournal.MachineDate> pages) {
    Map<MachineJournal.MachineDate, MachineJournal> known = new HashMap<>();
    tx.rows(
            "select machine, date, content from journal join unnest($2::text[], $3::date[]) page"
                + " (machine, date) using (machine, date) where operation = $1",
            operation,
            machines(pages),
            dates(pages))
        .forEach(
            row ->
                known.put(
                    new MachineJournal.MachineDate(row.text(0), row.get(1, LocalDate.class)),
                    Json.unpack(row.get(2, byte[].class), MachineJournal.class)));
    return known;
  }

  private void write(Map<MachineJournal.MachineDate, MachineJournal> journals) {
    tx.execute(
        "insert into journal select $1::text, * from unnest($2::text[], $3::date[], $4::bytea[]) on"
            + " conflict (operation, machine, date) do update set content = excluded.content",
        operation,
        machines(journals.keySet()),
        dates(journals.keySet()),
        journals.values().stream().map(Json::pack).toArray(byte[][]::new));
  }

  private static String[] machines(Collection<MachineJournal.MachineDate> pages) {
    return pages.stream().map(MachineJournal.MachineDate::machine).toArray(String[]::new);
  }

  private static LocalDate[] dates(Collection<MachineJournal.MachineDate> pages) {
    return pages.stream().map(MachineJournal.MachineDate::date).toArray(LocalDate[]::new);
  }
}
