package org.vendplan.benchmarks.field;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vendplan.benchmarks.field.MadeUpBusiness.SitedMachine;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.network.Network;
import org.vendplan.intake.network.NetworkReader;

/** Writes what the made-up operator has on the first morning, and reads it as a network. */
record OperatorFiles(Path folder) {
  Network write(
      MadeUpBusiness business, List<ReportedFact> history, LocalDate start, LocalDate last)
      throws IOException {
    Files.createDirectories(folder);
    List<SitedMachine> machines = business.machines;
    table("depots", "depot,x,y", Stream.of(row("Depot", 0, 0)));
    table(
        "machines",
        "machine,site,x,y,compartments,compartment_capacity",
        machines.stream()
            .map(
                m ->
                    row(
                        m.name(),
                        m.site(),
                        m.place().x(),
                        m.place().y(),
                        MadeUpBusiness.COMPARTMENTS,
                        MadeUpBusiness.DEPTH)));
    table(
        "products",
        "product,price,cost,category,shelf_life_days",
        business.products.stream()
            .map(
                p ->
                    row(
                        p.name(),
                        p.price(),
                        p.cost(),
                        p.category(),
                        Objects.toString(p.shelfLifeDays(), ""))));
    List<String> planogram = new ArrayList<>();
    List<String> closures = new ArrayList<>();
    for (SitedMachine machine : machines) {
      machine
          .layout()
          .forEach((product, count) -> planogram.add(row(machine.name(), product, count, 7)));
      history
          .get(0)
          .time()
          .toLocalDate()
          .datesUntil(last.plusWeeks(8))
          .filter(machine::isShutOn)
          .forEach(date -> closures.add(row(machine.name(), date, date)));
    }
    table("planogram", "machine,product,compartments,interval_days", planogram.stream());
    table("closures", "machine,from,to", closures.stream());
    writeHistory(history);
    writeSettings(start);
    return NetworkReader.read(folder).network();
  }

  private void writeHistory(List<ReportedFact> history) throws IOException {
    List<String> sales = new ArrayList<>();
    List<String> visits = new ArrayList<>();
    for (ReportedFact fact : history) {
      if (fact instanceof ReportedRefill line) {
        visits.add(
            row(
                fact.time(),
                fact.machine(),
                fact.product(),
                line.found(),
                line.filled(),
                line.removed()));
      } else {
        sales.add(row(fact.time(), fact.machine(), fact.product()));
      }
    }
    table("sales", "time,machine,product", sales.stream());
    table("visits", "time,machine,product,found,filled,removed", visits.stream());
  }

  private void writeSettings(LocalDate start) throws IOException {
    String settings =
        """
        start_date: %s
        working_days: [mon, tue, wed, thu, fri]
        telemetry: true
        shift_start: "06:00"
        shift_end: "14:00"
        service_minutes: 15
        speed_kmh: 30
        vehicle_capacity: 3000
        vehicle_cost_per_day: %s
        vehicle_cost_per_km: %s
        change_cost: %s
        operating_rate: 0
        holding_rate_per_day: 0
        """;
    Files.writeString(
        folder.resolve("settings.yaml"),
        settings.formatted(
            start,
            FieldWorld.VAN_COST_PER_DAY,
            FieldWorld.VAN_COST_PER_KM,
            FieldWorld.CHANGE_COST));
  }

  private void table(String name, String header, Stream<String> rows) throws IOException {
    Files.write(folder.resolve(name + ".csv"), Stream.concat(Stream.of(header), rows).toList());
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(joining(","));
  }
}
