package org.vendplan.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.formats.table.CsvOutput.FormattedNumber;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "proposals",
    description =
        "Prints the proposed layouts as CSV, with a row for each product to move, or accepts them.")
final class ProposalsCommand extends OperationCommand {
  private static final String HEADER =
      "machine,state,gain_per_day,change_cost,product,compartments_before,compartments_after";

  @Option(
      names = "--accept",
      paramLabel = "MACHINE",
      description = "Has the layout put in at the machine's next visit.")
  private List<String> machines = new ArrayList<>();

  @Option(names = "--accept-all", description = "The same for every proposal.")
  private boolean acceptAll;

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating demand and stock");
    List<LayoutProposal> proposals = operation.proposals();
    for (String machine : machines) {
      if (proposals.stream().noneMatch(proposal -> proposal.machine().equals(machine))) {
        throw InputChecks.badInput("there is no proposal for '" + machine + "'");
      }
    }
    List<String> idsToAccept =
        proposals.stream()
            .filter(proposal -> acceptAll || machines.contains(proposal.machine()))
            .map(LayoutProposal::id)
            .toList();
    print(idsToAccept.isEmpty() ? proposals : operation.accept(idsToAccept));
  }

  private static void print(List<LayoutProposal> proposals) throws IOException {
    boolean withSlots = proposals.stream().anyMatch(proposal -> proposal.slots() != null);
    try (var csv = Terminal.printCsv(HEADER + (withSlots ? ",slots" : ""))) {
      for (LayoutProposal proposal : proposals) {
        String state = proposal.accepted() ? "accepted" : "proposed";
        var gain = FormattedNumber.fixed(proposal.gainPerDay(), 2);
        var cost = FormattedNumber.fixed(proposal.cost(), 2);
        for (CompartmentChange move : movesOf(proposal)) {
          List<Object> cells =
              new ArrayList<>(
                  List.of(
                      proposal.machine(),
                      state,
                      gain,
                      cost,
                      move.product(),
                      move.from(),
                      move.to()));
          if (withSlots) {
            cells.add(
                proposal.slotChangesOrNone().stream()
                    .filter(change -> subjectOf(change).equals(move.product()))
                    .map(SlotChange::inWords)
                    .collect(joining("; ")));
          }
          csv.row(cells.toArray());
        }
      }
    }
  }

  /** Also of the products that move to other slots and keep their number. */
  private static List<CompartmentChange> movesOf(LayoutProposal proposal) {
    Map<String, CompartmentChange> moves = new LinkedHashMap<>();
    proposal.moves().forEach(move -> moves.put(move.product(), move));
    for (SlotChange change : proposal.slotChangesOrNone()) {
      int slots = proposal.layout().getOrDefault(subjectOf(change), 0);
      moves.putIfAbsent(subjectOf(change), new CompartmentChange(subjectOf(change), slots, slots));
    }
    return List.copyOf(moves.values());
  }

  /** A change stands in the row of its new product, or of the old one if the slot is emptied. */
  private static String subjectOf(SlotChange change) {
    return requireNonNull(change.to() != null ? change.to() : change.from());
  }
}
