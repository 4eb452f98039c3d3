package org.vendplan.allocation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.NetworkService;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.UploadedFile;

/** Takes networks in. */
@Path("/allocation/v1/networks")
@Tag(ref = "Network Routes")
public class NetworkResource {
  @Inject NetworkService networks;

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(201)
  @Operation(
      summary = "Checks and stores a network, sent as a zip of its folder or an xlsx workbook")
  public UploadReceipt add(@QueryParam("as_of") @Nullable String asOf, @Nullable InputStream body)
      throws IOException {
    try (UploadedFile upload = UploadedFile.of(body, "network")) {
      NetworkReader.CheckedNetwork checked =
          asOf == null
              ? NetworkReader.read(upload.file())
              : NetworkReader.readAsOf(upload.file(), TimeColumnParser.parseUnambiguousDate(asOf));
      return new UploadReceipt(
          networks.add(checked.network()), checked.warningsOn(LocalDate.now(ZoneOffset.UTC)));
    }
  }
}
