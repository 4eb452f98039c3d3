package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** A command's use of one operation. */
record OperationClient(RetryingRestClient api, String name) {
  OperationClient {
    OperationName.requireValid(name);
  }

  String path() {
    return "/allocation/v1/operations/" + RetryingRestClient.escape(name);
  }

  /** Waits until the operation has worked in all that it had been given by now. */
  OperationStatus settle(String stage) throws IOException, InterruptedException {
    OperationStatus status = api.get(path(), OperationStatus.class);
    if (status.busy()) {
      Terminal.note(stage + "...");
    }
    while (status.busy()) {
      Thread.sleep(250);
      status = api.get(path() + "?as_of=" + status.asOf(), OperationStatus.class);
    }
    if (status.failure() != null) {
      throw new IOException(status.failure());
    }
    return status;
  }

  List<LayoutProposal> proposals() throws IOException, InterruptedException {
    return List.of(api.get(path() + "/proposals", LayoutProposal[].class));
  }

  void tellOfProposals() throws IOException, InterruptedException {
    List<LayoutProposal> open =
        proposals().stream().filter(proposal -> !proposal.accepted()).toList();
    if (!open.isEmpty()) {
      Terminal.result(
          "New layouts for "
              + FigureFormats.count(open.size(), "machine")
              + " would earn "
              + NumberFormats.grouped(
                  open.stream().mapToDouble(LayoutProposal::gainPerDay).sum(), 2)
              + " more a day; see 'vendplan proposals'.");
    }
  }
}
