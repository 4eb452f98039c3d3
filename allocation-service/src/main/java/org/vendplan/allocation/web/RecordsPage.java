package org.vendplan.allocation.web;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.journal.FileIntake;
import org.vendplan.allocation.operation.Business;
import org.vendplan.domain.operation.Recorded;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.sales.Role;
import org.vendplan.formats.table.Content;
import org.vendplan.formats.table.Sheet;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.web.Scratch;

/** Takes in the files that come back from the field. */
@Path(Desk.PAGES + "records")
public class RecordsPage {
  private static final List<String> ROLES = Stream.of(Role.values()).map(Role::toString).toList();

  private final Database database;
  private final RecordDesk records;
  private final Pages pages;

  RecordsPage(Database database, RecordDesk records, Pages pages) {
    this.database = database;
    this.records = records;
    this.pages = pages;
  }

  /** What came of one file. Without {@code recorded} it was refused. */
  public record Taken(
      String name, @Nullable Recorded recorded, boolean undone, List<Findings> findings) {
    public long records() {
      return recorded == null ? 0 : Math.abs(recorded.added());
    }
  }

  @GET
  public Response show(@PathParam("operation") String name) {
    Business operation = database.call(tx -> Desk.operation(name, tx));
    return pages.render("records", Desk.frame("Records", "Records", operation, false), ROLES);
  }

  /** A file that is refused does not keep the others out. */
  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Answer record(@PathParam("operation") String name, MultipartFormDataInput input)
      throws IOException {
    DroppedFiles form = new DroppedFiles(input);
    FileIntake.Flags flags =
        new FileIntake.Flags(
            ROLES.stream()
                .filter(role -> !form.text("column." + role).isEmpty())
                .map(role -> role + "=" + form.text("column." + role))
                .toList(),
            List.of(),
            form.filled("date_order", "decimal_mark"),
            form.filled("machine").get("machine"),
            form.filled("at").get("at"));
    boolean undo = !form.text("undo").isEmpty();
    List<Taken> taken = new ArrayList<>();
    for (DroppedFiles.Dropped file : form.files()) {
      try (Scratch scratch = Scratch.create()) {
        Content content = Content.of(file.saveAs(scratch.folder().resolve("record")));
        Optional<Sheet> sheet = Optional.of(Sheet.of(file.name(), content));
        try {
          Recorded recorded = records.file(name, file.name(), content, flags, undo);
          taken.add(
              new Taken(
                  file.name(),
                  recorded,
                  undo,
                  Findings.of(recorded.warnings(), same -> sheet, Map.of())));
        } catch (BadInputException bad) {
          taken.add(
              new Taken(
                  file.name(), null, undo, Findings.of(bad.problems(), same -> sheet, Map.of())));
        }
      }
    }
    return pages.fragment("recorded", taken);
  }
}
