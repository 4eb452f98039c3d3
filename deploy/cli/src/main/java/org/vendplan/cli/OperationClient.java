package org.vendplan.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.vendplan.domain.api.AcceptProposalsRequest;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** Calls the REST routes of one operation. */
record OperationClient(RetryingRestClient rest, String name) {
  static final String ALL = "/allocation/v1/operations";

  String path() {
    return ALL + "/" + QueryString.escape(name);
  }

  /** Waits until the operation has processed all that it had received when this was called. */
  OperationStatus awaitUpToDate(String activity) throws IOException, InterruptedException {
    return awaitUpToDate(activity, status -> false);
  }

  /** The same, unless a status shows that waiting has no point. */
  OperationStatus awaitUpToDate(String activity, Predicate<OperationStatus> giveUp)
      throws IOException, InterruptedException {
    OperationStatus status = rest.get(path(), OperationStatus.class);
    if (status.busy()) {
      Terminal.note(activity + "...");
    }
    boolean warned = false;
    while (true) {
      if (status.brokerAway() && !warned) {
        Terminal.warn(
            "the message broker does not answer, so new plans, routes and the ledger wait; reports"
                + " are kept");
        warned = true;
      }
      if (!status.busy() || giveUp.test(status)) {
        break;
      }
      Thread.sleep(250);
      status = rest.get(path() + "?as_of=" + status.asOf(), OperationStatus.class);
    }
    if (status.failure() != null) {
      throw new IOException(status.failure());
    }
    return status;
  }

  /** A numbered list that the server gives a page at a time, in rising order. */
  <T> List<T> wholeList(String route, Class<T[]> type, ToIntFunction<T> numberOf)
      throws IOException, InterruptedException {
    List<T> all = new ArrayList<>();
    int before = Integer.MAX_VALUE;
    while (before > 1) {
      T[] page = rest.get(path() + route + "?limit=1000&before=" + before, type);
      all.addAll(List.of(page));
      before = page.length == 0 ? 0 : numberOf.applyAsInt(page[page.length - 1]);
    }
    Collections.reverse(all);
    return all;
  }

  List<MachineStatus> machines() throws IOException, InterruptedException {
    return List.of(rest.get(path() + "/machines", MachineStatus[].class));
  }

  static void warnOfAssumedLayouts(List<MachineStatus> machines) {
    List<String> assumed =
        machines.stream()
            .filter(machine -> machine.layoutAssumed() != null)
            .map(MachineStatus::machine)
            .toList();
    if (!assumed.isEmpty()) {
      Terminal.warn(
          "nothing tells today's layout of "
              + FigureFormats.count(assumed.size(), "machine")
              + ", so a planned one stands in; state the real one in slots.csv or planogram.csv: "
              + FigureFormats.firstNames(assumed));
    }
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
