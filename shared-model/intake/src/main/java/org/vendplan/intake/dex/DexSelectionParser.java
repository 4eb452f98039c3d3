package org.vendplan.intake.dex;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.file.FileProblems;

/** Parses an audit's selections from PA1 and the segments that follow it, and from price lists. */
final class DexSelectionParser {
  private final Map<String, SelectionSegments> selections = new LinkedHashMap<>();
  private final int decimals;
  private final FileProblems problems;

  /** The segments of one selection: PA1, PA2, PA5, and its PA7 and LA1. */
  private static final class SelectionSegments {
    final String name;
    DexSegment heading = DexSegment.ABSENT;
    DexSegment sales = DexSegment.ABSENT;
    DexSegment soldOut = DexSegment.ABSENT;
    final Map<String, DexSegment> byPayment = new LinkedHashMap<>();
    final Map<String, DexSegment> byPriceList = new LinkedHashMap<>();

    SelectionSegments(String name) {
      this.name = name;
    }

    /** From PA2, else summed over the means of payment, else over the price lists. */
    @Nullable Long vends() {
      Long vends = sales.count(1) != null ? sales.count(1) : sum(byPayment, 5);
      return vends != null ? vends : sum(byPriceList, 5);
    }

    boolean hasNoMissedVends() {
      return Objects.equals(soldOut.count(3), 0L);
    }
  }

  DexSelectionParser(int decimals, FileProblems problems) {
    this.decimals = decimals;
    this.problems = problems;
  }

  List<DexAudit.Selection> parse(List<DexSegment> segments) {
    // Only in an audit without PA1 may other segments introduce a selection.
    boolean noHeadings = segments.stream().noneMatch(segment -> segment.id().equals("PA1"));
    SelectionSegments current = null;
    for (DexSegment segment : segments) {
      switch (segment.id()) {
        case "PA1" -> current = addHeading(segment);
        case "PA2" -> current = addSales(current, segment);
        case "PA5" -> {
          if (current != null && current.soldOut.isAbsent()) {
            current.soldOut = segment;
          }
        }
        case "PA7" -> {
          String payment = segment.field(2) + "*" + segment.field(3);
          named(segment.name(1), noHeadings).byPayment.putIfAbsent(payment, segment);
        }
        default -> {}
      }
    }
    for (DexSegment segment : segments) {
      if (segment.id().equals("LA1")) {
        named(segment.name(2), noHeadings).byPriceList.putIfAbsent(segment.field(1), segment);
      }
    }
    boolean lastVends = soldOutRecordsHoldLastVends();
    return selections.values().stream().map(found -> selection(found, lastVends)).toList();
  }

  /** Some makers date every sold-out record with the last vend, though nothing was sold out. */
  private boolean soldOutRecordsHoldLastVends() {
    var dated =
        selections.values().stream().filter(found -> found.soldOut.time(1) != null).toList();
    var vends = selections.values().stream().map(SelectionSegments::vends);
    long selling = vends.filter(count -> count != null && count > 0).count();
    return 2L * dated.size() > selling
        && dated.stream().anyMatch(SelectionSegments::hasNoMissedVends);
  }

  private @Nullable SelectionSegments addHeading(DexSegment heading) {
    String name = heading.name(1).isEmpty() ? heading.name(3) : heading.name(1);
    if (SelectionMapping.normalize(name).isEmpty()) {
      warn(heading, "PA1 names no selection, and is ignored");
      return null;
    }
    SelectionSegments selection = named(name, true);
    if (selection.heading.isAbsent()) {
      selection.heading = heading;
      checkNumber(heading, 2);
    }
    return selection;
  }

  /** Returns the selection that later segments belong to: none once a PA1 seems to be lost. */
  private @Nullable SelectionSegments addSales(
      @Nullable SelectionSegments current, DexSegment sales) {
    if (current == null) {
      warn(sales, "PA2 follows no selection, and is ignored");
    } else if (current.sales.isAbsent()) {
      current.sales = sales;
      checkNumber(sales, 1);
      checkNumber(sales, 2);
    } else if (!current.sales.text().equals(sales.text())) {
      String conflict = " has other counts in row " + current.sales.row();
      warn(sales, "selection " + current.name + conflict + ", which are kept");
      return null;
    }
    return current;
  }

  /** A selection that is new and may not be added is returned too, but then forgotten. */
  private SelectionSegments named(String name, boolean mayAdd) {
    String key = SelectionMapping.normalize(name);
    var fresh = new SelectionSegments(name);
    if (mayAdd && !key.isEmpty()) {
      selections.putIfAbsent(key, fresh);
    }
    return selections.getOrDefault(key, fresh);
  }

  private DexAudit.Selection selection(SelectionSegments found, boolean lastVends) {
    Double price = money(found.heading, 2);
    price = price != null ? price : money(first(found.byPayment), 4);
    price = price != null ? price : money(first(found.byPriceList), 3);
    Double value = money(found.sales, 2);
    Long paid = sum(found.byPayment, 6);
    return new DexAudit.Selection(
        found.name,
        price,
        found.vends(),
        value != null || paid == null ? value : Double.valueOf(scaled(paid)),
        found.sales.count(3),
        lastVends && found.hasNoMissedVends() ? null : found.soldOut.time(1),
        found.soldOut.count(3));
  }

  private static DexSegment first(Map<String, DexSegment> segments) {
    return segments.values().stream().findFirst().orElse(DexSegment.ABSENT);
  }

  /** Null if no segment has the field. Adds at most 1,000 counts, so that it cannot overflow. */
  private static @Nullable Long sum(Map<String, DexSegment> segments, int field) {
    var counts = segments.values().stream().map(segment -> segment.count(field));
    return counts.filter(Objects::nonNull).limit(1000).reduce(Long::sum).orElse(null);
  }

  /** The standard has whole numbers of the smallest unit, but some devices write the point out. */
  private @Nullable Double money(DexSegment segment, int field) {
    Long units = segment.count(field);
    if (units != null) {
      return scaled(units);
    }
    String text = segment.field(field);
    return text.matches("\\d{1,12}[.,]\\d{1,2}") ? Double.valueOf(text.replace(',', '.')) : null;
  }

  private double scaled(long units) {
    return BigDecimal.valueOf(units, decimals).doubleValue();
  }

  /** In both PA1 and PA2 the second field is money. */
  private void checkNumber(DexSegment segment, int field) {
    boolean number = field == 2 ? money(segment, field) != null : segment.count(field) != null;
    if (!number && !segment.field(field).isEmpty()) {
      String element = segment.id() + "0" + field;
      warn(segment, element + " '" + segment.name(field) + "' is not a number, and is ignored");
    }
  }

  private void warn(DexSegment segment, String cause) {
    problems.warn(segment.row(), null, cause);
  }
}
