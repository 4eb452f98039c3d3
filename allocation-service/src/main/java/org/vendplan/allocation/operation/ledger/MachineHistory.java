package org.vendplan.allocation.operation.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static org.vendplan.demand.reconciliation.SalesReconciliation.REFILL_MINUTES;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.reconciliation.ProductReports;
import org.vendplan.demand.reconciliation.ReconciledProduct;
import org.vendplan.demand.reconciliation.SalesReconciliation;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;

/** A real machine's reconciled sales, stock and visits, in minutes of its depot's timeline. */
public final class MachineHistory {
  /** A driver may set out this much before the planning day begins. */
  private static final double EARLY_MINUTES = 180;

  private final DepotTerritory territory;
  private final PlanTimeline timeline;
  private final MachineOpeningState opening;
  private final List<ReportedFact> facts;
  private final SalesReconciliation reconciliation;
  private final Map<String, ProductStockHistory> products = new TreeMap<>();

  private final NavigableSet<Double> visits = new TreeSet<>();
  private final NavigableSet<Double> unreportedVisits;

  /** Takes the facts in any order. */
  public MachineHistory(
      DepotTerritory territory,
      String machine,
      MachineOpeningState opening,
      List<ReportedFact> facts,
      RoutedVisits routed) {
    this.territory = territory;
    this.opening = opening;
    this.facts = facts;
    timeline = territory.timeline();
    Map<String, ProductReports> reports = new HashMap<>();
    opening.levels().keySet().forEach(product -> reports.put(product, ProductReports.empty()));
    for (ReportedFact fact : facts) {
      var productReports = reports.computeIfAbsent(fact.product(), name -> ProductReports.empty());
      productReports.add(fact, timeline::minuteOf);
    }
    reconciliation = new SalesReconciliation(reports, timeline);
    var refills =
        new UnreportedRefills(
            reconciliation.visits(),
            routed.daysOf(machine),
            routed.firstOpenDay(),
            territory.workingHours().middle());
    reconciliation.products().forEach((name, product) -> addProduct(name, product, refills));
    unreportedVisits = refills.find();
    visits.addAll(reconciliation.visits());
    visits.addAll(unreportedVisits);
  }

  public Map<String, ProductStockHistory> products() {
    return products;
  }

  /** Whether nothing but its sales shows its last visit. */
  public boolean isRefilledUnreported() {
    return !visits.isEmpty() && unreportedVisits.contains(visits.last());
  }

  /** The planning days on which it was visited. */
  public NavigableSet<Integer> visitDays() {
    return visits.stream().map(this::dayOf).collect(toCollection(TreeSet::new));
  }

  /**
   * The machine at its last report, where sales count as a report only up to the horizon. A product
   * without a report at that time is taken to have sold as expected.
   */
  public KnownMachineState knownState(
      Machine machine, int intervalDays, Set<String> carried, double horizon) {
    double salesUntil = reconciliation.salesReportedUntil();
    double lastCount =
        products.values().stream()
            .mapToDouble(ProductStockHistory::lastCountMinute)
            .max()
            .orElse(PlanTimeline.startOf(opening.day()));
    double seen = Math.max(lastCount, Math.min(horizon, salesUntil));
    double lastVisit = visits.isEmpty() ? Double.NEGATIVE_INFINITY : visits.last();
    Map<String, Integer> stock = new TreeMap<>();
    products.forEach(
        (name, product) -> {
          double knownUntil = Math.max(product.lastCountMinute(), salesUntil);
          double unreportedDays =
              Math.max(0, territory.timelineOf(machine).demandDays(knownUntil, seen));
          double expectedSales = unreportedDays * machine.demand().getOrDefault(name, 0.0);
          long units = Math.round(product.stock(Math.max(seen, salesUntil)) - expectedSales);
          // Nobody counted at a visit that only the sales show.
          double countsFrom =
              lastVisit + (isRefilledUnreported() ? REFILL_MINUTES : -REFILL_MINUTES);
          boolean countedSinceVisit = product.lastCountMinute() >= countsFrom;
          if (carried.contains(name) || (units > 0 && countedSinceVisit)) {
            stock.put(name, (int) Math.max(0, units));
          }
        });
    boolean visited = !visits.isEmpty() && dayOf(lastVisit) >= opening.day();
    return new KnownMachineState(
        machine.name(),
        visited ? dayOf(lastVisit) : opening.day(),
        visited,
        visited ? dayOf(lastVisit) + intervalDays : opening.firstDue(),
        timeline.localTime(seen),
        stock,
        !facts.isEmpty() && seen > lastVisit + REFILL_MINUTES,
        false);
  }

  /** The cash that it has taken from one minute to another. */
  public double cashTaken(double from, double to, MachineTariff tariff) {
    double revenue = 0;
    for (var product : products.entrySet()) {
      revenue +=
          product.getValue().revenue(from, Math.max(from, to), tariff.priceOf(product.getKey()));
    }
    List<Sale> logged =
        facts.stream()
            .filter(Sale.class::isInstance)
            .map(Sale.class::cast)
            .filter(
                sale ->
                    timeline.minuteOf(sale.time()) >= from && timeline.minuteOf(sale.time()) <= to)
            .toList();
    return LoggedPayments.of(logged, sale -> tariff).cashWithin(revenue, tariff.terms());
  }

  /** The minute of its last visit, or else of its opening. */
  public double lastVisitMinute() {
    return Math.max(
        PlanTimeline.startOf(opening.day()),
        visits.isEmpty() ? Double.NEGATIVE_INFINITY : visits.last());
  }

  /** By date, what drivers took out. The layout changed on the given planning days. */
  Map<LocalDate, List<RemovedStock>> removedStock(Set<Integer> layoutChangeDays) {
    return facts.stream()
        .filter(ReportedRefill.class::isInstance)
        .map(ReportedRefill.class::cast)
        .filter(refill -> refill.removed() > 0)
        .collect(
            groupingBy(
                refill -> refill.time().toLocalDate(),
                Collectors.mapping(
                    refill ->
                        RemovedStock.of(
                            refill,
                            layoutChangeDays.contains(dayOf(timeline.minuteOf(refill.time())))),
                    Collectors.toList())));
  }

  /** A product that was not counted shortly before the opening day starts at its opening level. */
  private void addProduct(String name, ReconciledProduct product, UnreportedRefills refills) {
    NavigableMap<Double, Integer> counts = new TreeMap<>();
    product.counts().forEach((minute, count) -> counts.put(minute, count.left()));
    double opened = PlanTimeline.startOf(opening.day());
    double recently = opened - territory.settings().maxIntervalDays() * (double) MINUTES_PER_DAY;
    if (counts.subMap(recently, true, opened, true).isEmpty()) {
      counts.put(opened, opening.levels().getOrDefault(name, 0));
    }
    var history = new ProductStockHistory(product.sales(), counts);
    products.put(name, history);
    refills.addProduct(
        history.sold(), product.counts(), counts, opening.levels().getOrDefault(name, 0));
  }

  private int dayOf(double minute) {
    double halfOffDuty = (MINUTES_PER_DAY - territory.workingHours().to()) / 2;
    double early = Math.max(0, Math.min(EARLY_MINUTES, halfOffDuty));
    return (int) Math.floor((minute + early) / MINUTES_PER_DAY) + 1;
  }
}
