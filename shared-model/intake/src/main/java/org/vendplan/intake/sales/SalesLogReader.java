package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.VendOutcome;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.table.HeaderFinder;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.sales.shape.RunningTotals;
import org.vendplan.intake.sales.shape.SoldLine;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** Reads a sales log as it was exported. */
public final class SalesLogReader {
  /** The machine's name in a log that has no column for it. */
  public static final String ONLY_MACHINE = "machine";

  /** The finest share of a unit that the estimator keeps. */
  private static final double THOUSANDTH = 0.001;

  private final List<SalesTable> tables;
  private final SalesTable first;
  private final SalesLogOptions options;
  private final FileProblems problems;
  private final SalesLogSurvey survey;
  private final SalesSenseCheck sense;
  private final RunningTotals counters = new RunningTotals();
  private final List<InputProblem> setAside = new ArrayList<>();
  private long rowsUsed;
  private long rowsNotUsed;
  private boolean inCents;
  private boolean anySale;

  private SalesLogReader(List<SalesTable> tables, SalesLogOptions options, FileProblems problems) {
    this.tables = tables;
    this.options = options;
    this.problems = problems;
    first = tables.get(0);
    survey = new SalesLogSurvey(tables, options);
    sense = new SalesSenseCheck(first, options, problems);
  }

  /** Sums the log by machine and product. Empty after an error. */
  public static Optional<SalesSummary> read(
      TableSource source, SalesLogOptions options, InputProblems problems) {
    return open(source, options, problems).flatMap(SalesLogReader::summarize);
  }

  /**
   * Hands over each sale in the file's order, and totals of several days in whole units for each.
   * Returns the choices that later exports of its kind need; empty after an error, which voids the
   * sales.
   */
  public static Optional<SalesLogChoices> forEach(
      TableSource source, SalesLogOptions options, InputProblems problems, Consumer<Sale> sink) {
    return forEachLine(
        source,
        options,
        problems,
        line -> {
          if (line.outcome() == VendOutcome.SOLD && options.includes(line.fact().time())) {
            sink.accept((Sale) line.fact());
          }
        });
  }

  /** The same with each sale's row and offset, and with the vends that failed or were refunded. */
  public static Optional<SalesLogChoices> forEachLine(
      TableSource source, SalesLogOptions options, InputProblems problems, LineSink sink) {
    return open(source, options, problems).flatMap(log -> log.handOver(sink));
  }

  /** Equal for exports of one kind: a digest of the header, without any dates in it. */
  public static String kindOf(TableSource source) {
    var opener = new SalesTableOpener(source, SalesLogOptions.DEFAULT);
    Stream<String> names =
        HeaderFinder.find(source, opener::countKnownNames, new InputProblems()).stream()
            .flatMap(header -> header.names().stream());
    return ContentDigest.of(
        names
            .filter(name -> !name.isEmpty() && !name.matches(".*\\d{2}.*"))
            .map(NameNormalizer::key)
            .toList()
            .toString());
  }

