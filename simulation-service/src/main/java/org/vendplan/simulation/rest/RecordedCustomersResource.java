package org.vendplan.simulation.rest;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.customers.CustomersFileReader;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.rest.UploadedFile;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.customers.RecordedCustomers;
import org.vendplan.simulation.store.RecordedCustomersStore;

/** Takes recorded customers in. */
@Path("/simulation/v1/networks/{network:[0-9a-f]+}/customers")
@Tag(name = "Customer Routes")
public class RecordedCustomersResource {
  private final Database database;
  private final NetworkWaiter networks;

  RecordedCustomersResource(Database database, NetworkWaiter networks) {
    this.database = database;
    this.networks = networks;
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(201)
  @Operation(summary = "Checks and stores a file of customers; name is what problems call the file")
  public UploadReceipt add(
      @PathParam("network") String id,
      @QueryParam("name") @Nullable String name,
      @QueryParam("date_order") @Nullable String dateOrder,
      @QueryParam("encoding") @Nullable String encoding,
      @Nullable InputStream body)
      throws IOException {
    DateOrder order = parameter("date_order", dateOrder, DateOrder::named);
    FileNotation notation =
        new FileNotation(
            parameter("encoding", encoding, FileNotation::encodingNamed), NumberParser.UNKNOWN);
    try (UploadedFile upload = UploadedFile.of(body, "customers")) {
      Network network = networks.await(id);
      RecordedCustomers recording =
          new RecordedCustomers(
              network.activeDepots().stream()
                  .map(depot -> new DepotTerritory(network, depot))
                  .toList());
      List<InputProblem> warnings =
          CustomersFileReader.read(
              TableSource.of(
                  requireNonNullElse(name, "customers.csv"),
                  FileContent.of(upload.file()),
                  notation),
              order,
              network,
              customer ->
                  recording.add(
                      customer.minute(),
                      customer.machine(),
                      customer.product(),
                      customer.secondChoice()));
      return new UploadReceipt(
          database.call(tx -> RecordedCustomersStore.add(id, recording, tx)), warnings);
    }
  }

  private static <T> @Nullable T parameter(
      String name, @Nullable String text, Function<String, T> parser) {
    try {
      return text == null ? null : parser.apply(text);
    } catch (BadValueException bad) {
      throw new BadInputException(InputProblem.of(name + ": " + bad.reason()));
    }
  }
}
