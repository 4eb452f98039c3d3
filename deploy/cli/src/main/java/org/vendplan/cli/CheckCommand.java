package org.vendplan.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.vendplan.formats.results.FigureFormats.count;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.network.NetworkReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Says what a network holds, and lists every problem with its file, row and column.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = "A folder, a zip of it, or a workbook.")
  private Path path;

  @Override
  public Integer call() throws IOException {
    NetworkReader.CheckedNetwork checked = NetworkReader.read(path);
    Terminal.warnAll(checked.warningsOn(LocalDate.now(ZoneOffset.UTC)));
    Network network = checked.network();
    Terminal.print(
        "%s at %s, in %s; %s with telemetry",
        count(network.machines().size(), "machine"),
        count(network.depots().size(), "depot"),
        network.geographic() ? "lat/lon" : "x/y km",
        network.machines().stream().filter(Machine::telemetry).count());
    printDemand(network);
    Terminal.print(
        "Travel: %s; others at %s km/h",
        count(network.roads().km().length, "measured drive"),
        NumberFormats.plain(network.settings().speedKmh()));
    Terminal.print("Today's practice: " + count(network.planograms().size(), "planogram"));
    printSlots(network);
    SelectionMapping selections = network.selections();
    if (selections != null) {
      Terminal.print(
          "Audits: %s for all machines; %s with own selections; %s",
          count(selections.products().size(), "selection"),
          count(selections.atMachines().size(), "machine"),
          count(selections.serials().size(), "serial number"));
    }
    WeeklyRhythm rhythm = network.settings().rhythm();
    String days =
        rhythm.workingDays().stream()
            .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
            .collect(joining(", "));
    Terminal.print(
        "Day 1 is %s (%s); vans drive on %s", rhythm.startDate(), rhythm.timeZone(), days);
    network.depots().forEach(depot -> printDepot(network, depot.name()));
    checked.notes().forEach(note -> Terminal.print(note.toString()));
    return 0;
  }

  private static void printSlots(Network network) {
    List<MachineSlot> slots =
        network.machines().stream().flatMap(machine -> machine.slotsOrNone().stream()).toList();
    if (!slots.isEmpty()) {
      Terminal.print(
          "Slots: %s in %s; %s with an estimated capacity",
          slots.size(),
          count(network.machines().stream().filter(Machine::hasSlots).count(), "machine"),
          slots.stream().filter(MachineSlot::capacityEstimated).count());
    }
    long ownPrices =
        network.machines().stream()
            .mapToLong(machine -> machine.termsOrNone().prices().size())
            .sum();
    if (ownPrices > 0) {
      Terminal.print("Prices: %s at single machines", ownPrices);
    }
    InputChecks.warnOfUnknownLayouts(network);
  }

  private static void printDemand(Network network) {
    Map<String, Product> products = network.productsByName();
    double worth =
        network.machines().stream()
            .flatMapToDouble(
                machine ->
                    machine.demand().entrySet().stream()
                        .mapToDouble(
                            demand ->
                                demand.getValue()
                                    * machine
                                        .termsOrNone()
                                        .priceOf(requireNonNull(products.get(demand.getKey())))))
            .sum();
    double units = network.machines().stream().mapToDouble(Machine::totalDemand).sum();
    Terminal.print(
        "%s; demand is %s units a day, worth %s",
        count(network.products().size(), "product"),
        NumberFormats.grouped(units, 1),
        (NumberFormats.grouped(worth, 2) + " " + network.settings().currency()).strip());
    List<Substitution> stated = network.substitutions();
    if (stated == null) {
      String share = FigureFormats.percent(network.settings().giveUp());
      Terminal.print("Substitution: %s give up, and the rest choose within the category", share);
    } else {
      Terminal.print("Substitution: " + count(stated.size(), "stated share"));
    }
  }

  private static void printDepot(Network network, String depot) {
    long machines = network.machines().stream().map(Machine::depot).filter(depot::equals).count();
    Terminal.print("Depot " + depot + ": " + count(machines, "machine"));
    for (VehicleType van : network.vehicles()) {
      if (van.depot().equals(depot)) {
        Terminal.print(
            "  %s (%s): %s, %s a day and %s a km, %s to %s",
            van.name(),
            Objects.toString(van.count(), "any number"),
            count(van.capacity(), "unit"),
            NumberFormats.plain(van.costPerDay()),
            NumberFormats.plain(van.costPerKm()),
            LocalTime.MIDNIGHT.plusMinutes(van.shift().start()),
            LocalTime.MIDNIGHT.plusMinutes(van.shift().end()));
      }
    }
  }
}