  private static Optional<SalesLogReader> open(
      TableSource source, SalesLogOptions options, InputProblems problems) {
    List<SalesTable> tables = new SalesTableOpener(source, options).open(problems);
    return tables.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SalesLogReader(tables, options, new FileProblems(source.name(), problems)));
  }

  private Optional<SalesSummary> summarize() {
    var sums = new SalesAccumulator();
    long errorsBefore = problems.all().errorCount();
    Consumer<SoldLine> sum =
        line ->
            line.forEachDay(
                THOUSANDTH,
                sale -> {
                  if (options.includes(sale.time())) {
                    anySale = true;
                    sums.add(sale, line);
                  }
                });
    Consumer<SalesTable> readTable =
        table -> readTable(table, (row, line) -> sum.accept(line), (row, fault) -> {});
    if (!readLines("revenue counts as 0", readTable, sum)) {
      return Optional.empty();
    }
    boolean namesMachines = first.has(ColumnRole.MACHINE) || survey.sheetsAreMachines;
    SalesSummary summary = sums.summary(options.historyDays(), namesMachines, choicesToKeep());
    sense.checkSigns(summary.totals());
    return Optional.of(summary).filter(any -> problems.all().errorCount() == errorsBefore);
  }

  private Optional<SalesLogChoices> handOver(LineSink sink) {
    Consumer<SalesTable> readTable =
        table -> {
          var forwarder = new LineForwarder(table, survey, options, sink);
          readTable(table, forwarder::sold, forwarder::notUsed);
          anySale |=
              forwarder.hasCancelledVends()
                  || (rowsUsed > 0 && !table.has(ColumnRole.RUNNING_TOTAL));
        };
    Consumer<SoldLine> rises =
        line -> {
          anySale = true;
          LineForwarder.forward(line, null, VendOutcome.SOLD, sink);
        };
    if (!readLines("the listed prices are used", readTable, rises)) {
      return Optional.empty();
    }
    if (sense.hasTotalsOfSeveralDays()) {
      problems.warn(
          "holds totals of several days, so each day's sales are estimates, and they add to any"
              + " other log of those days");
    }
    return Optional.of(choicesToKeep());
  }

  private boolean readLines(
      String effectOfNoMoney, Consumer<SalesTable> readTable, Consumer<SoldLine> risesOfCounters) {
    long errorsBefore = problems.all().errorCount();
    if (survey.run()) {
      tables.forEach(readTable);
      counters.forEachRise(problems, risesOfCounters.andThen(sense::add));
    }
    if (problems.all().errorCount() > errorsBefore) {
      return false;
    }
    if (!anySale) {
      Map<String, String> where = options.choices().where();
      String why =
          first.has(ColumnRole.RUNNING_TOTAL)
              ? ", as no counter in it rises from one reading to the next"
              : "";
      problems.error("has no sales" + (where.isEmpty() ? why : " where " + where));
      setAside.forEach(problems.all()::warnEvenIfRefused);
      return false;
    }
    setAside.forEach(problems.all()::warn);
    sense.report(rowsUsed, rowsNotUsed, inCents);
    reportMissingRoles(effectOfNoMoney);
    return true;
  }

  private void readTable(
      SalesTable table, BiConsumer<TableRow, SoldLine> sold, BiConsumer<TableRow, String> notUsed) {
    var parser = new SaleRowParser(table, survey, options);
    survey.repeats.beginTable(table.period == null && !survey.sheetsAreMachines);
    BiConsumer<TableRow, SoldLine> sink =
        table.has(ColumnRole.RUNNING_TOTAL)
            ? (row, reading) -> addReading(table, row, reading)
            : sold.andThen((row, line) -> sense.add(line));
    table.rows.forEachReadingAhead(
        row -> {
          boolean used = parser.parse(row, line -> sink.accept(row, line));
          Optional<String> fault = parser.takeLastFault();
          if (used) {
            rowsUsed++;
          } else {
            rowsNotUsed++;
            notUsed.accept(row, fault.orElse("without a sale"));
          }
        });
    inCents |= parser.isInCents();
    setAside.addAll(parser.setAsideRows());
  }

  private void addReading(SalesTable table, TableRow row, SoldLine reading) {
    if (!counters.add(reading, table.cell(row, ColumnRole.SLOT))) {
      row.error(
          table.header(ColumnRole.RUNNING_TOTAL), "is beyond the limit of 2 million readings");
    }
  }

  private void reportMissingRoles(String effectOfNoMoney) {
    if (survey.sheetsAreMachines) {
      problems.warn(
          "its sheets or files cover the same days and name no machine, so each is read as the"
              + " machine of its name; if all are one machine's, say so with --column machine=");
    } else if (!first.has(ColumnRole.MACHINE)) {
      problems.warn("no column has the role machine, so all rows count as one machine's");
    }
    if (!first.has(first.unitsRole())) {
      problems.note(
          "no column has the role quantity, so each "
              + (survey.productCells.arePlain() ? "row" : "item")
              + " counts as one unit");
    }
    if (!first.hasMoney() && survey.productCells.arePlain()) {
      problems.warn("no column has the role amount or price, so " + effectOfNoMoney);
    }
  }

  /**
   * The user's choices and what the rows showed, which a day's export is too short to show again. A
   * period of dates, or a filter on anything but a status, is for one file only.
   */
  private SalesLogChoices choicesToKeep() {
    SalesLogChoices given = options.choices();
    Map<String, String> columns = new TreeMap<>(given.columns());
    if (first.has(ColumnRole.RUNNING_TOTAL)) {
      columns.put(ColumnRole.RUNNING_TOTAL.toString(), first.header(ColumnRole.RUNNING_TOTAL));
    }
    Map<String, String> where = new TreeMap<>(given.where());
    where
        .keySet()
        .removeIf(
            header ->
                first.statuses.headers().stream()
                    .noneMatch(
                        status -> first.rows.position(status) == first.rows.position(header)));
    Map<String, String> notation = new TreeMap<>(given.notation());
    notation.remove("date_order");
    survey.dates.order().ifPresent(order -> notation.put("usual_date_order", order.toString()));
    if (options.period().map(StatedPeriod::dates).isPresent()) {
      notation.remove("period");
    } else if (survey.dates.span() != StatedPeriod.Span.DAY) {
      notation.put("period", survey.dates.span().name().toLowerCase(Locale.ROOT));
    }
    return new SalesLogChoices(columns, where, new TreeMap<>(given.statuses()), notation);
  }
}
