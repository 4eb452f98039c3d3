package org.vendplan.intake.sales;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NumberFormats;

/**
 * Reads a sales log into totals such as "Pier water 3 4.5": machine, product, units and revenue.
 */
abstract class SalesLogFixture {
  final Map<String, String> columns = new HashMap<>();
  final Map<String, String> statuses = new HashMap<>();
  final Map<String, String> notation = new HashMap<>();
  String fileName = "export.csv";
  private InputProblems problems = new InputProblems();
  private SalesSummary summary;

  List<String> totals(String log) throws IOException {
    return totals(log.getBytes(UTF_8));
  }

  List<String> totals(byte[] log) throws IOException {
    problems = new InputProblems();
    var read = SalesLogReader.read(source(log), options(), problems);
    problems.throwIfErrors();
    summary = read.orElseThrow();
    return summary.rates().stream()
        .map(
            rate ->
                String.join(
                    " ",
                    rate.machine(),
                    rate.product(),
                    NumberFormats.plain(rate.units()),
                    NumberFormats.plain(Math.round(100 * rate.revenue()) / 100.0)))
        .toList();
  }

  List<Sale> sales(String log) throws IOException {
    problems = new InputProblems();
    List<Sale> sales = new ArrayList<>();
    SalesLogReader.forEach(source(log.getBytes(UTF_8)), options(), problems, sales::add);
    problems.throwIfErrors();
    return sales;
  }

  SalesSummary summary() {
    return summary;
  }

  double dailyMean(String product) {
    return summary.rates().stream()
        .filter(rate -> rate.product().equals(product))
        .mapToDouble(SalesSummary.DemandRate::dailyMean)
        .sum();
  }

  String warnings() {
    return problems.warnings().toString();
  }

  String notes() {
    return problems.notes().toString();
  }

  private SalesLogOptions options() {
    return SalesLogOptions.of(new SalesLogChoices(columns, Map.of(), statuses, notation), 90, null);
  }

  private TableSource source(byte[] log) throws IOException {
    return TableSource.of(fileName, () -> new ByteArrayInputStream(log));
  }
}
