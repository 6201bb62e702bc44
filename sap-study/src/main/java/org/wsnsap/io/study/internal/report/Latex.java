package org.wsnsap.io.study.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.wsnsap.draw.internal.text.TextTable;

/** Writes the summary as LaTeX tables that need no package: one for each phase and instance. */
final class Latex {
  private Latex() {}

  static void write(List<Section> sections, Writer out) throws IOException {
    for (Section section : sections) {
      TextTable table = new SectionTables(section, Integer.MAX_VALUE).summary();
      out.write("% " + section.heading() + "\n");
      out.write("\\begin{tabular}{" + "r".repeat(table.header().size()) + "}\n\\hline\n");
      out.write(row(table.header()) + "\\hline\n");
      for (List<String> cells : table.rows()) {
        out.write(row(cells));
      }
      out.write("\\hline\n\\end{tabular}\n\n");
    }
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(String text) {
    return text.matches("-[\\d.]++")
        ? "$" + text + "$"
        : text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  private static String escape(int character) {
    return switch (character) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(character);
      case '<', '>', '|' -> "$" + Character.toString(character) + "$";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case 'σ' -> "$\\sigma$";
      case 'Δ' -> "$\\Delta$";
      case '–' -> "--";
      default -> Character.toString(character);
    };
  }
}
