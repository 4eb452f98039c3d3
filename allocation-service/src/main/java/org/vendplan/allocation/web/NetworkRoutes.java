package org.vendplan.allocation.web;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.job.Receipt;
import org.vendplan.formats.network.NetworkReader;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.web.Upload;

/** Takes networks in. */
@Path("/allocation/v1/networks")
public class NetworkRoutes {
  private final Database database;
  private final Desk desk;

  NetworkRoutes(Database database, Desk desk) {
    this.database = database;
    this.desk = desk;
  }

  @POST
  @ResponseStatus(201)
  @Operation(
      summary = "Checks and stores a network, sent as a zip of its folder or an xlsx workbook")
  public Receipt add(@Nullable InputStream body) throws IOException {
    NetworkReader.Checked checked;
    try (Upload upload = Upload.of(body, "network")) {
      checked = NetworkReader.read(upload.file());
    }
    return new Receipt(database.call(tx -> desk.add(checked.network(), tx)), checked.warnings());
  }
}
