package org.vendplan.allocation.rest;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.FieldRecordService;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.formats.file.FileContent;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.RequestBodies;
import org.vendplan.runtime.rest.UploadedFile;

/** Takes in sales, stock and visits. They may be late, repeated or out of order. */
@Path(OperationResource.PATH + "/{operation}/records")
@Tag(ref = "Record Routes")
public class RecordResource {
  @Inject CurrentCaller caller;
  @Inject FieldRecordService records;

  @POST
  @RolesAllowed(Roles.REPORT)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Takes in a program's report")
  public ImportSummary report(
      @PathParam("operation") String operation, @Nullable FieldReport body) {
    return records.recordReport(operation, RequestBodies.required(body), "report", caller.get());
  }

  @POST
  @RolesAllowed(Roles.REPORT)
  @Path("file")
  @Operation(
      summary =
          "Takes in a sales log, DEX audit, stock readings or visit reports, with the options of"
              + " 'record'")
  public ImportSummary file(
      @PathParam("operation") String operation,
      @QueryParam("name") @Nullable String name,
      @QueryParam("column") List<String> columns,
      @QueryParam("where") List<String> where,
      @QueryParam("status") List<String> statuses,
      @QueryParam("profile") @Nullable String profile,
      @QueryParam("period") @Nullable String period,
      @QueryParam("cents") @Nullable String cents,
      @QueryParam("fresh") boolean fresh,
      @QueryParam("date_order") @Nullable String dateOrder,
      @QueryParam("encoding") @Nullable String encoding,
      @QueryParam("decimal_mark") @Nullable String decimalMark,
      @QueryParam("repeats") @Nullable String repeats,
      @QueryParam("machine") @Nullable String machine,
      @QueryParam("at") @Nullable String at,
      @QueryParam("undo") boolean undo,
      @Nullable InputStream body)
      throws IOException {
    Map<String, String> notation = new HashMap<>();
    Optional.ofNullable(dateOrder).ifPresent(text -> notation.put("date_order", text));
    Optional.ofNullable(encoding).ifPresent(text -> notation.put("encoding", text));
    Optional.ofNullable(decimalMark).ifPresent(text -> notation.put("decimal_mark", text));
    Optional.ofNullable(repeats).ifPresent(text -> notation.put("repeats", text));
    Optional.ofNullable(profile).ifPresent(text -> notation.put("profile", text));
    Optional.ofNullable(period).ifPresent(text -> notation.put("period", text));
    Optional.ofNullable(cents).ifPresent(text -> notation.put("cents", text));
    var choices =
        new SalesLogChoices(
            UploadReader.pairs(columns),
            UploadReader.pairs(where),
            UploadReader.pairs(statuses),
            notation);
    var options = new UploadReader.UploadOptions(choices, machine, at, fresh);
    try (UploadedFile upload = UploadedFile.of(body, "record")) {
      String fileName = requireNonNullElse(name, "the file");
      return records.recordFile(
          operation, fileName, FileContent.of(upload.file()), options, undo, caller.get());
    }
  }
}
