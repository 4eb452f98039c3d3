package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import org.vendplan.domain.api.AcceptProposalsRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** Calls the REST routes of one operation. */
record OperationClient(RetryingRestClient rest, String name) {
  String path() {
    return "/allocation/v1/operations/" + QueryString.escape(name);
  }

  /** Waits until the operation has processed all that it had received when this was called. */
  OperationStatus awaitUpToDate(String activity) throws IOException, InterruptedException {
    OperationStatus status = rest.get(path(), OperationStatus.class);
    if (status.busy()) {
      Terminal.note(activity + "...");
    }
    while (status.busy()) {
      Thread.sleep(250);
      status = rest.get(path() + "?as_of=" + status.asOf(), OperationStatus.class);
    }
    if (status.failure() != null) {
      throw new IOException(status.failure());
    }
    return status;
  }

  List<LayoutProposal> proposals() throws IOException, InterruptedException {
    return List.of(rest.get(path() + "/proposals", LayoutProposal[].class));
  }

  List<LayoutProposal> accept(List<String> ids) throws IOException, InterruptedException {
    var request = new AcceptProposalsRequest(ids);
    return List.of(rest.post(path() + "/proposals/accept", request, LayoutProposal[].class));
  }

  void mentionOpenProposals() throws IOException, InterruptedException {
    var open = proposals().stream().filter(proposal -> !proposal.accepted()).toList();
    if (!open.isEmpty()) {
      double gain = open.stream().mapToDouble(LayoutProposal::gainPerDay).sum();
      Terminal.print(
          "New layouts for %s would earn %s more a day; see 'vendplan proposals'.",
          FigureFormats.count(open.size(), "machine"), NumberFormats.grouped(gain, 2));
    }
  }
}
