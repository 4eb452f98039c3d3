package org.vendplan.intake.dex;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.SelectionMapping;

/** Gathers an audit's selections from PA1 and the segments that follow it, and from price lists. */
final class DexSelectionParser {
  private final Map<String, Block> blocks = new LinkedHashMap<>();
  private final int decimals;
  private final BiConsumer<DexSegment, String> warnings;

  private static final class Block {
    final String name;
    @Nullable DexSegment heading;
    @Nullable DexSegment sales;
    @Nullable DexSegment soldOut;
    final Map<String, DexSegment> byPayment = new LinkedHashMap<>();
    final Map<String, DexSegment> byPriceList = new LinkedHashMap<>();

    Block(String name) {
      this.name = name;
    }
  }

  DexSelectionParser(
      List<DexSegment> segments, int decimals, BiConsumer<DexSegment, String> warnings) {
    this.decimals = decimals;
    this.warnings = warnings;
    boolean headed = segments.stream().anyMatch(segment -> segment.id().equals("PA1"));
    Block current = null;
    for (DexSegment segment : segments) {
      switch (segment.id()) {
        case "PA1" -> current = open(segment);
        case "PA2" -> current = addSales(current, segment);
        case "PA5" -> {
          if (current != null && current.soldOut == null) {
            current.soldOut = segment;
          }
        }
        case "PA7" ->
            block(segment.name(1), !headed)
                .ifPresent(
                    block ->
                        block.byPayment.putIfAbsent(
                            segment.field(2) + "*" + segment.field(3), segment));
        default -> {}
      }
    }
    for (DexSegment segment : segments) {
      if (segment.id().equals("LA1")) {
        block(segment.name(2), !headed)
            .ifPresent(block -> block.byPriceList.putIfAbsent(segment.field(1), segment));
      }
    }
  }

  List<DexAudit.Selection> selections() {
    // Some makers put the last vend in every sold-out record. A count of zero is then no stock-out.
    long uncounted =
        blocks.values().stream()
            .filter(
                block ->
                    block.soldOut != null
                        && block.soldOut.time(1) != null
                        && Objects.equals(block.soldOut.count(3), 0L))
            .count();
    long selling =
        blocks.values().stream()
            .map(this::vends)
            .filter(vends -> vends != null && vends > 0)
            .count();
    long dated =
        blocks.values().stream()
            .filter(block -> block.soldOut != null && block.soldOut.time(1) != null)
            .count();
    boolean lastVends = uncounted > 0 && 2 * dated > selling;
    return blocks.values().stream().map(block -> selection(block, lastVends)).toList();
  }

  private @Nullable Block open(DexSegment heading) {
    Block block =
        block(heading.name(1).isEmpty() ? heading.name(3) : heading.name(1), true).orElse(null);
    if (block == null) {
      warnings.accept(heading, "PA1 names no selection, and is ignored");
    } else if (block.heading == null) {
      block.heading = heading;
      checkNumber(heading, 2);
    }
    return block;
  }

  /** Returns the block that later segments belong to: none once a PA1 seems to have been lost. */
  private @Nullable Block addSales(@Nullable Block block, DexSegment sales) {
    if (block == null) {
      warnings.accept(sales, "PA2 follows no selection, and is ignored");
    } else if (block.sales == null) {
      block.sales = sales;
      checkNumber(sales, 1);
      checkNumber(sales, 2);
    } else if (!block.sales.text().equals(sales.text())) {
      warnings.accept(
          sales,
          "selection "
              + block.name
              + " has other counts in row "
              + block.sales.row()
              + ", which are kept");
      return null;
    }
    return block;
  }

  private Optional<Block> block(String name, boolean create) {
    String key = SelectionMapping.normalize(name);
    return Optional.ofNullable(
        create && !key.isEmpty()
            ? blocks.computeIfAbsent(key, first -> new Block(name))
            : blocks.get(key));
  }

  private DexAudit.Selection selection(Block block, boolean lastVends) {
    DexSegment out = block.soldOut;
    Long missed = out == null ? null : out.count(3);
    Double price = money(block.heading, 2);
    price =
        price != null
            ? price
            : money(block.byPayment.values().stream().findFirst().orElse(null), 4);
    price =
        price != null
            ? price
            : money(block.byPriceList.values().stream().findFirst().orElse(null), 3);
    Double value = money(block.sales, 2);
    Long paid = sum(block.byPayment, 6);
    return new DexAudit.Selection(
        block.name,
        price,
        vends(block),
        value != null || paid == null ? value : Double.valueOf(scaled(paid)),
        block.sales == null ? null : block.sales.count(3),
        out == null || (lastVends && Objects.equals(missed, 0L)) ? null : out.time(1),
        missed);
  }

  /** From PA2, else summed over the means of payment, else over the price lists. */
  private @Nullable Long vends(Block block) {
    Long vends = block.sales == null ? null : block.sales.count(1);
    vends = vends != null ? vends : sum(block.byPayment, 5);
    return vends != null ? vends : sum(block.byPriceList, 5);
  }

  private static @Nullable Long sum(Map<String, DexSegment> segments, int field) {
    return segments.values().stream()
        .map(segment -> segment.count(field))
        .filter(Objects::nonNull)
        .limit(1000)
        .reduce(Long::sum)
        .orElse(null);
  }

  /** The standard has whole numbers of the smallest unit, but some devices write the point out. */
  private @Nullable Double money(@Nullable DexSegment segment, int field) {
    if (segment == null) {
      return null;
    }
    Long units = segment.count(field);
    if (units != null) {
      return scaled(units);
    }
    return hasPoint(segment, field) ? Double.valueOf(segment.field(field).replace(',', '.')) : null;
  }

  private double scaled(long units) {
    return BigDecimal.valueOf(units, decimals).doubleValue();
  }

  private static boolean hasPoint(DexSegment segment, int field) {
    return segment.field(field).matches("\\d{1,12}[.,]\\d{1,2}");
  }

  /** In both PA1 and PA2 the second field is money. */
  private void checkNumber(DexSegment segment, int field) {
    if (!segment.field(field).isEmpty()
        && segment.count(field) == null
        && !(field == 2 && hasPoint(segment, field))) {
      warnings.accept(
          segment,
          segment.id()
              + "0"
              + field
              + " '"
              + segment.name(field)
              + "' is not a number, and is ignored");
    }
  }
}
