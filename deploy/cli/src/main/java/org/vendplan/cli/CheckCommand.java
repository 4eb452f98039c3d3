package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;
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
    Network network = InputChecks.network(path, List.of());
    NetworkSettings settings = network.settings();
    List<Machine> machines = network.machines();
    Terminal.result(
        FigureFormats.count(machines.size(), "machine")
            + " at "
            + FigureFormats.count(network.depots().size(), "depot")
            + ", in "
            + (network.geographic() ? "lat/lon" : "x/y km")
            + "; "
            + machines.stream().filter(Machine::telemetry).count()
            + " with telemetry");
    Terminal.result(
        FigureFormats.count(network.products().size(), "product") + "; " + demand(network));
    List<Substitution> stated = network.substitutions();
    Terminal.result(
        "Substitution: "
            + (stated == null
                ? FigureFormats.percent(settings.giveUp())
                    + " give up, and the rest choose within the category"
                : FigureFormats.count(stated.size(), "stated share")));
    Terminal.result(
        "Travel: "
            + FigureFormats.count(network.roads().km().length, "measured drive")
            + "; others at "
            + NumberFormats.plain(settings.speedKmh())
            + " km/h");
    Terminal.result(
        "Today's practice: " + FigureFormats.count(network.planograms().size(), "planogram"));
    Optional.ofNullable(network.selections()).map(CheckCommand::audits).ifPresent(Terminal::result);
    WeeklyRhythm rhythm = settings.rhythm();
    Terminal.result(
        "Day 1 is "
            + rhythm.startDate()
            + " ("
            + rhythm.timeZone()
            + "); vans drive on "
            + rhythm.workingDays().stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .collect(Collectors.joining(", ")));
    for (Depot depot : network.depots()) {
      Terminal.result(
          "Depot "
              + depot.name()
              + ": "
              + FigureFormats.count(
                  machines.stream().filter(m -> m.depot().equals(depot.name())).count(),
                  "machine"));
      network.vehicles().stream()
          .filter(van -> van.depot().equals(depot.name()))
          .forEach(van -> Terminal.result("  " + describe(van)));
    }
    return 0;
  }

  private static String demand(Network network) {
    Map<String, Double> prices =
        network.products().stream().collect(Collectors.toMap(Product::name, Product::price));
    double worth =
        network.machines().stream()
            .flatMap(machine -> machine.demand().entrySet().stream())
            .mapToDouble(demand -> demand.getValue() * prices.getOrDefault(demand.getKey(), 0.0))
            .sum();
    return "demand is "
        + NumberFormats.grouped(
            network.machines().stream().mapToDouble(Machine::totalDemand).sum(), 1)
        + " units a day, worth "
        + (NumberFormats.grouped(worth, 2) + " " + network.settings().currency()).strip();
  }

  private static String audits(SelectionMapping selections) {
    return "Audits: "
        + FigureFormats.count(selections.products().size(), "selection")
        + " for all machines; "
        + FigureFormats.count(selections.atMachines().size(), "machine")
        + " with own selections; "
        + FigureFormats.count(selections.serials().size(), "serial number");
  }

  private static String describe(VehicleType van) {
    return van.name()
        + " ("
        + (van.count() == null ? "any number" : van.count())
        + "): "
        + FigureFormats.count(van.capacity(), "unit")
        + ", "
        + NumberFormats.plain(van.costPerDay())
        + " a day and "
        + NumberFormats.plain(van.costPerKm())
        + " a km, "
        + LocalTime.MIDNIGHT.plusMinutes(van.shift().start())
        + " to "
        + LocalTime.MIDNIGHT.plusMinutes(van.shift().end());
  }
}
