package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.FieldRecordService;
import org.vendplan.allocation.application.JournalService;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Takes in the files that come back from the field. */
@Path("/allocation/console/{operation}/records")
public class RecordUploadPage {
  private static final int LISTED = 25;
  private static final List<String> COLUMN_ROLES =
      Stream.of(ColumnRole.values()).map(ColumnRole::toString).toList();

  @Inject OperationQueryService queries;
  @Inject FieldRecordService records;
  @Inject JournalService journal;
  @Inject CurrentCaller caller;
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

  /** The latest uploads, and the planners' latest changes. */
  public record RecordsView(
      List<String> roles, List<JournalEntry> uploads, List<OperationChange> changes) {
    /** The number below which the next page begins; 0 if there is none. */
    public int older() {
      return uploads.size() < LISTED || uploads.get(LISTED - 1).number() == 1
          ? 0
          : uploads.get(LISTED - 1).number();
    }

    public String inUtc(Instant time) {
      return LocalDateTime.ofInstant(time, ZoneOffset.UTC)
          .truncatedTo(ChronoUnit.MINUTES)
          .toString()
          .replace('T', ' ');
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(@PathParam("operation") String name, @QueryParam("before") int before) {
    var frame = new PageFrame("Records", "Records", name, queries.get(name).network(), false);
    List<JournalEntry> uploads =
        journal.entries(name, before > 0 ? before : Integer.MAX_VALUE, LISTED);
    return pages.render(
        "records",
        frame,
        new RecordsView(COLUMN_ROLES, uploads, queries.changes(name, Integer.MAX_VALUE, LISTED)));
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("undo")
  public FormResponse undo(@PathParam("operation") String name, SubmittedForm form) {
    Integer number =
        SubmittedForm.parseInteger(
            form.text("upload"), "upload", new NumberRange(1, Integer.MAX_VALUE));
    journal.undo(name, Objects.requireNonNullElse(number, 0), caller.get());
    return FormResponse.reload();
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
          summary = records.recordFile(name, file.name(), content, options, undo, caller.get());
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
