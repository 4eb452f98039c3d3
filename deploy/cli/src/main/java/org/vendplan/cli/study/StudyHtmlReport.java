package org.vendplan.cli.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** Renders study.html. No text in it comes from the user, so none is escaped. */
public final class StudyHtmlReport {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>vendplan: the paper's experiments</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1d2630; max-width: 66rem; margin: 2rem auto; padding: 0 1rem }
      table { border-collapse: collapse } th, td { padding: .3rem .8rem; border-bottom: 1px solid #e2e6ea; text-align: right }
      .plots { display: grid; gap: 1.5rem; grid-template-columns: repeat(auto-fill, minmax(24rem, 1fr)) }
      </style>
      <h1>The experiments of Park, Jang and Park (2011)</h1>
      <p>%s</p>
      <h2>Table 5</h2>
      <p>The published figures come from the authors' own network of 80 machines over 90 days. Their tables
      and text disagree on some parameters, so no rerun can meet them digit for digit.</p>
      <table>%s</table>
      <h2>Figure 2</h2>
      <p>The gain over yang on the mid network, in millions of won. The paper reports that its gain grows along
      the first three sweeps, and peaks at η = 0.3.</p>
      <div class="plots">%s</div>
      </html>
      """;

  private StudyHtmlReport() {}

  public static String render(PaperExperiments study, String caption) {
    List<List<String>> rows = new StudyTables(study).table5();
    String body = rows.stream().skip(1).map(cells -> row(cells, "td")).collect(joining());
    var plots =
        Stream.of(SensitivitySweep.values()).map(sweep -> new SweepPlot(study, sweep).draw());
    return PAGE.formatted(caption, row(rows.get(0), "th") + body, plots.collect(joining("\n")));
  }

  private static String row(List<String> cells, String tag) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + cell + "</" + tag + ">")
        .collect(joining("", "<tr>", "</tr>\n"));
  }
}
