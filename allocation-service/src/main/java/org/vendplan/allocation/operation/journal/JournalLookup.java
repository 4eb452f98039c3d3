package org.vendplan.allocation.operation.journal;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vendplan.demand.audit.AuditSalesCalculator;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.reconciliation.VisitTimeCorrector;
import org.vendplan.domain.network.Network;

/** Gives the stored journals of an operation's machines. */
@FunctionalInterface
public interface JournalLookup {
  /** A machine's journals from a date on, joined into one. */
  MachineRecords since(String machine, LocalDate date);

  /**
   * A machine's facts up to a time, ready to be reconciled: each visit once and at its true time,
   * and the audits as the sales between them.
   */
  default List<ReportedFact> facts(
      Network network,
      String machine,
      LocalDate from,
      LocalDateTime until,
      Consumer<String> warnings) {
    return factsOf(since(machine, from), network, machine, until, warnings);
  }

  /** The same from a journal that is at hand. */
  static List<ReportedFact> factsOf(
      MachineRecords journal,
      Network network,
      String machine,
      LocalDateTime until,
      Consumer<String> warnings) {
    List<ReportedFact> facts = new ArrayList<>(journal.sales());
    facts.addAll(journal.readings());
    facts.addAll(new VisitTimeCorrector(journal.fillings(), journal.readings()).correctedRefills());
    facts.addAll(journal.soldOuts());
    MachineAudit earlier = null;
    for (var audit : journal.audits().stream().sorted(comparing(MachineAudit::time)).toList()) {
      String source = "'" + machine + "', audit of " + audit.time() + ": ";
      facts.addAll(
          AuditSalesCalculator.factsBetween(
              earlier,
              audit,
              selection ->
                  Optional.ofNullable(audit.products().get(selection))
                      .or(() -> network.productAt(machine, selection)),
              warning -> warnings.accept(source + warning)));
      earlier = audit;
    }
    facts.removeIf(fact -> fact.time().isAfter(until));
    return facts;
  }
}
