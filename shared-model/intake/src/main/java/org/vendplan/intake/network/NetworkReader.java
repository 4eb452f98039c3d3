package org.vendplan.intake.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.EncodedText;

/** Reads and checks a whole network. */
public final class NetworkReader {
  private NetworkReader() {}

  /** A network, and what was odd about its files. */
  public record CheckedNetwork(Network network, List<InputProblem> warnings) {}

  /** Reads a folder, zip or workbook, or refuses it with all its problems. */
  public static CheckedNetwork read(Path path) throws IOException {
    return read(path, Map.of());
  }

  /** With settings that win over those of its file. */
  public static CheckedNetwork read(Path path, Map<String, ?> settings) throws IOException {
    InputProblems problems = new InputProblems();
    try (NetworkFiles files = NetworkFiles.open(path, problems)) {
      ParsedSettings setup =
          new ParsedSettings(new SettingsFile(files, problems).overriddenBy(settings), problems);
      files.use(setup.notation);
      DepotAndMachineReader sites = new DepotAndMachineReader(files, setup, problems);
      ProductAndDemandReader catalogue =
          new ProductAndDemandReader(files, setup, sites.machines, problems);
      List<Substitution> substitutions =
          files.has("substitution")
              ? SubstitutionReader.read(files, sites.machines, catalogue.products)
              : null;
      List<VehicleType> vehicles = FleetReader.read(files, setup, sites.depots);
      int dayStart = FleetReader.dayStart(setup.shift, vehicles, problems);
      RoadDistances roads =
          files.has("travel") ? TravelTableReader.read(files, sites, problems) : RoadDistances.NONE;
      List<Planogram> planograms =
          files.has("planogram")
              ? PlanogramReader.read(files, sites.machines, catalogue.products)
              : List.of();
      SelectionMapping selections = SelectionsReader.read(files, sites, catalogue.products);
      DemandEstimate demand = catalogue.demand(files, substitutions, planograms);
      EncodedText.explainErrors(problems);
      problems.throwIfErrors();
      Network network =
          new Network(
              demand.appliedTo(setup.settings(catalogue.defaultStart(), dayStart)),
              sites.geographic(),
              sites.depots.all(),
              sites.machines.all().stream()
                  .map(machine -> machine.withDemand(demand.ratesAt(machine.name())))
                  .toList(),
              catalogue.products.all(),
              vehicles,
              substitutions == null ? demand.substitutions() : substitutions,
              roads,
              planograms,
              selections);
      checkWhole(network, sites, problems);
      problems.throwIfErrors();
      return new CheckedNetwork(network, problems.warnings());
    }
  }

  private static void checkWhole(
      Network network, DepotAndMachineReader sites, InputProblems problems) {
    if (network.machines().stream().allMatch(machine -> machine.totalDemand() == 0)) {
      problems.warnings().forEach(problems::error);
      problems.error(InputProblem.of("no machine has any demand, so there is nothing to plan"));
    }
    network.machines().stream()
        .filter(machine -> machine.totalDemand() == 0)
        .forEach(
            machine ->
                problems.warn(
                    sites.machines.problem(
                        machine.name(),
                        null,
                        "'"
                            + machine.name()
                            + "' has no demand, so it is neither stocked nor visited")));
    for (String depot : network.activeDepots()) {
      if (network.vehicles().stream()
          .noneMatch(van -> van.depot().equals(depot) && van.available() > 0)) {
        problems.warn(
            sites.depots.problem(
                depot,
                null,
                "'" + depot + "' has machines but no van, so they are never refilled"));
      }
    }
  }
}
