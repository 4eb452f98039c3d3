package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.vendplan.allocation.application.OperationClock;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.messaging.FieldReportedHandler;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.intake.example.SampleFieldReports;
import org.vendplan.intake.example.SampleNetwork;
import org.vendplan.intake.network.NetworkFiles;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Where a planner begins: with the example, the templates, or files of their own. */
@Path("/")
public class StartPage {
  private static final String EXAMPLE = "Example";
  private static final int EXAMPLE_DAYS = 14;

  private final Database database;
  private final OperationService desk;
  private final PageRenderer pages;

  private final FieldReportedHandler reports;
  private final OperationClock now;

  StartPage(
      Database database,
      OperationService desk,
      PageRenderer pages,
      FieldReportedHandler reports,
      OperationClock now) {
    this.reports = reports;
    this.now = now;
    this.database = database;
    this.desk = desk;
    this.pages = pages;
  }

  /** The operations, and the tables that a file can be. */
  public record StartView(List<VendingOperation> operations, List<String> tables) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show() {
    List<VendingOperation> operations =
        database.call(
            tx ->
                OperationStore.names(tx).stream()
                    .flatMap(name -> OperationStore.find(name, tx).stream())
                    .toList());
    return pages.render(
        "start", PageFrame.of("Start"), new StartView(operations, NetworkFiles.TABLES));
  }

  /** An operation that already has the name is opened as it is. */
  @POST
  @Path("allocation/console/example")
  @RolesAllowed(Roles.PLAN)
  public FormResponse example() throws IOException {
    if (database.call(tx -> OperationStore.find(EXAMPLE, tx)).isEmpty()) {
      try (TemporaryFolder scratch = TemporaryFolder.create()) {
        new SampleNetwork(40).write(scratch.folder());
        Network network = NetworkReader.read(scratch.folder()).network();
        LocalDate today = now.today(network);
        LocalDate from = today.minusDays(EXAMPLE_DAYS);
        database.run(
            tx ->
                reports.record(
                    desk.operate(
                        EXAMPLE,
                        new OperateRequest(desk.add(network, tx), null, from.toString()),
                        tx),
                    SampleFieldReports.between(network, from, today),
                    tx));
      }
    }
    return FormResponse.goTo(PageFrame.operationAddress(EXAMPLE) + "/network");
  }

  @GET
  @Path("allocation/console/templates.zip")
  @RolesAllowed(Roles.READ)
  @Produces("application/zip")
  public byte[] templates() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (TemporaryFolder scratch = TemporaryFolder.create()) {
      new SampleNetwork(3).write(scratch.folder());
      try (NetworkFiles files = NetworkFiles.open(scratch.folder(), new InputProblems())) {
        files.pack(zip);
      }
    }
    return zip.toByteArray();
  }

  @POST
  @Path("allocation/console/upload")
  @RolesAllowed(Roles.PLAN)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public FormResponse upload(MultipartFormDataInput input) throws IOException {
    FileUploadForm form = new FileUploadForm(input);
    NetworkUploadResult check = NetworkUploadResult.of(form);
    Network network = check.network();
    if (network == null || !form.text("step").equals("start")) {
      return pages.fragment("upload", check);
    }
    if (form.text("replace").isEmpty()
        && database.call(tx -> OperationStore.find(check.name(), tx)).isPresent()) {
      throw new ConflictException(
          "there is a network called '"
              + check.name()
              + "' already; choose another name, or tick the box to update it");
    }
    database.run(
        tx ->
            desk.operate(check.name(), new OperateRequest(desk.add(network, tx), null, null), tx));
    return FormResponse.goTo(PageFrame.operationAddress(check.name()) + "/network");
  }
}
