package org.wsnsap.io.study.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.TextTable;

/**
 * Writes the summary as LaTeX tables that need no package. A {@code tabular} neither shrinks nor
 * breaks, so each phase and instance is cut into as many as fit a page of the class {@code
 * article}, at 10 to 12 pt. Each repeats the header and the first column. Lengths are in em.
 */
final class Latex {
  private static final double PAGE_WIDTH = 38;
  private static final int PAGE_LINES = 36;
  private static final double PADDING = 0.4;

  /** A wider column is set as paragraphs. */
  private static final double WIDEST_COLUMN = 24;

  /** What a line of such a paragraph holds at least: it may end a character's code early. */
  private static final double FULL_LINE = WIDEST_COLUMN - 6;

  /** The header first. */
  private final List<List<LatexText>> rows;

  private final double[] widths;

  private Latex(TextTable table) {
    rows =
        Stream.concat(Stream.of(table.header()), table.rows().stream())
            .map(row -> row.stream().map(LatexText::new).toList())
            .toList();
    widths =
        IntStream.range(0, table.header().size())
            .mapToDouble(
                column ->
                    rows.stream().mapToDouble(row -> row.get(column).width()).max().orElseThrow())
            .toArray();
  }

  static void write(List<Section> sections, Writer out) throws IOException {
    for (Section section : sections) {
      String unit = section.isLifetime() ? "\\par The figures are minus the rounds." : "";
      write(section.heading(), unit, new SectionTables(section, Integer.MAX_VALUE).summary(), out);
    }
  }

  /** Writes a table under a heading, which is text, and a note, which is LaTeX. */
  static void write(String heading, String note, TextTable table, Writer out) throws IOException {
    Latex latex = new Latex(table);
    String title = new LatexText(heading).code(PAGE_WIDTH) + note;
    out.write("\\begingroup\\footnotesize\\setlength{\\tabcolsep}{" + PADDING + "em}\n");
    out.write(LatexText.DEFINITIONS + "\n");
    for (List<Integer> columns : latex.columnGroups()) {
      for (List<List<LatexText>> page : latex.pages(columns)) {
        out.write("\\noindent\\parbox{\\linewidth}{\\raggedright " + title + "\\par\\smallskip\n");
        out.write(latex.tabular(columns, page) + "}\\par\\bigskip\n\n");
      }
    }
    out.write("\\endgroup\n\n");
  }

  private List<List<Integer>> columnGroups() {
    List<List<Integer>> groups = new ArrayList<>();
    double room = 0;
    for (int column = 1; column < widths.length; column++) {
      if (paddedWidth(column) > room) {
        groups.add(new ArrayList<>(List.of(0)));
        room = PAGE_WIDTH - paddedWidth(0);
      }
      groups.get(groups.size() - 1).add(column);
      room -= paddedWidth(column);
    }
    return groups;
  }

  private double paddedWidth(int column) {
    return Math.min(widths[column], WIDEST_COLUMN) + 2 * PADDING;
  }

  private List<List<List<LatexText>>> pages(List<Integer> columns) {
    List<List<List<LatexText>>> pages = new ArrayList<>();
    int room = 0;
    for (List<LatexText> row : rows.subList(1, rows.size())) {
      int lines = columns.stream().mapToInt(column -> lines(row.get(column))).max().orElseThrow();
      if (lines > room) {
        pages.add(new ArrayList<>());
        room = PAGE_LINES;
      }
      pages.get(pages.size() - 1).add(row);
      room -= lines;
    }
    return pages;
  }

  private static int lines(LatexText cell) {
    return cell.width() <= WIDEST_COLUMN ? 1 : (int) Math.ceil(cell.width() / FULL_LINE);
  }

  private String tabular(List<Integer> columns, List<List<LatexText>> page) {
    String alignments =
        columns.stream()
            .map(column -> widths[column] > WIDEST_COLUMN ? "p{" + WIDEST_COLUMN + "em}" : "r")
            .collect(Collectors.joining());
    return ("\\begin{tabular}{" + alignments + "}\n\\hline\n")
        + (row(rows.get(0), columns) + "\\hline\n")
        + page.stream().map(row -> row(row, columns)).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}";
  }

  private static String row(List<LatexText> cells, List<Integer> columns) {
    return columns.stream()
        .map(cells::get)
        .map(Latex::cell)
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(LatexText text) {
    return lines(text) == 1
        ? text.code()
        : "\\rightskip=0pt plus 1fil\\relax " + text.code(WIDEST_COLUMN);
  }
}
