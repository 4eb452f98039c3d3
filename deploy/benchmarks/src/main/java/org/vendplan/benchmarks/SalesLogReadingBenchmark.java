package org.vendplan.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;

/**
 * Reads sales logs of two sizes, each in a new JVM with a 512 MB heap, beside a bare pass over the
 * rows.
 */
final class SalesLogReadingBenchmark {
  private static final int ROWS = 5_000_000;
  private static final int MACHINES = 200;
  private static final int PRODUCTS = 30;
  private static final int DAYS = 365;
  private static final int ROUNDS = 3;

  private SalesLogReadingBenchmark() {}

  /** With a file, measures that one in this JVM. */
  static void run(List<String> arguments) throws IOException, InterruptedException {
    if (!arguments.isEmpty()) {
      measure(Path.of(arguments.get(0)));
      return;
    }
    Path log = Files.createTempFile("sales", ".csv");
    try {
      for (int rows : new int[] {ROWS / 10, ROWS}) {
        System.out.printf(
            "%,d rows, %,d units, %d MB: ", rows, write(log, rows), Files.size(log) >> 20);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        String main = Benchmarks.class.getName();
        var jvm =
            new ProcessBuilder(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                main,
                "files",
                log.toString());
        if (jvm.inheritIO().start().waitFor() != 0) {
          throw new IOException("reading " + rows + " rows failed");
        }
      }
    } finally {
      Files.delete(log);
    }
  }

  private static void measure(Path log) throws IOException {
    double bareSeconds = Double.MAX_VALUE;
    double fullSeconds = Double.MAX_VALUE;
    double units = 0;
    var options = SalesLogOptions.DEFAULT;
    for (int round = 0; round < ROUNDS; round++) {
      InputProblems problems = new InputProblems();
      long start = System.nanoTime();
      InputTable.open(TableSource.of(log), ExpectedColumns.required("Item"), problems)
          .orElseThrow()
          .forEach(row -> {});
      bareSeconds = Math.min(bareSeconds, Benchmarks.secondsSince(start));
      start = System.nanoTime();
      SalesSummary sales =
          SalesLogReader.read(TableSource.of(log), options, problems).orElseThrow();
      units = sales.rates().stream().mapToDouble(SalesSummary.DemandRate::units).sum();
      fullSeconds = Math.min(fullSeconds, Benchmarks.secondsSince(start));
    }
    System.out.printf(
        "read %,.0f units in %.2f s; the rows alone take %.2f s%n",
        units, fullSeconds, bareSeconds);
  }

  /** A year's export with its own headers, dates and decimal commas. Returns its units. */
  private static long write(Path log, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss", Locale.ROOT);
    LocalDateTime start = LocalDate.of(2026, 1, 1).atStartOfDay();
    long units = 0;
    try (Writer out = Files.newBufferedWriter(log)) {
      out.write("Transaction ID;Date;Machine Name;Item;Qty;Total;Status\n");
      for (long row = 0; row < rows; row++) {
        int quantity = 1 + random.nextInt(2);
        units += quantity;
        out.write(
            String.join(
                ";",
                String.valueOf(row + 1),
                format.format(start.plusSeconds(row * DAYS * 86_400 / rows)),
                "Machine " + random.nextInt(MACHINES),
                "Product " + random.nextInt(PRODUCTS),
                String.valueOf(quantity),
                quantity == 1 ? "1,50 €" : "3,00 €",
                "Completed\n"));
      }
    }
    return units;
  }
}
