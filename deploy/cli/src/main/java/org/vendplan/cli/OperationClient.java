package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.operation.OperationStatus;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.table.Decimals;

/** A command's use of one operation. */
record OperationClient(Api api, String name) {
  OperationClient {
    OperationName.checked(name);
  }

  String path() {
    return "/allocation/v1/operations/" + Api.escape(name);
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

  List<Proposal> proposals() throws IOException, InterruptedException {
    return List.of(api.get(path() + "/proposals", Proposal[].class));
  }

  void tellOfProposals() throws IOException, InterruptedException {
    List<Proposal> open = proposals().stream().filter(proposal -> !proposal.accepted()).toList();
    if (!open.isEmpty()) {
      Terminal.result(
          "New layouts for "
              + Figures.count(open.size(), "machine")
              + " would earn "
              + Decimals.grouped(open.stream().mapToDouble(Proposal::gainPerDay).sum(), 2)
              + " more a day; see 'vendplan proposals'.");
    }
  }
}
