package org.vendplan.allocation.operation.sheets;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.formats.table.CsvOutput;

/** Writes a real day's lists by slot, and those of its totes. */
record SlotAndToteFiles(DispatchZip files) {

  void write() throws IOException {
    writeSlotPicks();
    writeSlotChanges();
    writeSlotVisitForm();
    if (files.days().stream().anyMatch(day -> day.territory().settings().packsTotes())) {
      List<Tote> totes = Tote.of(files.days());
      writeTotes(totes);
      writeReturnForm(totes);
    }
  }

  private void writeSlotPicks() throws IOException {
    files.writeByStop(
        "slot-picks.csv",
        "date,depot,route,stop,machine,slot,product,expected_stock,packed,fill_to",
        (csv, day, route, stop) -> {
          for (SlotPick pick : day.slotPicks(stop)) {
            if (!pick.outgoing()) {
              csv.row(
                  day.date(),
                  day.depot(),
                  route.name(),
                  stop.number(),
                  stop.machine(),
                  pick.slot(),
                  pick.product(),
                  pick.expected(),
                  pick.packed(),
                  pick.fillTo());
            }
          }
        });
  }

  private void writeSlotChanges() throws IOException {
    files.writeByStop(
        "slot-changes.csv",
        "date,route,machine,slot,product_before,product_after,expected_out",
        (csv, day, route, stop) ->
            day.day()
                .slotsAt(stop.machine())
                .ifPresent(
                    visit -> {
                      for (SlotChange change : visit.changes()) {
                        csv.row(
                            day.date(),
                            route.name(),
                            stop.machine(),
                            change.slot(),
                            requireNonNullElse(change.from(), ""),
                            requireNonNullElse(change.to(), ""),
                            visit.expectedOut().getOrDefault(change.slot(), 0));
                      }
                    }));
  }

  /** The form on which drivers enter their counts by slot, and the cash. */
  private void writeSlotVisitForm() throws IOException {
    files.writeByStop(
        "slot-visits.csv",
        "time,machine,slot,product,found,filled,removed,cash,driver",
        (csv, day, route, stop) ->
            day.slotPicks(stop)
                .forEach(
                    pick ->
                        csv.row(
                            day.isoArrival(stop),
                            stop.machine(),
                            pick.slot(),
                            pick.product(),
                            "",
                            "",
                            "",
                            "",
                            "")));
  }

  private void writeTotes(List<Tote> totes) throws IOException {
    try (CsvOutput csv =
        files.openCsv(
            "totes.csv",
            "date,depot,route,trip,load_order,stop,machine,bin,product,packed,slots")) {
      for (Tote tote : totes) {
        for (Tote.ToteLine line : tote.lines()) {
          csv.row(
              files.date(),
              tote.depot(),
              tote.route(),
              tote.trip(),
              tote.loadOrder(),
              tote.stop(),
              tote.machine(),
              line.bin(),
              line.product(),
              line.packed(),
              line.slots());
        }
      }
    }
  }

  /** The form on which the warehouse counts the leftovers back. */
  private void writeReturnForm(List<Tote> totes) throws IOException {
    try (CsvOutput csv = files.openCsv("tote-returns.csv", "time,machine,product,left_over")) {
      totes.forEach(
          tote ->
              tote.lines()
                  .forEach(line -> csv.row(tote.arrival(), tote.machine(), line.product(), "")));
    }
  }
}
