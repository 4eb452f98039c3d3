package org.vendplan.allocation.operation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vendplan.allocation.journal.Journal;
import org.vendplan.domain.field.Audit;
import org.vendplan.domain.field.Audits;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.network.Network;

/** Where a depot's machines' journals are kept. */
@FunctionalInterface
public interface Journals {
  /** A machine's records from a date on, as one. */
  Journal since(String machine, LocalDate date);

  /** Its facts up to a time, with the sales between its audits. */
  default List<Fact> facts(
      Network network,
      String machine,
      LocalDate from,
      LocalDateTime until,
      Consumer<String> warnings) {
    Journal journal = since(machine, from).reconciled();
    List<Fact> facts = new ArrayList<>(journal.facts().toList());
    Audit earlier = null;
    for (Audit audit :
        journal.audits().stream().sorted(Comparator.comparing(Audit::time)).toList()) {
      facts.addAll(
          Audits.between(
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
