package org.vendplan.simulation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.runtime.access.Roles;
import org.vendplan.simulation.application.LedgerService;

/** The REST route that gives the ledger of a real operation. */
@Path("/simulation/v1/operations/{name}/ledger")
@Tag(ref = "Ledger Routes")
public class RealLedgerResource {
  @Inject LedgerService ledgers;

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives an operation's ledger by date and depot; empty until a day is booked")
  public List<BookedDayLedger> ledger(@PathParam("name") String name) {
    return ledgers.realDays(name);
  }
}
