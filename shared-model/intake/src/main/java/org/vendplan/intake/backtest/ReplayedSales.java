package org.vendplan.intake.backtest;

import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;
import static org.vendplan.formats.results.FigureFormats.count;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.intake.network.NetworkSalesLog;

/**
 * Writes a log's sales from a network's start date on as recorded customers: one for each unit, who
 * wants that product and no other.
 */
public final class ReplayedSales {
  private final Network network;
  private final Map<String, Machine> machines;
  private final Set<String> products;
  private final LocalDateTime firstMoment;
  private final Map<DailySale, Long> refunds = new HashMap<>();
  private long customers;
  private long unknown;
  private long untimed;
  private boolean logHasTimes;

  private record DailySale(LocalDate date, String machine, String product) {
    DailySale(Sale sale) {
      this(sale.time().toLocalDate(), sale.machine(), sale.product());
    }
  }

  private ReplayedSales(Network network) {
    this.network = network;
    machines = network.machines().stream().collect(toMap(Machine::name, Function.identity()));
    products = network.products().stream().map(Product::name).collect(toSet());
    firstMoment = new PlanTimeline(network.settings().rhythm()).localTime(0);
  }

  /** {@code network} is what the files at {@code path} gave as of the replay's first date. */
  public static ReplayedSales write(Path path, Network network, OutputStream out)
      throws IOException {
    var replay = new ReplayedSales(network);
    NetworkSalesLog.forEachSale(path, replay::survey);
    try (var csv = new CsvOutput(out, "time,machine,product")) {
      NetworkSalesLog.forEachSale(path, sale -> replay.writeCustomers(sale, csv));
    }
    return replay;
  }

  public long customers() {
    return customers;
  }

  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    if (unknown > 0) {
      warnings.add(
          "the replay leaves out "
              + count(unknown, "unit")
              + " of machines or products that the network did not know at its start");
    }
    if (untimed > 0) {
      warnings.add(
          "the log has no times of day, so each row's units are spread over its date; totals of"
              + " longer than a day would mislead");
    }
    return warnings;
  }

  private void survey(Sale sale) {
    logHasTimes |= sale.hasTimeOfDay();
    if (isReplayed(sale) && sale.units() < 0) {
      refunds.merge(new DailySale(sale), Math.round(-sale.units()), Long::sum);
    }
  }

  private void writeCustomers(Sale sale, CsvOutput csv) {
    if (!isReplayed(sale) || sale.units() <= 0) {
      return;
    }
    long units = unitsAfterRefunds(sale);
    Machine machine = machines.get(sale.machine());
    if (machine == null || !products.contains(sale.product())) {
      unknown += units;
      return;
    }
    for (long unit = 0; unit < units; unit++) {
      LocalDateTime time =
          logHasTimes ? sale.time() : timeOfShare(machine, sale.time(), (unit + 0.5) / units);
      // Day 1 begins with the first shift, so that date's earlier customers come then.
      time = time.isBefore(firstMoment) ? firstMoment : time;
      csv.row(ISO_LOCAL_DATE_TIME.format(time.withNano(0)), sale.machine(), sale.product());
    }
    customers += units;
    untimed += logHasTimes ? 0 : units;
  }

  private boolean isReplayed(Sale sale) {
    return !sale.time().toLocalDate().isBefore(firstMoment.toLocalDate());
  }

  /** A refund cancels a sale of its own date, machine and product. */
  private long unitsAfterRefunds(Sale sale) {
    long units = Math.round(sale.units());
    long refunded = Math.min(units, refunds.getOrDefault(new DailySale(sale), 0L));
    refunds.computeIfPresent(new DailySale(sale), (key, left) -> left - refunded);
    return units - refunded;
  }

  /** When this share of a day's customers have come, by the machine's profile. */
  private LocalDateTime timeOfShare(Machine machine, LocalDateTime midnight, double share) {
    MachineForecast forecast = machine.forecast();
    List<Double> profile =
        forecast == null ? network.settings().rhythm().dayProfile() : forecast.dayProfile();
    int band = 0;
    double left = share;
    while (band < profile.size() - 1 && left > profile.get(band)) {
      left -= profile.get(band++);
    }
    double bands = band + Math.min(1, left / profile.get(band));
    return midnight.plusSeconds((long) (bands / profile.size() * MINUTES_PER_DAY * 60));
  }
}
