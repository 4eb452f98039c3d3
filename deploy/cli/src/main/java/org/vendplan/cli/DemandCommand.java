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
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.field.StockObservationLoader;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.intake.sales.DemandEstimateFiles;
import org.vendplan.intake.sales.RepeatedRowRule;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;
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
  private int historyDays = SalesLogOptions.DEFAULT_HISTORY_DAYS;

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
    InputChecks.within("--history-days", historyDays, NumberRange.DAYS);
    Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
    columns.forEach((role, header) -> headers.put(ColumnRole.named(role), header));
    InputProblems problems = new InputProblems();
    SalesLogOptions options =
        new SalesLogOptions(
                headers,
                where,
                said.dateOrder == null ? null : DateOrder.named(said.dateOrder),
                historyDays)
            .with(
                said.repeats == null
                    ? RepeatedRowRule.BY_EVIDENCE
                    : RepeatedRowRule.named(said.repeats));
    FileNotation notation = FileNotation.named(said.encoding, said.decimalMark);
    Optional<SalesSummary> log =
        SalesLogReader.read(TableSource.of(file, notation), options, problems);
    problems.throwIfErrors();
    SalesSummary sales = log.orElseThrow();
    for (Path path : stock) {
      StockObservationLoader.read(
          TableSource.of(path, notation), options, sales, Set.of(), Set.of(), problems);
    }
    problems.throwIfErrors();
    Terminal.warn(problems.warnings());
    DemandEstimate estimate = sales.estimate(DemandAssumptions.defaults(sales.categories()));
    if (folder != null) {
      saveHabits(OutputFolder.prepare(folder), estimate);
    }
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    try (CsvOutput csv =
        new CsvOutput(out, List.of("machine", "product", "units", "revenue", "daily_mean"))) {
      for (SalesSummary.DemandRate rate : sales.rates(estimate)) {
        csv.row(
            rate.machine(),
            rate.product(),
            rate.units(),
            CsvOutput.FormattedNumber.fixed(rate.revenue(), 2),
            rate.dailyMean());
      }
    }

    return 0;
  }

  /** Under names of their own, so that no file of a network in that folder is replaced. */
  private static void saveHabits(OutputFolder out, DemandEstimate estimate) throws IOException {
    out.save(
        "estimated-settings.yaml",
        new ByteArrayInputStream(DemandEstimateFiles.settings(estimate)));
    List<Substitution> table = estimate.substitutions();
    if (table == null) {
      Files.deleteIfExists(out.path().resolve(SUBSTITUTION));
    } else {
      out.save(SUBSTITUTION, new ByteArrayInputStream(DemandEstimateFiles.substitution(table)));
    }
  }
}
