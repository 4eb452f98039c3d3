package org.vendplan.intake.example;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;

/** Makes up past sales and visits for the {@link SampleNetwork}, under its weekly planogram. */
public final class SampleFieldReports {
  private SampleFieldReports() {}

  /** The reports of the days from {@code from} up to, but not including, {@code today}. */
  public static FieldReport between(Network network, LocalDate from, LocalDate today) {
    var random = new Random(1);
    List<Double> weekProfile = network.settings().rhythm().weekProfile();
    List<FieldReport.SaleLine> sales = new ArrayList<>();
    List<FieldReport.VisitLine> visits = new ArrayList<>();
    for (var market : new DepotTerritory(network, network.depots().get(0).name()).markets()) {
      String machine = market.machine().name();
      int visitWeekday = SampleNetwork.visitWeekday(network.machines().indexOf(market.machine()));
      for (int i = 0; i < market.size(); i++) {
        String product = market.products().get(i);
        int full = SampleNetwork.COMPARTMENTS_PER_PRODUCT * market.depth()[i];
        int stock = full;
        for (LocalDate date = from; date.isBefore(today); date = date.plusDays(1)) {
          int weekday = date.getDayOfWeek().getValue();
          if (weekday == visitWeekday) {
            String time = date + "T09:00";
            visits.add(
                new FieldReport.VisitLine(time, machine, product, stock, full - stock, null));
            stock = full;
          }
          double mean = market.demand()[i] * weekProfile.get(weekday - 1);
          double wanted = mean * (0.7 + 0.6 * random.nextDouble()) + random.nextDouble();
          int units = (int) Math.min(stock, wanted);
          if (units > 0) {
            String time = date + "T" + (10 + random.nextInt(10)) + ":30";
            sales.add(new FieldReport.SaleLine(time, machine, product, (double) units, null, null));
            stock -= units;
          }
        }
      }
    }
    return new FieldReport(sales, null, visits);
  }
}
