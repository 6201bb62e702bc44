package org.wsnsap.io.study.internal.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.markup.HtmlPage;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.study.internal.folder.Folder;
import org.wsnsap.io.study.internal.spec.Spec;

/** Writes a study's report: one page that needs no other file. */
public final class StudyPage {
  private static final int MOST_SETTINGS = 30;
  private static final String BOXES =
      "A box spans the quartiles; its bar is the median, its dot the mean, and its whiskers reach the extremes.";

  private StudyPage() {}

  /** Writes the page. */
  public static void write(Spec spec, List<Section> sections, Path file) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Spec", String.valueOf(spec.file().getFileName()));
    facts.put("Seed", Long.toString(spec.seed()));
    facts.put(
        "Runs",
        sections.stream().mapToLong(section -> (long) section.cells().size() * spec.runs()).sum()
            + ", "
            + spec.runs()
            + " for each setting on each instance");
    facts.put(
        "F",
        "Lower is better. Figures are over the feasible runs; quartiles interpolate linearly, and σ divides by n − 1.");
    if (sections.stream().anyMatch(Section::isLifetime)) {
      facts.put(
          "Lifetime",
          "On an instance with a baseStation, F is minus the rounds that the batteries last. LEACH and direct serve every site, and know no other constraint.");
    }
    if (!sections.stream().allMatch(Section::isLifetime)) {
      facts.put(
          "Choice",
          "The paper's rule keeps the five best medians as finalists. Its winner is the one of them with the least IQR, then the fewest evaluations. Settings with fewer failed or infeasible runs come first.");
    }
    HtmlPage page = new HtmlPage(spec.title()).definitions(facts);
    sections.forEach(section -> section(page, section));
    OutputFile.write(file, page.finish());
  }

  private static void section(HtmlPage page, Section section) {
    SectionTables tables = new SectionTables(section, MOST_SETTINGS);
    page.heading(section.heading());
    section.failures().ifPresent(page::alert);
    if (!section.common().isEmpty()) {
      page.paragraph("Every setting has " + section.common() + ".");
    }
    if (tables.shown().size() < section.cells().size()) {
      page.paragraph(
          "These are the "
              + tables.shown().size()
              + " best medians of "
              + section.cells().size()
              + " settings; "
              + Folder.SUMMARY
              + " has them all.");
    }
    if (!section.varyingKeys().isEmpty()) {
      page.table(tables.settings());
    }
    page.paragraph(
            (section.isLifetime() ? "F, which is minus the rounds," : "Final F,")
                + " and mean seconds a run. The time to the target is the median of the runs that reached it.")
        .table(tables.figures());
    section.caution().ifPresent(page::paragraph);
    section.cells().stream()
        .flatMap(cell -> cell.earlier().stream())
        .findFirst()
        .ifPresent(
            earlier ->
                page.paragraph(
                    "Δ is the change from the same line of settings in phase "
                        + earlier.phase()
                        + "."));
    if (section.choice().isPresent() && section.isLifetime()) {
      lifetimes(page, section, tables);
    } else if (section.choice().isPresent()) {
      plots(page, section, new SectionCharts(section, tables.shown()));
      page.paragraph("The best plan of each setting. Its seed repeats it.")
          .table(tables.bestPlans());
    }
    if (!tables.tests().rows().isEmpty()) {
      page.paragraph(
              "Two-sided Mann-Whitney tests, with Holm's correction for a family of "
                  + section.tests().size()
                  + ". A is the chance that a run of the first setting beats one of the second, a tie counting half.")
          .table(tables.tests());
    }
  }

  private static void lifetimes(HtmlPage page, Section section, SectionTables tables) {
    SectionCharts charts = new SectionCharts(section, tables.shown());
    page.figure(charts.boxes(), "Further left lasts longer. " + BOXES);
    if (section.curves().stream().anyMatch(curve -> curve.steps().size() > 1)) {
      page.figure(
          charts.lifetimes(),
          "The search for a schedule, step by step. Rounds may be split until its last step, which makes them whole. A baseline is a level line.");
    }
    page.paragraph(
            "The longest run of each setting. Its seed repeats it. No schedule under that run's constraints exceeds its upper bound.")
        .table(tables.bestSchedules());
  }

  private static void plots(HtmlPage page, Section section, SectionCharts charts) {
    page.figure(charts.boxes(), "Final F. " + BOXES);
    if (!section.curves().isEmpty()) {
      page.figure(
              charts.convergence(),
              "The best F so far by generation: its mean and its median over the runs. A run that has ended keeps its last value.")
          .figure(
              charts.diversity(),
              "Diversity is the share of the sites at which two individuals differ. Left: its mean by generation. Right: mean F against it, with time running from the top down.");
    }
    if (section.cells().stream().anyMatch(cell -> cell.improvements().total() > 0)) {
      page.figure(
          charts.operators(),
          "Each new best of a run, credited to the first operator after which it beat the old one. A mutated child counts for mutation.");
    }
  }
}
