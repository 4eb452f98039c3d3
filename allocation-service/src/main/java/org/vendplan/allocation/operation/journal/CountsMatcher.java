package org.vendplan.allocation.operation.journal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;

/**
 * Settles one machine's readings, refills, stock-outs, audits, cash and leftovers. An upload's
 * lines for the same time and product add up, as those of two compartments do, and correct what an
 * earlier one said.
 */
final class CountsMatcher {
  private final Map<List<Object>, Count> counts = new LinkedHashMap<>();
  private final BiConsumer<AdmittedLine, LineOutcome> outcomes;

  private record Count(Object record, List<AdmittedLine> lines) {}

  CountsMatcher(BiConsumer<AdmittedLine, LineOutcome> outcomes) {
    this.outcomes = outcomes;
  }

  /** Takes the lines in the order of their uploads. Gives facts and audits. */
  List<Object> settle(List<AdmittedLine> lines) {
    lines.stream()
        .collect(
            groupingBy(
                each -> List.of(each.upload().number(), each.repeatedHour(), keyOf(each.line())),
                LinkedHashMap::new,
                toList()))
        .values()
        .forEach(this::add);
    counts.values().forEach(count -> report(count.lines, LineOutcome.BOOKED));
    return counts.values().stream().map(Count::record).toList();
  }

  private void add(List<AdmittedLine> lines) {
    UploadStamp upload = lines.get(0).upload();
    List<Object> key = keyOf(lines.get(0).line());
    // Two equal counts in an upload are one that was sent twice.
    Object sent =
        lines.stream()
            .map(each -> each.line().record())
            .distinct()
            .reduce(CountsMatcher::sum)
            .orElseThrow();
    Count known = counts.get(key);
    if (known != null && !upload.removes() && saysTheSame(sent, known.record)) {
      report(lines, new LineOutcome(LineOutcome.Kind.REPEAT, known.lines.get(0).upload().number()));
      return;
    }
    if (known != null) {
      report(
          known.lines,
          new LineOutcome(
              upload.removes() ? LineOutcome.Kind.REMOVED : LineOutcome.Kind.CORRECTED,
              upload.number()));
    }
    if (upload.removes()) {
      counts.remove(key);
      report(lines, new LineOutcome(LineOutcome.Kind.REMOVES, 0));
    } else {
      counts.put(key, new Count(sent, lines));
    }
  }

  private void report(List<AdmittedLine> lines, LineOutcome outcome) {
    lines.forEach(line -> outcomes.accept(line, outcome));
  }

  private static List<Object> keyOf(JournalLine line) {
    return List.of(line.record().getClass(), line.time(), line.product());
  }

  /** An audit that is sent again keeps the products that its selections had the first time. */
  private static boolean saysTheSame(Object sent, Object known) {

    return sent instanceof MachineAudit audit
        ? audit.counters().equals(((MachineAudit) known).counters())
        : sent.equals(known);
  }

  private static Object sum(Object first, Object second) {
    if (first instanceof StockReading reading) {
      return reading.plus((StockReading) second);
    } else if (first instanceof LeftoverCount leftover) {
      return leftover.plus((LeftoverCount) second);
    }
    return first instanceof ReportedRefill refill ? refill.plus((ReportedRefill) second) : second;
  }
}
