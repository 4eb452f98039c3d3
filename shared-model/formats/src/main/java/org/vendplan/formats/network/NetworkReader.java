package org.vendplan.formats.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.demand.DemandEstimate;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Roads;
import org.vendplan.domain.network.Selections;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Text;

/** Reads and checks a whole network. */
public final class NetworkReader {
  private NetworkReader() {}

  /** A network, and what was odd about its files. */
  public record Checked(Network network, List<Problem> warnings) {}

  /** Reads a folder, zip or workbook, or refuses it with all its problems. */
  public static Checked read(Path path) throws IOException {
    return read(path, Map.of());
  }

  /** With settings that win over those of its file. */
  public static Checked read(Path path, Map<String, ?> settings) throws IOException {
    Problems problems = new Problems();
    try (NetworkFiles files = NetworkFiles.open(path, problems)) {
      Setup setup = new Setup(new SettingsFile(files, problems).overriddenBy(settings), problems);
      files.use(setup.notation);
      Sites sites = new Sites(files, setup, problems);
      Catalogue catalogue = new Catalogue(files, setup, sites.machines, problems);
      List<Substitution> substitutions =
          files.has("substitution")
              ? SubstitutionReader.read(files, sites.machines, catalogue.products)
              : null;
      List<Vehicle> vehicles = FleetReader.read(files, setup, sites.depots);
      int dayStart = FleetReader.dayStart(setup.shift, vehicles, problems);
      Roads roads = files.has("travel") ? RoadsReader.read(files, sites, problems) : Roads.NONE;
      List<Planogram> planograms =
          files.has("planogram")
              ? PlanogramReader.read(files, sites.machines, catalogue.products)
              : List.of();
      Selections selections = SelectionsReader.read(files, sites, catalogue.products);
      DemandEstimate demand = catalogue.demand(files, substitutions, planograms);
      Text.explainErrors(problems);
      problems.refuseIfAny();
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
      problems.refuseIfAny();
      return new Checked(network, problems.warnings());
    }
  }

  private static void checkWhole(Network network, Sites sites, Problems problems) {
    if (network.machines().stream().allMatch(machine -> machine.totalDemand() == 0)) {
      problems.warnings().forEach(problems::error);
      problems.error(Problem.of("no machine has any demand, so there is nothing to plan"));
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
