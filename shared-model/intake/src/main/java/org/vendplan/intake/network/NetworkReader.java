package org.vendplan.intake.network;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.sales.SalesSummary;

/** Reads and checks a whole network, table by table. */
public final class NetworkReader {
  /** Planning holds a share for each pair of a machine's products, in memory. */
  static final int MOST_PRODUCTS_AT_A_MACHINE = 1000;

  private static final long MOST_PAIRS_AT_A_DEPOT = 20_000_000;

  private NetworkReader() {}

  /**
   * A network, and what was odd about its files.
   *
   * @param notes how they were understood
   * @param lastSale the last day of its sales log; null without one
   */
  public record CheckedNetwork(
      Network network,
      List<InputProblem> warnings,
      List<InputProblem> notes,
      @Nullable LocalDate lastSale) {
    /** With a warning if its sales log is too old to plan from today. */
    public List<InputProblem> warningsOn(LocalDate today) {
      var age =
          Stream.ofNullable(lastSale)
              .flatMap(day -> SalesSummary.ifEndedYearsAgo("sales.csv", day, today).stream());
      return Stream.concat(warnings.stream(), age).toList();
    }
  }

  /** Reads a folder, zip or workbook, or refuses it with all its problems. */
  public static CheckedNetwork read(Path path) throws IOException {
    return read(path, Map.of());
  }

  /** The given settings win over those of the network's own file. */
  public static CheckedNetwork read(Path path, Map<String, ?> overrides) throws IOException {
    return read(path, overrides, null, false);
  }

  /** To list its slots: also with those of selections.csv that plans do not use. */
  public static CheckedNetwork readWithAllSlots(Path path) throws IOException {
    return read(path, Map.of(), null, true);
  }

  /**
   * As it could have been read on the morning of this date, which becomes day 1: later sales and
   * counts are passed over, and so is a demand.csv, which may rest on them.
   */
  public static CheckedNetwork readAsOf(Path path, LocalDate date) throws IOException {
    return read(path, Map.of("start_date", date.toString()), date, false);
  }

  private static CheckedNetwork read(
      Path path, Map<String, ?> overrides, @Nullable LocalDate asOf, boolean withAllSlots)
      throws IOException {
    var problems = new InputProblems();
    try (NetworkFiles files = NetworkFiles.open(path, problems)) {
      if (asOf != null && files.has("sales")) {
        files.ignore("demand", "it may rest on later sales");
      }
      var settings =
          new ParsedSettings(new SettingsFile(files, overrides, problems), asOf, files.profile());
      files.useNotation(settings.notation);
      var draft = new NetworkDraft(files, settings, problems);
      Network network =
          ForecastFile.addTo(readTables(draft, withAllSlots), draft).withRenames(draft.renames);
      checkRange(network, draft);
      checkDemandAndVans(network, draft);
      checkHours(network, draft);
      problems.throwIfErrors();
      return new CheckedNetwork(network, problems.warnings(), problems.notes(), draft.lastSale);
    }
  }

