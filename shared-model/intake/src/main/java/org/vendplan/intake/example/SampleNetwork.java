package org.vendplan.intake.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.value.NumberFormats;

/** Writes a made-up operator's files, as a first thing to try and as templates to fill in. */
public record SampleNetwork(int machines) {
  private static final int COMPARTMENTS_EACH = 2;
  private static final List<String> SITES =
      List.of("Station", "Hospital", "Library", "Gym", "College", "Town hall", "Works", "Pool");
  private static final List<String> QUARTERS = List.of("North", "East", "South", "West", "Central");
  private static final List<Product> PRODUCTS =
      List.of(
          new Product("Water", 1.5, 0.4, "drinks", null, null),
              new Product("Cola", 2.2, 0.9, "drinks", null, null),
          new Product("Iced tea", 2.2, 0.9, "drinks", null, null),
              new Product("Energy drink", 2.8, 1.2, "drinks", null, null),
          new Product("Chocolate", 1.6, 0.7, "snacks", 15, null),
              new Product("Crisps", 1.8, 0.7, "snacks", null, null),
          new Product("Nuts", 2, 1, "snacks", 15, null),
              new Product("Sandwich", 4, 2, "fresh", 6, 7));
  private static final String SETTINGS =
      """
      currency: EUR
      time_zone: Europe/Berlin
      working_days: [mon, tue, wed, thu, fri]
      week_profile: [1.1, 1.1, 1.1, 1.1, 1.1, 0.8, 0.7]
      service_minutes: 30
      max_interval_days: 14
      """;

  public void write(Path folder) throws IOException {
    Files.writeString(folder.resolve("settings.yaml"), SETTINGS);
    Files.writeString(folder.resolve("depots.csv"), "depot,lat,lon\nYard,51.34,12.36\n");
    Files.writeString(
        folder.resolve("vehicles.csv"),
        "vehicle,depot,capacity,cost_per_day,cost_per_km,count\nVan,Yard,1200,90,0.3,2\n");
    PaperExampleNetwork.table(
        folder,
        "products",
        List.of("product", "price", "cost", "category", "units_per_compartment", "shelf_life_days"),
        PRODUCTS.size(),
        (csv, p) -> {
          Product own = PRODUCTS.get(p);
          csv.row(
              own.name(),
              own.price(),
              own.cost(),
              own.category(),
              Objects.toString(own.unitsPerCompartment(), ""),
              Objects.toString(own.shelfLifeDays(), ""));
        });
    Random random = new Random(4);
    PaperExampleNetwork.table(
        folder,
        "machines",
        List.of("machine", "lat", "lon", "compartments", "compartment_capacity"),
        machines,
        (csv, m) ->
            csv.row(
                name(m),
                NumberFormats.fixed(51.34 + 0.05 * random.nextGaussian(), 4),
                NumberFormats.fixed(12.36 + 0.1 * random.nextGaussian(), 4),
                COMPARTMENTS_EACH * PRODUCTS.size(),
                10));
    PaperExampleNetwork.table(
        folder,
        "demand",
        List.of("machine", "product", "daily_mean"),
        machines,
        (csv, m) -> {
          double bustle = 2 + 4 * random.nextDouble();
          PRODUCTS.forEach(
              product ->
                  csv.row(
                      name(m),
                      product.name(),
                      NumberFormats.fixed(
                          bustle * (0.1 + 2 * Math.pow(random.nextDouble(), 2)), 1)));
        });
    PaperExampleNetwork.table(
        folder,
        "planogram",
        List.of("machine", "product", "compartments", "interval_days", "first_day"),
        machines,
        (csv, m) ->
            PRODUCTS.forEach(
                product -> csv.row(name(m), product.name(), COMPARTMENTS_EACH, 7, 1 + m % 5)));
  }

  /** Made-up reports for the days before {@code today}, under the planogram's weekly visits. */
  public static FieldReport history(Network network, LocalDate from, LocalDate today) {
    Random random = new Random(1);
    List<FieldReport.SaleLine> sales = new ArrayList<>();
    List<FieldReport.VisitLine> visits = new ArrayList<>();
    for (MachineMarket market :
        new DepotTerritory(network, network.depots().get(0).name()).markets()) {
      String machine = market.machine().name();
      int weekday = 1 + network.machines().indexOf(market.machine()) % 5;
      for (int i = 0; i < market.size(); i++) {
        String product = market.products().get(i);
        int full = COMPARTMENTS_EACH * market.depth()[i];
        int stock = full;
        for (LocalDate date = from; date.isBefore(today); date = date.plusDays(1)) {
          if (date.getDayOfWeek().getValue() == weekday) {
            visits.add(
                new FieldReport.VisitLine(
                    date + "T09:00", machine, product, stock, full - stock, null));
            stock = full;
          }
          double mean =
              market.demand()[i]
                  * network
                      .settings()
                      .rhythm()
                      .weekProfile()
                      .get(date.getDayOfWeek().getValue() - 1);
          int units =
              (int) Math.min(stock, mean * (0.7 + 0.6 * random.nextDouble()) + random.nextDouble());
          if (units > 0) {
            sales.add(
                new FieldReport.SaleLine(
                    date + "T" + (10 + random.nextInt(10)) + ":30",
                    machine,
                    product,
                    (double) units,
                    null,
                    null));
            stock -= units;
          }
        }
      }
    }
    return new FieldReport(sales, null, visits);
  }

  private static String name(int machine) {
    return SITES.get(machine % SITES.size()) + " " + QUARTERS.get(machine / SITES.size());
  }
}
