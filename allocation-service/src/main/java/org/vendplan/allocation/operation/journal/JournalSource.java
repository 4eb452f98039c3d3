package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vendplan.demand.audit.AuditSalesCalculator;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.network.Network;

/** Where a depot's machines' journals are kept. */
@FunctionalInterface
public interface JournalSource {
  /** A machine's records from a date on, as one. */
  MachineJournal since(String machine, LocalDate date);

  /** Its facts up to a time, with the sales between its audits. */
  default List<ReportedFact> facts(
      Network network,
      String machine,
      LocalDate from,
      LocalDateTime until,
      Consumer<String> warnings) {
    MachineJournal journal = since(machine, from).reconciled();
    List<ReportedFact> facts = new ArrayList<>(journal.facts().toList());
    MachineAudit earlier = null;
    for (MachineAudit audit :
        journal.audits().stream().sorted(Comparator.comparing(MachineAudit::time)).toList()) {
      facts.addAll(
          AuditSalesCalculator.factsBetween(
              earlier,
              audit,
              selection ->
                  Optional.ofNullable(audit.products().get(selection))
                      .or(() -> network.productAt(machine, selection)),
              note ->
                  warnings.accept("'" + machine + "', audit of " + audit.time() + ": " + note)));
      earlier = audit;
    }
    facts.removeIf(fact -> fact.time().isAfter(until));
    return facts;
  }
}
