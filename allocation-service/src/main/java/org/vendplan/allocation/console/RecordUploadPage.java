package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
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
import org.vendplan.allocation.application.FieldRecordService;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Takes in the files that come back from the field. */
@Path(OperationService.PAGES + "records")
public class RecordUploadPage {
  private static final List<String> ROLES =
      Stream.of(ColumnRole.values()).map(ColumnRole::toString).toList();

  private final Database database;
  private final FieldRecordService records;
  private final PageRenderer pages;

  RecordUploadPage(Database database, FieldRecordService records, PageRenderer pages) {
    this.database = database;
    this.records = records;
    this.pages = pages;
  }

  /** What came of one file. Without {@code recorded} it was refused. */
  public record FileOutcome(
      String name,
      @Nullable ImportSummary recorded,
      boolean undone,
      List<FileProblemsView> findings) {
    public long records() {
      return recorded == null ? 0 : Math.abs(recorded.added());
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(@PathParam("operation") String name) {
    VendingOperation operation = database.call(tx -> OperationService.operation(name, tx));
    return pages.render(
        "records", OperationService.frame("Records", "Records", operation, false), ROLES);
  }

  /** A file that is refused does not keep the others out. */
  @POST
  @RolesAllowed(Roles.REPORT)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public FormResponse record(@PathParam("operation") String name, MultipartFormDataInput input)
      throws IOException {
    FileUploadForm form = new FileUploadForm(input);
    UploadReader.UploadOptions flags =
        new UploadReader.UploadOptions(
            ROLES.stream()
                .filter(role -> !form.text("column." + role).isEmpty())
                .map(role -> role + "=" + form.text("column." + role))
                .toList(),
            List.of(),
            form.filled("date_order", "decimal_mark"),
            form.filled("machine").get("machine"),
            form.filled("at").get("at"));
    boolean undo = !form.text("undo").isEmpty();
    List<FileOutcome> taken = new ArrayList<>();
    for (FileUploadForm.SubmittedFile file : form.files()) {
      try (TemporaryFolder scratch = TemporaryFolder.create()) {
        FileContent content = FileContent.of(file.saveAs(scratch.folder().resolve("record")));
        Optional<TableSource> sheet = Optional.of(TableSource.of(file.name(), content));
        try {
          ImportSummary recorded = records.file(name, file.name(), content, flags, undo);
          taken.add(
              new FileOutcome(
                  file.name(),
                  recorded,
                  undo,
                  FileProblemsView.of(recorded.warnings(), same -> sheet, Map.of())));
        } catch (BadInputException bad) {
          taken.add(
              new FileOutcome(
                  file.name(),
                  null,
                  undo,
                  FileProblemsView.of(bad.problems(), same -> sheet, Map.of())));
        }
      }
    }
    return pages.fragment("recorded", taken);
  }
}
