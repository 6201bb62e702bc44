package org.wsnsap.exact;

import java.io.IOException;

/** Writes a program in the CPLEX LP format. */
final class LpText {
  /** Some readers take no line longer than 255 characters. */
  private static final int TERMS_PER_LINE = 4;

  private final Program program;
  private final Appendable out;

  LpText(Program program, Appendable out) {
    this.program = program;
    this.out = out;
  }

  void write() throws IOException {
    out.append("Minimize\n F:");
    for (int index = 0; index < program.variables().size(); index++) {
      double cost = program.cost(index);
      term(index, cost < 0, Double.toString(Math.abs(cost)), index);
    }
    out.append("\nSubject To\n");
    for (Program.Row row : program.rows()) {
      out.append(" " + row.name() + ":");
      for (int term = 0; term < row.size(); term++) {
        double factor = row.factors().get(term);
        term(term, factor < 0, Program.text(Math.abs(factor)), row.variables().get(term));
      }
      out.append(row.sense() == Program.Sense.EQUAL ? " = " : " <= ");
      out.append(Program.text(row.side()) + "\n");
    }
    out.append("Bounds\n");
    for (Program.Variable variable : program.variables()) {
      out.append(
          " " + variable.lower() + " <= " + variable.name() + " <= " + variable.upper() + "\n");
    }
    out.append("Generals\n");
    for (Program.Variable variable : program.variables()) {
      out.append(" " + variable.name() + "\n");
    }
    out.append("End\n");
  }

  private void term(int place, boolean negative, String size, int variable) throws IOException {
    if (place > 0 && place % TERMS_PER_LINE == 0) {
      out.append("\n ");
    }
    out.append(negative ? " - " : " + ").append(size).append(' ');
    out.append(program.variables().get(variable).name());
  }
}
