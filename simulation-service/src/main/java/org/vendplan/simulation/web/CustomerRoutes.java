package org.vendplan.simulation.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.job.Receipt;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.customers.CustomersFile;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Content;
import org.vendplan.formats.table.Notation;
import org.vendplan.formats.table.Numbers;
import org.vendplan.formats.table.Sheet;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.web.Upload;
import org.vendplan.simulation.customers.Recording;
import org.vendplan.simulation.store.Recordings;

/** Takes recorded customers in. */
@Path("/simulation/v1/networks/{network:[0-9a-f]+}/customers")
public class CustomerRoutes {
  private final Database database;
  private final KnownNetworks networks;

  CustomerRoutes(Database database, KnownNetworks networks) {
    this.database = database;
    this.networks = networks;
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Checks and stores a file of customers; name is what problems call the file")
  public Receipt add(
      @PathParam("network") String id,
      @QueryParam("name") @Nullable String name,
      @QueryParam("date_order") @Nullable String dateOrder,
      @QueryParam("encoding") @Nullable String encoding,
      @Nullable InputStream body)
      throws IOException {
    DateOrder order = parameter("date_order", dateOrder, DateOrder::named);
    Notation notation =
        new Notation(parameter("encoding", encoding, Notation::encodingNamed), Numbers.UNKNOWN);
    try (Upload upload = Upload.of(body, "customers")) {
      Network network = networks.await(id);
      Recording recording =
          new Recording(
              network.activeDepots().stream().map(depot -> new Territory(network, depot)).toList());
      List<Problem> warnings =
          CustomersFile.read(
              Sheet.of(
                  requireNonNullElse(name, "customers.csv"), Content.of(upload.file()), notation),
              order,
              network,
              customer ->
                  recording.add(
                      customer.minute(),
                      customer.machine(),
                      customer.product(),
                      customer.secondChoice()));
      return new Receipt(database.call(tx -> Recordings.add(id, recording, tx)), warnings);
    }
  }

  private static <T> @Nullable T parameter(
      String name, @Nullable String text, Function<String, T> parser) {
    try {
      return text == null ? null : parser.apply(text);
    } catch (BadValueException bad) {
      throw new BadInputException(Problem.of(name + ": " + bad.reason()));
    }
  }
}
