package org.vendplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.sales.Role;
import org.vendplan.formats.sales.Sales;
import org.vendplan.formats.sales.SalesLog;
import org.vendplan.formats.sales.SalesOptions;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demand",
    description = "Prints a sales log's totals and daily means, by machine and product, as CSV.")
final class DemandCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A sales log, as text or xlsx.")
  private Path file;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description =
          "Names the column of time, machine, product, quantity, price, amount or category.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE",
      description = "Keeps only the rows with this value.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first or month-first, where the dates do not show it.")
  private @Nullable String dateOrder;

  @Option(
      names = "--history-days",
      paramLabel = "N",
      description = "The last days of the log that the daily mean covers.")
  private int historyDays = SalesOptions.DEFAULT_HISTORY_DAYS;

  @Override
  public Integer call() throws IOException {
    Inputs.within("--history-days", historyDays, Range.DAYS);
    Map<Role, String> headers = new EnumMap<>(Role.class);
    columns.forEach((role, header) -> headers.put(Role.named(role), header));
    Problems problems = new Problems();
    Optional<Sales> sales =
        SalesLog.read(
            Sheet.of(file),
            new SalesOptions(
                headers, where, dateOrder == null ? null : DateOrder.named(dateOrder), historyDays),
            problems);
    problems.refuseIfAny();
    Terminal.warn(problems.warnings());
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    try (CsvOutput csv =
        new CsvOutput(out, List.of("machine", "product", "units", "revenue", "daily_mean"))) {
      for (Sales.Rate rate : sales.orElseThrow().rates()) {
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
}
