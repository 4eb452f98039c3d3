package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Collects the facts from which demand is estimated, in any order. Sales are summed by the hour as
 * they come, so a repeated sale counts twice; a repeated count or audit does not. Not thread-safe.
 */
public final class DemandObservations {
  private static final int MAX_DAYS_IN_OPERATION = 182;

  private final Map<String, MachineObservations> machines = new HashMap<>();

  /** Interns the products' names, so that one copy serves all machines. */
  private final Map<String, String> productNames = new HashMap<>();

  private @Nullable LocalDateTime lastTime;

  public void add(ReportedFact fact) {
    lastTime = lastTime == null || fact.time().isAfter(lastTime) ? fact.time() : lastTime;
    String product = productNames.computeIfAbsent(fact.product(), name -> name);
    machines.computeIfAbsent(fact.machine(), name -> new MachineObservations()).add(product, fact);
  }

  /** A panel for each machine, over the last days of a log that will not grow. */
  public List<SalesPanel> completePanels(
      LocalDate lastDay, int historyDays, PlanTimeline timeline) {
    return machines.keySet().stream()
        .sorted()
        .map(machine -> completePanel(machine, lastDay, historyDays, timeline))
        .toList();
  }

  /** The same for one machine. It is empty if nothing was reported of that. */
  public SalesPanel completePanel(
      String machine, LocalDate lastDay, int days, PlanTimeline timeline) {
    double end = EpochMinutes.of(lastDay.atStartOfDay()) + DAY;
    MachineObservations seen = observationsOf(machine, end);
    double start = Math.min(end, Math.max(seen.firstMidnight(), end - days * DAY));
    List<String> products =
        seen.products().filter(product -> seen.lastReport(product, end) > start).toList();
    var window = new EstimationWindow(start, end, true);
    return new SalesPanelBuilder(machine, seen, products, window, timeline).build();
  }

  public boolean hasMachine(String machine) {
    return machines.containsKey(machine);
  }

  public boolean hasProduct(String product) {
    return productNames.containsKey(product);
  }

  /** The date of the last fact; empty if there is none. */
  public Optional<LocalDate> lastDay() {
    return Optional.ofNullable(lastTime).map(LocalDateTime::toLocalDate);
  }

  /**
   * The panel of a machine in operation. It ends at the machine's last report, since the next may
   * merely be late. It has the products with a stated demand, and the listed ones with a report.
   */
  public SalesPanel panelSoFar(
      Machine machine, Set<String> listed, LocalDateTime now, PlanTimeline timeline) {
    return panelSince(LocalDate.MIN, machine, listed, now, timeline);
  }

  /** The same, without the days before a first one. */
  public SalesPanel panelSince(
      LocalDate firstDay,
      Machine machine,
      Set<String> listed,
      LocalDateTime now,
      PlanTimeline timeline) {
    double until = EpochMinutes.of(now);
    MachineObservations seen = observationsOf(machine.name(), until);
    DoubleStream lastReports = seen.products().mapToDouble(name -> seen.lastReport(name, until));
    double end = lastReports.filter(Double::isFinite).max().orElse(EpochMinutes.midnight(until));
    double earliest =
        Math.max(
            firstDay.toEpochDay() * DAY, EpochMinutes.midnight(end) - MAX_DAYS_IN_OPERATION * DAY);
    double start = Math.min(end, Math.max(seen.firstMidnight(), earliest));
    Set<String> names = new TreeSet<>(machine.demand().keySet());
    seen.products().filter(listed::contains).forEach(names::add);
    var window = new EstimationWindow(start, end, false);
    return new SalesPanelBuilder(machine.name(), seen, List.copyOf(names), window, timeline)
        .build();
  }

  private MachineObservations observationsOf(String machine, double until) {
    return machines.getOrDefault(machine, new MachineObservations()).withoutPartialLog(until);
  }
}
