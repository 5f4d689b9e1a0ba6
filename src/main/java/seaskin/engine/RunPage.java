package seaskin.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import seaskin.engine.plan.RunPlan;
import seaskin.engine.step.Overview;
import seaskin.output.StagedFile;
import seaskin.output.Version;
import seaskin.report.Charts;
import seaskin.report.Page;
import seaskin.text.LocalFiles;
import seaskin.text.Numbers;

/** The HTML page of {@code --report}. */
final class RunPage {
  final Overview overview;

  private final RunPlan plan;
  private final StagedFile file;

  /** Refuses a page that must not or cannot be written, and writes nothing. */
  RunPage(RunPlan plan, Path target, List<Path> outputs) {
    this.plan = plan;
    Stream.concat(outputs.stream(), Stream.ofNullable(plan.outputs.restart()))
        .forEach(other -> RunFiles.requireApart(target, other, "the report and another output"));
    file = new StagedFile(target, plan.options.overwrite, plan.outputs.inputs());
    Charts.requireFonts();
    overview = new Overview(plan.steps);
  }

  /** Writes the page, and adds it to what the run tells. */
  RunReport write(RunReport run, boolean isResumed) {
    file.writeWhole(partial -> Files.writeString(partial, html(run, isResumed)));
    List<String> lines = new ArrayList<>(run.lines());
    lines.add(lines.size() - 1, "Wrote " + file.target() + ": the report");
    return new RunReport(
        lines,
        Stream.concat(run.files().stream(), Stream.of(file.target())).toList(),
        run.seaPoints(),
        run.records(),
        run.extremes(),
        run.warnings());
  }

  private String html(RunReport run, boolean isResumed) {
    List<String> lines = run.lines().stream().map(LocalFiles::withoutSecrets).toList();
    List<String> read = lines.stream().skip(1).takeWhile(line -> line.startsWith(" ")).toList();
    RunFigures figures = new RunFigures(plan.steps, overview);
    Page page = new Page("The run that made " + LocalFiles.lastName(run.files().get(0)));
    page.paragraph(figures.finding());
    if (isResumed) {
      page.paragraph(
          "This run was resumed. The sentence above and the pictures cover only the times and rows computed since; all else covers the whole run.");
    }
    page.list(lines.subList(1 + read.size(), lines.size()));
    page.heading(run.warnings().isEmpty() ? "No warnings" : "Warnings")
        .list(run.warnings().stream().map(LocalFiles::withoutSecrets).toList());
    figures.addTo(page);
    page.heading("The output")
        .table(
            List.of("Variable", "Least", "Greatest", "Units"),
            run.extremes().stream().map(RunPage::row).toList());
    page.heading("What was read as what").list(read);
    return page.heading("The command")
        .paragraph(LocalFiles.withoutSecrets(plan.options.command))
        .paragraph("Made by seaskin " + Version.number() + ".")
        .html();
  }

  private static List<String> row(RunReport.Extreme range) {
    DoubleFunction<String> text = value -> Double.isNaN(value) ? "n/a" : Numbers.brief(value);
    return List.of(
        range.field().name(),
        text.apply(range.minimum()),
        text.apply(range.maximum()),
        range.field().units());
  }
}
