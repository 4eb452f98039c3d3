package org.vendplan.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.api.AcceptProposalsRequest;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.table.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "proposals",
    description =
        "Prints the proposed layouts as CSV, with a row for each product to move, or accepts them.")
final class ProposalsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "The operation.")
  private String name;

  @Option(
      names = "--accept",
      paramLabel = "MACHINE",
      description = "Has the layout put in at the machine's next visit.")
  private List<String> machines = new ArrayList<>();

  @Option(names = "--accept-all", description = "The same for every proposal.")
  private boolean all;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    try (ServerConnection client = server.connect()) {
      OperationClient operation = new OperationClient(client.api(), name);
      operation.settle("Updating demand and stock");
      List<LayoutProposal> proposals = operation.proposals();
      for (String machine : machines) {
        if (proposals.stream().noneMatch(proposal -> proposal.machine().equals(machine))) {
          throw new BadInputException(
              InputProblem.of("there is no proposal for '" + machine + "'"));
        }
      }
      List<String> ids =
          proposals.stream()
              .filter(proposal -> all || machines.contains(proposal.machine()))
              .map(LayoutProposal::id)
              .toList();
      print(
          ids.isEmpty()
              ? proposals
              : List.of(
                  client
                      .api()
                      .post(
                          operation.path() + "/proposals/accept",
                          new AcceptProposalsRequest(ids),
                          LayoutProposal[].class)));
    }
    return 0;
  }

  private static void print(List<LayoutProposal> proposals) throws IOException {
    try (CsvOutput csv =
        new CsvOutput(
            Terminal.out(),
            List.of(
                "machine",
                "state",
                "gain_per_day",
                "change_cost",
                "product",
                "compartments_before",
                "compartments_after"))) {
      for (LayoutProposal proposal : proposals) {
        proposal
            .moves()
            .forEach(
                move ->
                    csv.row(
                        proposal.machine(),
                        proposal.accepted() ? "accepted" : "proposed",
                        CsvOutput.FormattedNumber.fixed(proposal.gainPerDay(), 2),
                        CsvOutput.FormattedNumber.fixed(proposal.cost(), 2),
                        move.product(),
                        move.from(),
                        move.to()));
      }
    }
  }
}
