package org.vendplan.simulation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.simulation.store.RealLedgerStore;

/** The ledger of real operations. */
@Path("/simulation/v1/operations/{name}/ledger")
@Tag(name = "Ledger Routes")
public class RealLedgerResource {
  private final Database database;

  RealLedgerResource(Database database) {
    this.database = database;
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives an operation's ledger by date and depot; empty until a day is booked")
  public List<BookedDayLedger> ledger(@PathParam("name") String name) {
    return database.call(tx -> RealLedgerStore.days(OperationName.requireValid(name), tx));
  }
}
