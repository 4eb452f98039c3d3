package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.vendplan.allocation.application.NetworkService;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.example.SampleNetwork;
import org.vendplan.intake.network.NetworkFiles;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Where a planner begins: with the example, the templates, or files of their own. */
@Path("/")
public class StartPage {
  @Inject OperationService operations;
  @Inject OperationQueryService queries;
  @Inject NetworkService networks;
  @Inject CurrentCaller caller;
  @Inject PageRenderer pages;

  /** The operations, and the tables that an uploaded file can be. */
  public record StartView(List<VendingOperation> operations, List<String> tables) {}

  /** What an upload would change in the operation of its name, at the version that it then had. */
  public record UpdateView(
      NetworkUploadResult upload, OperateRequest request, int version, NetworkChanges changes) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show() {
    List<VendingOperation> all = queries.names().stream().map(queries::get).toList();
    return pages.render("start", PageFrame.of("Start"), new StartView(all, NetworkFiles.TABLES));
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("allocation/console/example")
  public FormResponse example() throws IOException {
    operations.startExample(caller.get());
    return FormResponse.goTo(
        PageFrame.operationAddress(OperationService.EXAMPLE_NAME) + "/network");
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("allocation/console/templates.zip")
  @Produces("application/zip")
  public byte[] templates() throws IOException {
    var zip = new ByteArrayOutputStream();
    try (TemporaryFolder sample = TemporaryFolder.create()) {
      new SampleNetwork(3).write(sample.folder());
      try (NetworkFiles files = NetworkFiles.open(sample.folder(), new InputProblems())) {
        files.pack(zip);
      }
    }
    return zip.toByteArray();
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("allocation/console/upload")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public FormResponse upload(MultipartFormDataInput input) throws IOException {
    var form = new FileUploadForm(input);
    NetworkUploadResult result = NetworkUploadResult.of(form);
    Network network = result.network();
    if (network == null || !form.text("step").equals("start")) {
      return pages.fragment("upload", result);
    }
    String name = result.name();
    var request = new OperateRequest(networks.add(network), null, null);
    if (!operations.exists(name)) {
      operations.operate(name, request, new Caller(caller.get().name(), 0));
    } else if (form.text("updated").equals(name + "/" + request.network())) {
      Integer version =
          SubmittedForm.parseInteger(
              form.text("version"), "version", new NumberRange(0, Integer.MAX_VALUE));
      operations.operate(
          name, request, new Caller(caller.get().name(), Objects.requireNonNullElse(version, 0)));
    } else {
      int version = queries.version(name);
      return pages.fragment(
          "update", new UpdateView(result, request, version, operations.preview(name, request)));
    }
    return FormResponse.goTo(PageFrame.operationAddress(result.name()) + "/network");
  }
}
