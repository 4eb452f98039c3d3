package org.vendplan.intake.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.value.NumberFormats;

/** Writes a made-up operator's files, as a first thing to try and as templates to fill in. */
public record SampleNetwork(int machines) {
  static final int COMPARTMENTS_PER_PRODUCT = 2;

  private static final List<String> SITES =
      List.of("Station", "Hospital", "Library", "Gym", "College", "Town hall", "Works", "Pool");
  private static final List<String> QUARTERS = List.of("North", "East", "South", "West", "Central");
  private static final String PRODUCTS_CSV =
      """
      product,price,cost,category,units_per_compartment,shelf_life_days
      Water,1.5,0.4,drinks,,
      Cola,2.2,0.9,drinks,,
      Iced tea,2.2,0.9,drinks,,
      Energy drink,2.8,1.2,drinks,,
      Chocolate,1.6,0.7,snacks,15,
      Crisps,1.8,0.7,snacks,,
      Nuts,2,1,snacks,15,
      Sandwich,4,2,fresh,6,7
      """;
  private static final List<String> PRODUCTS =
      PRODUCTS_CSV.lines().skip(1).map(row -> row.substring(0, row.indexOf(','))).toList();
  private static final String SETTINGS =
      """
      currency: EUR
      time_zone: Europe/Berlin
      working_days: [mon, tue, wed, thu, fri]
      week_profile: [1.1, 1.1, 1.1, 1.1, 1.1, 0.8, 0.7]
      service_minutes: 30
      max_interval_days: 14
      """;

  public void write(Path path) throws IOException {
    var folder = new ExampleFolder(path);
    folder.writeText("settings.yaml", SETTINGS);
    folder.writeText("depots.csv", "depot,lat,lon\nYard,51.34,12.36\n");
    folder.writeText(
        "vehicles.csv",
        "vehicle,depot,capacity,cost_per_day,cost_per_km,count\nVan,Yard,1200,90,0.3,2\n");
    folder.writeText("products.csv", PRODUCTS_CSV);
    var random = new Random(4);
    folder.writeTable(
        "machines.csv",
        "machine,lat,lon,compartments,compartment_capacity",
        machines,
        (csv, machine) -> writeMachine(csv, machine, random));
    folder.writeTable(
        "demand.csv",
        "machine,product,daily_mean",
        machines,
        (csv, machine) -> writeDemand(csv, machine, random));
    folder.writeTable(
        "planogram.csv",
        "machine,product,compartments,interval_days,first_day",
        machines,
        SampleNetwork::writePlanogram);
  }

  /** Each machine is visited once a week, from Monday (1) to Friday (5). */
  static int visitWeekday(int machine) {
    return 1 + machine % 5;
  }

  private static void writeMachine(CsvOutput csv, int machine, Random random) {
    String latitude = NumberFormats.fixed(51.34 + 0.05 * random.nextGaussian(), 4);
    String longitude = NumberFormats.fixed(12.36 + 0.1 * random.nextGaussian(), 4);
    csv.row(name(machine), latitude, longitude, COMPARTMENTS_PER_PRODUCT * PRODUCTS.size(), 10);
  }

  private static void writeDemand(CsvOutput csv, int machine, Random random) {
    double footfall = 2 + 4 * random.nextDouble();
    for (String product : PRODUCTS) {
      double mean = footfall * (0.1 + 2 * Math.pow(random.nextDouble(), 2));
      csv.row(name(machine), product, NumberFormats.fixed(mean, 1));
    }
  }

  private static void writePlanogram(CsvOutput csv, int machine) {
    for (String product : PRODUCTS) {
      csv.row(name(machine), product, COMPARTMENTS_PER_PRODUCT, 7, visitWeekday(machine));
    }
  }

  private static String name(int machine) {
    return SITES.get(machine % SITES.size()) + " " + QUARTERS.get(machine / SITES.size());
  }
}
