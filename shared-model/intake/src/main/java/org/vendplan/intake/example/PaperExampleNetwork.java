package org.vendplan.intake.example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  private static final int SQUARE_KM = 100;

  /** In steps from the mean price of 500. */
  private static final int[] PRICES = {-2, 0, 2, -1, 1};

  /** Percent of those who miss the row's product and try the column's. */
  private static final int[][] SWITCHING = {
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

  public void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("settings.yaml"),
        SETTINGS.formatted(
            economics.allowance,
            NumberFormats.plain(400 * economics.transport),
            NumberFormats.plain(50_000 * economics.transport),
            economics.holdingRate));
    table(
        folder,
        "depots",
        List.of("depot", "x", "y"),
        depots,
        (csv, d) -> csv.row("D" + (d + 1), west(d) + SQUARE_KM / 2, south(d) + SQUARE_KM / 2));
    table(
        folder,
        "products",
        List.of("product", "price", "cost"),
        PRICES.length,
        (csv, p) -> csv.row(product(p), price(p), price(p) * 0.6));
    table(
        folder,
        "substitution",
        List.of("product", "substitute", "probability"),
        PRICES.length,
        (csv, p) ->
            IntStream.range(0, PRICES.length)
                .filter(other -> SWITCHING[p][other] > 0)
                .forEach(
                    other -> csv.row(product(p), product(other), SWITCHING[p][other] / 100.0)));
    writeMachines(folder);
  }

  private void writeMachines(Path folder) throws IOException {
    Random random = new Random(seed);
    table(
        folder,
        "machines",
        List.of("machine", "x", "y", "compartments", "compartment_capacity"),
        machines,
        (csv, m) -> {
          int depot = (int) ((long) m * depots / machines);
          csv.row(
              machine(m),
              rounded(west(depot) + SQUARE_KM * random.nextDouble()),
              rounded(south(depot) + SQUARE_KM * random.nextDouble()),
              20,
              25);
        });
    table(
        folder,
        "demand",
        List.of("machine", "product", "daily_mean"),
        machines,
        (csv, m) -> {
          double total = band.least + (band.most - band.least) * random.nextDouble();
          double[] weights =
              DoubleStream.generate(() -> 1 + 4 * random.nextDouble())
                  .limit(PRICES.length)
                  .toArray();
          for (int p = 0; p < weights.length; p++) {
            csv.row(
                machine(m), product(p), rounded(total * weights[p] / Arrays.stream(weights).sum()));
          }
        });
  }

  private double price(int product) {
    return 500 + PRICES[product] * economics.priceStep;
  }

  private int west(int depot) {
    return depot % (int) Math.ceil(Math.sqrt(depots)) * SQUARE_KM;
  }

  private int south(int depot) {
    return depot / (int) Math.ceil(Math.sqrt(depots)) * SQUARE_KM;
  }

  private static String machine(int index) {
    return "M" + (index + 1);
  }

  private static String product(int index) {
    return "P" + (index + 1);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  static void table(
      Path folder, String name, List<String> header, int count, BiConsumer<CsvOutput, Integer> rows)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".csv"));
        CsvOutput csv = new CsvOutput(out, header)) {
      IntStream.range(0, count).forEach(index -> rows.accept(csv, index));
    }
  }
}
