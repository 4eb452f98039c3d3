package org.vendplan.simulation.rest;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.UploadedFile;
import org.vendplan.simulation.application.RecordedCustomersService;

/** The REST route that takes in a file of recorded customers. */
@Path("/simulation/v1/networks/{network:[0-9a-f]+}/customers")
@Tag(ref = "Customer Routes")
public class RecordedCustomersResource {
  @Inject RecordedCustomersService recordedCustomers;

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
    DateOrder order = parseParameter("date_order", dateOrder, DateOrder::named);
    var charset = parseParameter("encoding", encoding, FileNotation::encodingNamed);
    var notation = new FileNotation(charset, NumberParser.UNKNOWN);
    try (UploadedFile upload = UploadedFile.of(body, "customers")) {
      String fileName = requireNonNullElse(name, "customers.csv");
      TableSource file = TableSource.of(fileName, FileContent.of(upload.file()), notation);
      return recordedCustomers.add(id, file, order);
    }
  }

  private static <T> @Nullable T parseParameter(
      String name, @Nullable String text, Function<String, T> parser) {
    try {
      return text == null ? null : parser.apply(text);
    } catch (BadValueException bad) {
      throw new BadInputException(InputProblem.of(name + ": " + bad.reason()));
    }
  }
}
