package org.vendplan.intake.network;

import static java.util.stream.Collectors.joining;
import static org.vendplan.intake.network.NetworkZip.row;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;

/** Writes the files that say what a network's machines hold, and must hold. */
record LayoutFilesWriter(Network network, NetworkZip files) {

  void write() throws IOException {
    writePlanograms();
    files.table("slots", SlotsCsv.HEADER, SlotsCsv.rowsOf(network));
    writePins();
    writeAssortment();
  }

  /** One without an interval belongs to a machine with slots, which say it all. */
  private void writePlanograms() throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (Planogram today : network.planograms()) {
      if (today.statesInterval()) {
        today
            .compartments()
            .forEach(
                (product, compartments) ->
                    rows.add(
                        row(
                            today.machine(),
                            product,
                            compartments,
                            today.intervalDays(),
                            today.firstDay())));
      }
    }
    files.table("planogram", "machine,product,compartments,interval_days,first_day", rows.stream());
  }

  private void writePins() throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (Machine machine : network.machines()) {
      PinnedChoices pins = machine.pinsOrNone();
      pins.pinnedProducts()
          .forEach(
              (product, compartments) ->
                  rows.add(row(machine.name(), product, compartments, null, null)));
      List<DayOfWeek> days = pins.days();
      boolean keepsLayout = pins.layout() != null && pins.products() == null;
      if (keepsLayout || days != null) {
        rows.add(
            row(
                machine.name(),
                null,
                null,
                keepsLayout ? "yes" : null,
                days == null
                    ? null
                    : days.stream().map(SettingsWriter::weekday).collect(joining(" "))));
      }
    }
    files.table("pins", "machine,product,compartments,keep_layout,visit_days", rows.stream());
  }

  private void writeAssortment() throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (Machine machine : network.machines()) {
      machine
          .termsOrNone()
          .required()
          .forEach(product -> rows.add(row(machine.name(), product, "require")));
      machine
          .termsOrNone()
          .banned()
          .forEach(product -> rows.add(row(machine.name(), product, "ban")));
    }
    files.table("assortment", "machine,product,rule", rows.stream());
  }
}
