package org.vendplan.allocation.web;

import jakarta.ws.rs.ClientErrorException;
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
import org.vendplan.allocation.messaging.FieldReports;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.store.Now;
import org.vendplan.allocation.store.Operations;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.OperateRequest;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.network.NetworkFiles;
import org.vendplan.formats.network.NetworkReader;
import org.vendplan.formats.network.SampleNetwork;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.web.Scratch;

/** Where a planner begins: with the example, the templates, or files of their own. */
@Path("/")
public class StartPage {
  private static final String EXAMPLE = "Example";
  private static final int EXAMPLE_DAYS = 14;

  private final Database database;
  private final Desk desk;
  private final Pages pages;

  private final FieldReports reports;
  private final Now now;

  StartPage(Database database, Desk desk, Pages pages, FieldReports reports, Now now) {
    this.reports = reports;
    this.now = now;
    this.database = database;
    this.desk = desk;
    this.pages = pages;
  }

  /** The operations, and the tables that a file can be. */
  public record View(List<Business> operations, List<String> tables) {}

  @GET
  public Response show() {
    List<Business> operations =
        database.call(
            tx ->
                Operations.names(tx).stream()
                    .flatMap(name -> Operations.find(name, tx).stream())
                    .toList());
    return pages.render("start", Frame.of("Start"), new View(operations, NetworkFiles.TABLES));
  }

  /** An operation that already has the name is opened as it is. */
  @POST
  @Path("allocation/console/example")
  public Answer example() throws IOException {
    if (database.call(tx -> Operations.find(EXAMPLE, tx)).isEmpty()) {
      try (Scratch scratch = Scratch.create()) {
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
                    SampleNetwork.history(network, from, today),
                    tx));
      }
    }
    return Answer.goTo(Frame.address(EXAMPLE) + "/network");
  }

  @GET
  @Path("allocation/console/templates.zip")
  @Produces("application/zip")
  public byte[] templates() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (Scratch scratch = Scratch.create()) {
      new SampleNetwork(3).write(scratch.folder());
      try (NetworkFiles files = NetworkFiles.open(scratch.folder(), new Problems())) {
        files.pack(zip);
      }
    }
    return zip.toByteArray();
  }

  @POST
  @Path("allocation/console/upload")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Answer upload(MultipartFormDataInput input) throws IOException {
    DroppedFiles form = new DroppedFiles(input);
    UploadCheck check = UploadCheck.of(form);
    Network network = check.network();
    if (network == null || !form.text("step").equals("start")) {
      return pages.fragment("upload", check);
    }
    if (form.text("replace").isEmpty()
        && database.call(tx -> Operations.find(check.name(), tx)).isPresent()) {
      throw new ClientErrorException(
          "there is a network called '"
              + check.name()
              + "' already; choose another name, or tick the box to update it",
          409);
    }
    database.run(
        tx ->
            desk.operate(check.name(), new OperateRequest(desk.add(network, tx), null, null), tx));
    return Answer.goTo(Frame.address(check.name()) + "/network");
  }
}
