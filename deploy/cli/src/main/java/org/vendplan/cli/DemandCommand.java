package org.vendplan.cli;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.demand.Assumptions;
import org.vendplan.domain.demand.DemandEstimate;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.field.StockFile;
import org.vendplan.formats.results.HabitFiles;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.sales.Repeats;
import org.vendplan.formats.sales.Role;
import org.vendplan.formats.sales.Sales;
import org.vendplan.formats.sales.SalesLog;
import org.vendplan.formats.sales.SalesOptions;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.Notation;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demand",
    description =
        "Prints a sales log's totals and estimated daily demand, by machine and product, as CSV.")
final class DemandCommand implements Callable<Integer> {
  private static final String SUBSTITUTION = "estimated-substitution.csv";

  @Parameters(paramLabel = "FILE", description = "A sales log, as text or xlsx.")
  private Path file;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description =
          "Names the column of time, time_of_day, machine, product, quantity, price, amount,"
              + " category, transaction or status. An empty HEADER says that there is none.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE",
      description = "Keeps only the rows with this value.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Mixin private NotationOptions said;

  @Option(
      names = "--history-days",
      paramLabel = "N",
      description = "The last days of the log that the daily mean covers.")
  private int historyDays = SalesOptions.DEFAULT_HISTORY_DAYS;

  @Option(
      names = "--stock",
      paramLabel = "FILE",
      description =
          "Stock readings, visit reports or stock-out times, which show what was sold out.")
  private List<Path> stock = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description =
          "A folder for the estimated profiles and substitution, as a network takes them.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    Inputs.within("--history-days", historyDays, Range.DAYS);
    Map<Role, String> headers = new EnumMap<>(Role.class);
    columns.forEach((role, header) -> headers.put(Role.named(role), header));
    Problems problems = new Problems();
    SalesOptions options =
        new SalesOptions(
                headers,
                where,
                said.dateOrder == null ? null : DateOrder.named(said.dateOrder),
                historyDays)
            .with(said.repeats == null ? Repeats.BY_EVIDENCE : Repeats.named(said.repeats));
    Notation notation = Notation.named(said.encoding, said.decimalMark);
    Optional<Sales> log = SalesLog.read(Sheet.of(file, notation), options, problems);
    problems.refuseIfAny();
    Sales sales = log.orElseThrow();
    for (Path path : stock) {
      StockFile.read(Sheet.of(path, notation), options, sales, Set.of(), Set.of(), problems);
    }
    problems.refuseIfAny();
    Terminal.warn(problems.warnings());
    DemandEstimate estimate = sales.estimate(Assumptions.plain(sales.categories()));
    if (folder != null) {
      saveHabits(OutputFolder.prepare(folder), estimate);
    }
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    try (CsvOutput csv =
        new CsvOutput(out, List.of("machine", "product", "units", "revenue", "daily_mean"))) {
      for (Sales.Rate rate : sales.rates(estimate)) {
        csv.row(
            rate.machine(),
            rate.product(),
            rate.units(),
            CsvOutput.Figure.fixed(rate.revenue(), 2),
            rate.dailyMean());
      }
    }

    return 0;
  }

  /** Under names of their own, so that no file of a network in that folder is replaced. */
  private static void saveHabits(OutputFolder out, DemandEstimate estimate) throws IOException {
    out.save("estimated-settings.yaml", new ByteArrayInputStream(HabitFiles.settings(estimate)));
    List<Substitution> table = estimate.substitutions();
    if (table == null) {
      Files.deleteIfExists(out.path().resolve(SUBSTITUTION));
    } else {
      out.save(SUBSTITUTION, new ByteArrayInputStream(HabitFiles.substitution(table)));
    }
  }
}