  private static Network readTables(NetworkDraft draft, boolean withAllSlots) {
    NetworkFiles files = draft.files;
    var sites = new DepotAndMachineReader(draft);
    sites.read();
    draft.access = new AccessReader(draft).read(sites.openingWindows());
    var demandReader = new DemandReader(draft);
    // A sales log can stand in for products.csv.
    if (files.has("products") || !demandReader.usesSalesLog()) {
      ProductsReader.read(draft);
    }
    RenamesReader.read(draft);
    demandReader.read();
    var substitutions = files.has("substitution") ? new SubstitutionReader(draft).read() : null;
    var fleet = new FleetReader(draft);
    List<VehicleType> vans = fleet.read();
    int dayStart = fleet.dayStart();
    var roads =
        files.has("travel")
            ? new TravelTableReader(draft, sites.isGeographic()).read()
            : RoadDistances.NONE;
    List<Planogram> statedPlanograms = new PlanogramReader(draft).read();
    SelectionMapping selections = new SelectionsReader(draft).read();
    var layouts = new TodaysLayouts(draft, statedPlanograms);
    demandReader.sales().ifPresent(layouts::addFromLog);
    demandReader.sales().ifPresent(sales -> MachineTermsReader.takeCashSharesFromLog(draft, sales));
    MachineTermsReader.warnOfUnstatedCashShares(draft);
    layouts.addFromSelections(selections, withAllSlots);
    List<Planogram> planograms = layouts.planograms();
    Map<String, PinnedChoices> pins = new PinsReader(draft, planograms).read();
    DemandEstimate demand = demandReader.demand(substitutions, statedPlanograms);
    for (Machine machine : draft.machines.all()) {
      draft.machines.put(
          machine.name(),
          machine
              .withDemand(demand.ratesAt(machine.name()))
              .withPins(pins.getOrDefault(machine.name(), PinnedChoices.NONE)));
    }
    // What a log or an audit shows of a price yields to products.csv.
    MachineTermsReader.giveMachinesTheirPrices(
        draft, machine -> layouts.isStated(machine) || !files.has("products"));
    new AssortmentReader(draft).read();
    draft.problems.throwIfErrors();
    return demandReader.withForecasts(
        new Network(
            demand.appliedTo(draft.settings.forNetwork(demandReader.defaultStart(), dayStart)),
            sites.isGeographic(),
            draft.depots.all(),
            draft.machines.all(),
            draft.products.all(),
            vans,
            substitutions == null ? demand.substitutions() : substitutions,
            roads,
            planograms,
            selections,
            draft.access,
            null));
  }

  private static void checkRange(Network network, NetworkDraft draft) {
    Map<String, Long> pairsByDepot = new TreeMap<>();
    for (Machine machine : network.machines()) {
      long products = machine.demand().size();
      if (products > MOST_PRODUCTS_AT_A_MACHINE) {
        draft.machines.refuseName(
            machine.name(),
            "has demand for "
                + NumberFormats.grouped(products)
                + " products, and the limit is 1,000; leave out those that it will never carry");
      } else {
        pairsByDepot.merge(machine.depot(), products * products, Long::sum);
      }
    }
    pairsByDepot.values().removeIf(pairs -> pairs <= MOST_PAIRS_AT_A_DEPOT);
    for (String depot : pairsByDepot.keySet()) {
      draft.depots.refuseName(
          depot,
          "has over the limit of 20 million pairs of products at its machines, such as 200 machines"
              + " with demand for 316 products each; split it, or leave out products");
    }
    draft.problems.throwIfErrors();
  }

  private static void checkDemandAndVans(Network network, NetworkDraft draft) {
    if (network.machines().stream().allMatch(machine -> machine.totalDemand() == 0)) {
      draft.problems.showWarningsWithRefusal();
      draft.problems.error(
          InputProblem.of("no machine has any demand, so there is nothing to plan"));
    }
    for (Machine machine : network.machines()) {
      if (machine.totalDemand() == 0) {
        draft.machines.warn(machine.name(), "has no demand, so it is neither stocked nor visited");
      }
    }
    for (String depot : network.activeDepots()) {
      var vans = network.vehicles().stream().filter(van -> van.depot().equals(depot));
      if (vans.noneMatch(van -> van.available() > 0)) {
        draft.depots.warn(depot, "has machines but no van, so they are never refilled");
      }
    }
  }

  private static void checkHours(Network network, NetworkDraft draft) {
    Set<String> withHours = network.accessCalendar().hours().keySet();
    for (String depot : withHours.isEmpty() ? List.<String>of() : network.activeDepots()) {
      var territory = new DepotTerritory(network, depot);
      for (MachineMarket market : territory.markets()) {
        Machine machine = market.machine();
        if (withHours.contains(machine.name())
            && !territory.canVisit(machine, territory.firstVisitDayFrom(machine, 1))) {
          draft.machines.warn(
              machine.name(), "is never open to a driver during a shift, so it is not refilled");
        }
      }
    }
  }
}
