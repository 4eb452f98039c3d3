package org.vendplan.allocation.operation.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.vendplan.domain.network.ProductName;

/**
 * The day on which a machine came into operation, and what is assumed of it then.
 *
 * @param levels the stock that it is taken to have had as that day began
 * @param firstDue the day of its first visit, where it has no calendar
 * @param absences the days since then on which it was not in the network
 */
public record MachineOpeningState(
    int day,
    Map<@ProductName String, Integer> levels,
    int firstDue,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Absence> absences) {
  /** The first day away, and the first day back. */
  public record Absence(int from, int until) {}

  public MachineOpeningState {
    // A machine that has never been away is stored without any.
    absences = Objects.requireNonNullElse(absences, List.of());
  }

  public MachineOpeningState(int day, Map<String, Integer> levels, int firstDue) {
    this(day, levels, firstDue, List.of());
  }

  public boolean isInNetworkOn(int other) {
    return other >= day
        && absences.stream().noneMatch(away -> other >= away.from && other < away.until);
  }

  public MachineOpeningState removedOn(int lastDay) {
    var all =
        Stream.concat(absences.stream(), Stream.of(new Absence(lastDay + 1, Integer.MAX_VALUE)));
    return new MachineOpeningState(day, levels, firstDue, all.toList());
  }

  public MachineOpeningState backOn(int today) {
    var ended = absences.stream().map(away -> new Absence(away.from, Math.min(away.until, today)));
    return new MachineOpeningState(
        day, levels, firstDue, ended.filter(away -> away.from < away.until).toList());
  }
}
