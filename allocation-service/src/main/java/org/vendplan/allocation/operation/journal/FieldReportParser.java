package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;

/** Turns a program's report into facts, or refuses it with all its problems. */
public final class FieldReportParser {
  private static final NumberRange COUNT = new NumberRange(0, 1e6);

  private final Function<String, ZoneId> zones;
  private final InputProblems problems = new InputProblems();
  private final List<ReportedFact> facts = new ArrayList<>();
  private String list = "";
  private long row;

  private FieldReportParser(Function<String, ZoneId> zones) {
    this.zones = zones;
  }

  /** {@code zones} gives a machine's time zone. */
  public static List<ReportedFact> read(FieldReport report, Function<String, ZoneId> zones) {
    FieldReportParser lines = new FieldReportParser(zones);
    lines.each("sales", report.sales(), lines::sale);
    lines.each("stock", report.stock(), lines::reading);
    lines.each("visits", report.visits(), lines::filling);
    lines.problems.throwIfErrors();
    Set<ReportedFact> named = new HashSet<>();
    return lines.facts.stream()
        .filter(fact -> !(fact instanceof Sale sale) || sale.id().isEmpty() || named.add(sale))
        .toList();
  }

  private <T> void each(String name, @Nullable List<T> lines, Function<T, ReportedFact> reader) {
    list = name;
    row = 0;
    for (T line : requireNonNullElse(lines, List.<T>of())) {
      row++;
      if (line == null) {
        problems.error(new InputProblem(list, row, null, "is null"));
      } else {
        facts.add(reader.apply(line));
      }
    }
  }

  private ReportedFact sale(FieldReport.SaleLine line) {
    String machine = name("machine", line.machine());
    Double amount = line.amount();
    return new Sale(
        time(line.time(), machine),
        machine,
        name("product", line.product()),
        number("quantity", requireNonNullElse(line.quantity(), 1.0), new NumberRange(-1e6, 1e6)),
        amount == null ? null : Double.valueOf(number("amount", amount, NumberRange.SIGNED)),
        requireNonNullElse(line.id(), ""));
  }

  private ReportedFact reading(FieldReport.StockLine line) {
    String machine = name("machine", line.machine());
    return new StockReading(
        time(line.time(), machine),
        machine,
        name("product", line.product()),
        (int) number("stock", line.stock(), COUNT));
  }

  private ReportedFact filling(FieldReport.VisitLine line) {
    String machine = name("machine", line.machine());
    int found = (int) number("found", line.found(), COUNT);
    return new ReportedRefill(
        time(line.time(), machine),
        machine,
        name("product", line.product()),
        found,
        (int) number("filled", line.filled(), COUNT),
        (int) number("removed", requireNonNullElse(line.removed(), 0), new NumberRange(0, found)));
  }

  private String name(String field, @Nullable String name) {
    if (name == null || name.isBlank()) {
      problems.error(new InputProblem(list, row, field, "is required"));
      return "";
    }
    return name;
  }

  private double number(String field, @Nullable Number value, NumberRange range) {
    try {
      return value == null
          ? name(field, null).length()
          : range.check(value.toString(), value.doubleValue());
    } catch (BadValueException bad) {
      problems.error(new InputProblem(list, row, field, bad.reason()));
      return 0;
    }
  }

  private LocalDateTime time(@Nullable String given, String machine) {
    String text = name("time", given).replace(' ', 'T');
    try {
      if (!text.contains("T")) {
        return text.isEmpty() ? LocalDateTime.MIN : LocalDate.parse(text).atStartOfDay();
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
      return time instanceof ZonedDateTime zoned
          ? zoned.withZoneSameInstant(zones.apply(machine)).toLocalDateTime()
          : (LocalDateTime) time;
    } catch (DateTimeException e) {
      problems.error(
          new InputProblem(
              list,
              row,
              "time",
              new BadValueException(text, "is not a time such as 2026-01-05T09:30").reason()));
      return LocalDateTime.MIN;
    }
  }
}
