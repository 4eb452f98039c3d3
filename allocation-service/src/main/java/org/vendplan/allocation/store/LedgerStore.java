package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vendplan.allocation.application.LedgerRepository;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table day_book. */
@Singleton
class LedgerStore implements LedgerRepository {
  @Override
  public DepotDayLedger get(String depotId, LocalDate date, Transaction tx) {
    String sql = "select content from day_book where depot = $1 and date = $2";
    return tx.selectFirst(byte[].class, sql, depotId, date)
        .map(content -> Json.unpack(content, DepotDayLedger.class))
        .orElse(DepotDayLedger.EMPTY);
  }

  @Override
  public Optional<LocalDate> lastBookedDate(String depotId, Transaction tx) {
    String sql = "select date from day_book where depot = $1 order by date desc limit 1";
    return tx.selectFirst(LocalDate.class, sql, depotId);
  }

  @Override
  public Map<LocalDate, DepotDayLedger> days(
      String depotId, LocalDate from, LocalDate to, Transaction tx) {
    String sql = "select date, content from day_book where depot = $1 and date between $2 and $3";
    Map<LocalDate, DepotDayLedger> days = new TreeMap<>();
    for (var row : tx.rows(sql, depotId, from, to)) {
      days.put(
          row.get(0, LocalDate.class), Json.unpack(row.get(1, byte[].class), DepotDayLedger.class));
    }
    return days;
  }

  @Override
  public List<MachineDaySales> machineSales(
      String operation, LocalDate from, LocalDate to, Transaction tx) {
    String sql =
        """
        select b.date, d.name, b.content from day_book b join depot d on d.id = b.depot
        where d.operation = $1 and b.date between $2 and $3 order by b.date, d.name
        """;
    List<MachineDaySales> sales = new ArrayList<>();
    for (var row : tx.rows(sql, operation, from, to)) {
      DepotDayLedger ledger = Json.unpack(row.get(2, byte[].class), DepotDayLedger.class);
      sales.addAll(ledger.machineSales(row.get(0, LocalDate.class), row.text(1)));
    }
    return sales;
  }

  @Override
  public void save(String depotId, LocalDate date, DepotDayLedger ledger, Transaction tx) {
    String sql =
        "insert into day_book values ($1, $2, $3) on conflict (depot, date) do update set content ="
            + " excluded.content";
    tx.execute(sql, depotId, date, Json.pack(ledger));
  }
}
