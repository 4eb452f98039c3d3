package org.vendplan.simulation.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.vendplan.domain.ledger.BookedDay;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.runtime.database.Database;
import org.vendplan.simulation.store.RealLedger;

/** The ledger of real operations. */
@Path("/simulation/v1/operations/{name}/ledger")
public class LedgerRoutes {
  private final Database database;

  LedgerRoutes(Database database) {
    this.database = database;
  }

  @GET
  @Operation(summary = "Gives an operation's ledger by date and depot; empty until a day is booked")
  public List<BookedDay> ledger(@PathParam("name") String name) {
    return database.call(tx -> RealLedger.days(OperationName.checked(name), tx));
  }
}
