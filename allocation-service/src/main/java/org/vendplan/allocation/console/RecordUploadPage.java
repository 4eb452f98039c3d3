package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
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
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.FieldRecordService;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Takes in the files that come back from the field. */
@Path("/allocation/console/{operation}/records")
public class RecordUploadPage {
  private static final List<String> COLUMN_ROLES =
      Stream.of(ColumnRole.values()).map(ColumnRole::toString).toList();

  @Inject OperationQueryService queries;
  @Inject FieldRecordService records;
  @Inject PageRenderer pages;

  /** What came of one file. Without {@code recorded} it was refused. */
  public record FileOutcome(
      String name,
      @Nullable ImportSummary recorded,
      boolean undone,
      List<FileProblemsView> findings) {
    public List<String> notes() {
      return recorded == null ? List.of() : FileProblemsView.inPageTerms(recorded.notes());
    }

    public long records() {
      return recorded == null ? 0 : Math.abs(recorded.added());
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(@PathParam("operation") String name) {
    var frame = new PageFrame("Records", "Records", name, queries.get(name).network(), false);
    return pages.render("records", frame, COLUMN_ROLES);
  }

  /** A file that is refused does not keep the others out. */
  @POST
  @RolesAllowed(Roles.REPORT)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public FormResponse record(@PathParam("operation") String name, MultipartFormDataInput input)
      throws IOException {
    var form = new FileUploadForm(input);
    Map<String, String> columns = new TreeMap<>();
    COLUMN_ROLES.forEach(role -> columns.put(role, form.text("column." + role)));
    columns.values().removeIf(String::isEmpty);
    var choices =
        new SalesLogChoices(
            columns,
            Map.of(),
            form.statuses(),
            form.filledIn("date_order", "decimal_mark", "period", "cents"));
    Map<String, String> audit = form.filledIn("machine", "at");
    var options =
        new UploadReader.UploadOptions(
            choices, audit.get("machine"), audit.get("at"), !form.text("fresh").isEmpty());
    boolean undo = !form.text("undo").isEmpty();
    List<FileOutcome> outcomes = new ArrayList<>();
    for (FileUploadForm.SubmittedFile file : form.files()) {
      try (TemporaryFolder saved = TemporaryFolder.create()) {
        FileContent content = FileContent.of(file.saveAs(saved.folder().resolve("record")));
        ImportSummary summary = null;
        List<InputProblem> problems;
        try {
          summary = records.recordFile(name, file.name(), content, options, undo);
          problems = summary.warnings();
        } catch (BadInputException refused) {
          problems = refused.problemsAndWarnings();
        }
        Optional<TableSource> table = Optional.of(TableSource.of(file.name(), content));
        List<FileProblemsView> findings =
            FileProblemsView.of(
                problems, called -> table.filter(any -> called.equals(file.name())), Map.of());
        outcomes.add(new FileOutcome(file.name(), summary, undo, findings));
      }
    }
    return pages.fragment("recorded", outcomes);
  }
}
