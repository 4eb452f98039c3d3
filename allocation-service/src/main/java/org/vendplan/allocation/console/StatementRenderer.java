package org.vendplan.allocation.console;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import org.vendplan.allocation.application.AccountService;
import org.vendplan.domain.ledger.SiteStatement;

/** Renders the sites' commission statements, for the console and for REST. */
@Singleton
public class StatementRenderer {
  @Inject
  @Location("statements.html")
  Template template;

  /** One page to print, with a sheet for each site and month. */
  public String html(AccountService.BookedPeriod period, List<SiteStatement> statements) {
    return template
        .data(
            "statements",
            statements,
            "currency",
            period.currency(),
            "openMonth",
            YearMonth.from(period.today()).toString())
        .setAttribute(TemplateInstance.TIMEOUT, 120_000L)
        .render();
  }
}
