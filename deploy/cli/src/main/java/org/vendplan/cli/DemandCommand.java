package org.vendplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.CsvOutput.FormattedNumber;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.field.StockObservationLoader;
import org.vendplan.intake.sales.DemandEstimateFiles;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demand",
    footer = NotationOptions.MORE_HELP,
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

  @Mixin private NotationOptions notation;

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

  @Option(
      names = "--interval",
      description = "Adds low_80 and high_80: an 80%% interval for the next 28 days' units.")
  private boolean interval;

  @Override
  public Integer call() throws IOException {
    InputChecks.requireWithin("--history-days", historyDays, NumberRange.DAYS);
    SalesLogOptions options =
        SalesLogOptions.of(notation.choices(columns, where), historyDays, null);
    var fileNotation = notation.fileNotation();
    var problems = new InputProblems();
    var log = SalesLogReader.read(TableSource.of(file, fileNotation), options, problems);
    problems.throwIfErrors();
    SalesSummary sales = log.orElseThrow();
    for (Path path : stock) {
      TableSource table = TableSource.of(path, fileNotation);
      StockObservationLoader.read(table, options, sales, Set.of(), Set.of(), problems);
    }
    problems.throwIfErrors();
    SalesSummary.ifEndedYearsAgo(
            String.valueOf(file.getFileName()), sales.lastDay(), LocalDate.now(ZoneOffset.UTC))
        .ifPresent(problems::warn);
    Terminal.noteAll(problems.notes());
    Terminal.warnAll(problems.warnings());
    DemandEstimate estimate = sales.estimate(DemandAssumptions.defaults(sales.categories()));
    if (folder != null) {
      saveProfilesAndSubstitution(OutputFolder.prepare(folder), estimate);
    }
    List<String> header =
        new ArrayList<>(List.of("machine", "product", "units", "revenue", "daily_mean"));
    header.addAll(interval ? List.of("low_80", "high_80") : List.of());
    try (var csv = new CsvOutput(new FileOutputStream(FileDescriptor.out), header)) {
      for (SalesSummary.DemandRate rate : sales.rates(estimate)) {
        var revenue = FormattedNumber.fixed(rate.revenue(), 2);
        Object[] row = {
          rate.machine(),
          rate.product(),
          rate.units(),
          revenue,
          rate.dailyMean(),
          rate.outlook().low(),
          rate.outlook().high()
        };
        csv.row(Arrays.copyOf(row, header.size()));
      }
    }
    return 0;
  }

  /** The files' names begin with "estimated-", so that they replace none of a network's. */
  private static void saveProfilesAndSubstitution(OutputFolder out, DemandEstimate estimate)
      throws IOException {
    out.save("estimated-settings.yaml", DemandEstimateFiles.settings(estimate));
    List<Substitution> table = estimate.substitutions();
    if (table == null) {
      Files.deleteIfExists(out.path().resolve(SUBSTITUTION));
    } else {
      out.save(SUBSTITUTION, DemandEstimateFiles.substitution(table));
    }
  }
}
