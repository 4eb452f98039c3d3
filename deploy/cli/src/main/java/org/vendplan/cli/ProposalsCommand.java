package org.vendplan.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.LayoutProposal;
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
    try (var csv = Terminal.printCsv(HEADER)) {
      for (LayoutProposal proposal : proposals) {
        String state = proposal.accepted() ? "accepted" : "proposed";
        var gain = FormattedNumber.fixed(proposal.gainPerDay(), 2);
        var cost = FormattedNumber.fixed(proposal.cost(), 2);
        for (CompartmentChange move : proposal.moves()) {
          csv.row(proposal.machine(), state, gain, cost, move.product(), move.from(), move.to());
        }
      }
    }
  }
}
