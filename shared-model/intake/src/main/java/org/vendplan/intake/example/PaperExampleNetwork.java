package org.vendplan.intake.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.value.NumberFormats;

/** Writes a network with the parameters of Park, Jang and Park (2011). */
public record PaperExampleNetwork(
    DemandBand band, int machines, int depots, long seed, Economics economics) {
  public PaperExampleNetwork(DemandBand band, int machines, int depots, long seed) {
    this(band, machines, depots, seed, new Economics(100, 1, 0.03, band.allowance));
  }

  /** What the paper varies: the step between prices, a factor on transport costs, β and η. */
  public record Economics(
      double priceStep, double transport, double holdingRate, double allowance) {}

  public static final List<String> FILES =
      List.of(
          "machines.csv",
          "depots.csv",
          "products.csv",
          "demand.csv",
          "substitution.csv",
          "settings.yaml");

  /** Each depot stands in the middle of a square of its own, in which its machines lie. */
  private static final int SQUARE_KM = 100;

  /** Each product's price, in steps from the mean price of 500. */
  private static final int[] PRICE_STEPS = {-2, 0, 2, -1, 1};

  private static final int PRODUCTS = PRICE_STEPS.length;

  /** The percentage of those who miss the row's product that try the column's. */
  private static final int[][] SUBSTITUTION = {
    {0, 40, 10, 5, 5},
    {20, 0, 10, 35, 0},
    {20, 25, 0, 10, 15},
    {20, 10, 30, 0, 20},
    {20, 10, 30, 25, 0}
  };

  private static final String SETTINGS =
      """
      currency: KRW
      start_date: 2026-01-05
      day_profile: [0.2, 0.4, 0.3, 0.1]
      week_profile: [1, 1, 1, 1, 1, 1, 1]
      telemetry: false
      stockout_allowance: %s
      shift_start: "08:00"
      shift_end: "16:00"
      speed_kmh: 60
      service_minutes: 30
      vehicle_capacity: 8000
      vehicle_cost_per_km: %s
      vehicle_cost_per_day: %s
      operating_rate: 0.1
      holding_rate_per_day: %s
      machine_cost_per_day: 0
      warehouse_cost_per_unit: 10
      """;

  public void write(Path path) throws IOException {
    var folder = new ExampleFolder(Files.createDirectories(path));
    String costPerKm = NumberFormats.plain(400 * economics.transport);
    String costPerDay = NumberFormats.plain(50_000 * economics.transport);
    folder.writeText(
        "settings.yaml",
        SETTINGS.formatted(economics.allowance, costPerKm, costPerDay, economics.holdingRate));
    folder.writeTable("depots.csv", "depot,x,y", depots, this::writeDepot);
    folder.writeTable("products.csv", "product,price,cost", PRODUCTS, this::writeProduct);
    folder.writeTable(
        "substitution.csv", "product,substitute,probability", PRODUCTS, this::writeSubstitutes);
    var random = new Random(seed);
    folder.writeTable(
        "machines.csv",
        "machine,x,y,compartments,compartment_capacity",
        machines,
        (csv, machine) -> writeMachine(csv, machine, random));
    folder.writeTable(
        "demand.csv",
        "machine,product,daily_mean",
        machines,
        (csv, machine) -> writeDemand(csv, machine, random));
  }

  private void writeDepot(CsvOutput csv, int depot) {
    csv.row(name("D", depot), westEdge(depot) + SQUARE_KM / 2, southEdge(depot) + SQUARE_KM / 2);
  }

  private void writeProduct(CsvOutput csv, int product) {
    double price = 500 + PRICE_STEPS[product] * economics.priceStep;
    csv.row(name("P", product), price, price * 0.6);
  }

  private void writeSubstitutes(CsvOutput csv, int product) {
    for (int other = 0; other < PRODUCTS; other++) {
      if (SUBSTITUTION[product][other] > 0) {
        csv.row(name("P", product), name("P", other), SUBSTITUTION[product][other] / 100.0);
      }
    }
  }

  private void writeMachine(CsvOutput csv, int machine, Random random) {
    int depot = (int) ((long) machine * depots / machines);
    double x = westEdge(depot) + SQUARE_KM * random.nextDouble();
    double y = southEdge(depot) + SQUARE_KM * random.nextDouble();
    csv.row(name("M", machine), rounded(x), rounded(y), 20, 25);
  }

  private void writeDemand(CsvOutput csv, int machine, Random random) {
    double total =
        band.minCustomers + (band.maxCustomers - band.minCustomers) * random.nextDouble();
    double[] weights = new double[PRODUCTS];
    Arrays.setAll(weights, product -> 1 + 4 * random.nextDouble());
    for (int product = 0; product < PRODUCTS; product++) {
      double mean = total * weights[product] / Arrays.stream(weights).sum();
      csv.row(name("M", machine), name("P", product), rounded(mean));
    }
  }

  private int westEdge(int depot) {
    return depot % (int) Math.ceil(Math.sqrt(depots)) * SQUARE_KM;
  }

  private int southEdge(int depot) {
    return depot / (int) Math.ceil(Math.sqrt(depots)) * SQUARE_KM;
  }

  private static String name(String prefix, int index) {
    return prefix + (index + 1);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
