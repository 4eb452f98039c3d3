package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.SiteStatement;
import org.vendplan.formats.results.AccountsCsv;
import org.vendplan.formats.value.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "commissions", description = "Prints what each site is owed for each month as CSV.")
final class CommissionsCommand extends OperationCommand {

  @Option(names = "--month", paramLabel = "MONTH", description = "Such as 2026-03 (default: all).")
  private @Nullable String month;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description =
          "Also writes OUT/statements.html, with a page to print for each site and month.")
  private @Nullable Path out;

  @Override
  void checkInput() {
    if (month != null && !month.matches("\\d{4}-(0[1-9]|1[0-2])")) {
      throw new BadValueException(month, "is not a month such as 2026-03");
    }
    Optional.ofNullable(out).ifPresent(OutputFolder::prepare);
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating the books");
    String path = operation.path() + "/accounts/commissions";
    QueryString query = new QueryString().add("month", month);
    List<SiteStatement> statements =
        List.of(operation.rest().get(path + query, SiteStatement[].class));
    AccountsCsv.writeStatements(System.out, statements);
    if (statements.isEmpty()) {
      Terminal.note(
          "note: no site had a commission then; machines.csv states it in a column commission");
    }
    if (out != null) {
      byte[] html = Files.readAllBytes(operation.rest().download(path + ".html" + query));
      Terminal.note("Wrote " + new OutputFolder(out).save("statements.html", html));
    }
  }
}
