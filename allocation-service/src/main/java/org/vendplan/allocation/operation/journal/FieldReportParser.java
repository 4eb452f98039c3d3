package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;

/** Turns a program's JSON report into facts, or refuses it with all its problems. */
public final class FieldReportParser {
  static final String NOT_A_TIME = "is not a time such as 2026-01-05T09:30";
  private static final NumberRange COUNT = new NumberRange(0, 1e6);
  private static final NumberRange QUANTITY = new NumberRange(-1e6, 1e6);

  private final InputProblems problems = new InputProblems();
  private final List<ReportedLine> lines = new ArrayList<>();

  /** The list and the row that are being read, for the problems. */
  private String list = "";

  private long row;

  /** Of the time that was read last. */
  private @Nullable ZoneOffset offset;

  private FieldReportParser() {}

  /** Equal sales that have an id are one sale that was sent twice. */
  public static List<ReportedLine> read(FieldReport report) {
    var parser = new FieldReportParser();
    parser.readList("sales", report.sales(), parser::sale);
    parser.readList("stock", report.stock(), parser::reading);
    parser.readList("visits", report.visits(), parser::refill);
    parser.readList("cash", report.cash(), parser::collection);
    parser.readList("leftovers", report.leftovers(), parser::leftover);
    parser.problems.throwIfErrors();
    Set<List<?>> seen = new HashSet<>();
    return withSlotsAddedUp(parser.lines).stream()
        .filter(
            line ->
                !(line.fact() instanceof Sale sale)
                    || sale.id().isEmpty()
                    || seen.add(Arrays.asList(sale, line.offset())))
        .toList();
  }

  /** The lines of a product's slots become one, as those of a file do. */
  private static Collection<ReportedLine> withSlotsAddedUp(List<ReportedLine> lines) {
    Map<Object, ReportedLine> merged = new LinkedHashMap<>();
    for (ReportedLine line : lines) {
      if (line.fact() instanceof ReportedRefill refill && refill.slots() != null) {
        merged.merge(
            Arrays.asList(refill.time(), line.offset(), refill.machine(), refill.product()),
            line,
            (first, further) -> {
              var soFar = (ReportedRefill) first.fact();
              return soFar.slotsOrNone().containsAll(refill.slotsOrNone())
                  ? first
                  : first.with(soFar.plus(refill));
            });
      } else {
        merged.put(merged.size(), line);
      }
    }
    return merged.values();
  }

  private <T> void readList(String name, @Nullable List<T> sent, Function<T, ReportedFact> read) {
    list = name;
    row = 0;
    for (T line : requireNonNullElse(sent, List.<T>of())) {
      row++;
      if (line == null) {
        error(null, "is null");
      } else {
        ReportedFact fact = read.apply(line);
        lines.add(new ReportedLine(fact, row, offset));
      }
    }
  }

  private Sale sale(FieldReport.SaleLine line) {
    String machine = text("machine", line.machine());
    Double amount = line.amount();
    Boolean inCash = line.inCash();
    return new Sale(
        time(line.time()),
        machine,
        text("product", line.product()),
        number("quantity", requireNonNullElse(line.quantity(), 1.0), QUANTITY),
        amount == null ? null : Double.valueOf(number("amount", amount, NumberRange.SIGNED)),
        requireNonNullElse(line.id(), ""),
        inCash == null ? null : Double.valueOf(inCash ? 1 : 0));
  }

  private StockReading reading(FieldReport.StockLine line) {
    String machine = text("machine", line.machine());
    LocalDateTime time = time(line.time());
    String product = text("product", line.product());
    return new StockReading(time, machine, product, (int) number("stock", line.stock(), COUNT));
  }

  private ReportedRefill refill(FieldReport.VisitLine line) {
    String machine = text("machine", line.machine());
    int found = (int) number("found", line.found(), COUNT);
    return new ReportedRefill(
            time(line.time()),
            machine,
            text("product", line.product()),
            found,
            (int) number("filled", line.filled(), COUNT),
            (int)
                number("removed", requireNonNullElse(line.removed(), 0), new NumberRange(0, found)))
        .inSlot(requireNonNullElse(line.slot(), "").strip());
  }

  private CashCollection collection(FieldReport.CashLine line) {
    String machine = text("machine", line.machine());
    return new CashCollection(
        time(line.time()),
        machine,
        number("amount", line.amount(), NumberRange.MONEY),
        requireNonNullElse(line.driver(), "").strip());
  }

  private LeftoverCount leftover(FieldReport.LeftoverLine line) {
    String machine = text("machine", line.machine());
    return new LeftoverCount(
        time(line.time()),
        machine,
        text("product", line.product()),
        (int) number("units", line.units(), COUNT));
  }

  private String text(String field, @Nullable String value) {
    if (value == null || value.isBlank()) {
      error(field, "is required");
      return "";
    }
    return value;
  }

  private double number(String field, @Nullable Number value, NumberRange range) {
    try {
      if (value != null) {
        return range.check(value.toString(), value.doubleValue());
      }
      error(field, "is required");
    } catch (BadValueException bad) {
      error(field, bad.reason());
    }
    return 0;
  }

  private LocalDateTime time(@Nullable String given) {
    offset = null;
    String text = text("time", given).replace(' ', 'T');
    try {
      if (!text.contains("T")) {
        return text.isEmpty() ? LocalDateTime.MIN : LocalDate.parse(text).atStartOfDay();
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
      offset = time instanceof ZonedDateTime zoned ? zoned.getOffset() : null;
      return LocalDateTime.from(time);
    } catch (DateTimeException e) {
      error("time", new BadValueException(text, NOT_A_TIME).reason());
      return LocalDateTime.MIN;
    }
  }

  private void error(@Nullable String field, String reason) {
    problems.error(new InputProblem(list, row, field, reason));
  }
}
