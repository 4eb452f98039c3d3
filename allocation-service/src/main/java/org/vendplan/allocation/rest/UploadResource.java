package org.vendplan.allocation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.vendplan.allocation.application.JournalService;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;

/** An operation's journal: each file and report that it has taken in. */
@Path(OperationResource.PATH + "/{name}/uploads")
@Tag(ref = "Record Routes")
public class UploadResource {
  @Inject JournalService journal;
  @Inject CurrentCaller caller;

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Lists the uploads, the latest first")
  public List<JournalEntry> list(@PathParam("name") String name, @BeanParam ListPosition at) {
    return journal.entries(name, at.before(), at.limit());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{number}/rows.csv")
  @Produces("text/csv;charset=UTF-8")
  @Operation(summary = "Tells what has become of each row of an upload")
  public StreamingOutput rows(@PathParam("name") String name, @PathParam("number") int number) {
    JournalEntry entry = journal.entry(name, number);
    return out -> journal.writeRows(name, entry.number(), out);
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("{number}/undo")
  @Operation(summary = "Keeps the books as if the upload had never come")
  public ImportSummary undo(@PathParam("name") String name, @PathParam("number") int number) {
    return journal.undo(name, number, caller.get());
  }
}
