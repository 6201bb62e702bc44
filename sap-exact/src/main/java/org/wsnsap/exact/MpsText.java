package org.wsnsap.exact;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.util.List;

/** Writes a program in the free MPS format. */
final class MpsText {
  private final Program program;
  private final Appendable out;

  MpsText(Program program, Appendable out) {
    this.program = program;
    this.out = out;
  }

  void write() throws IOException {
    out.append("NAME sap FREE\nROWS\n N F\n");
    for (Program.Row row : program.rows()) {
      line(row.sense() == Program.Sense.EQUAL ? "E" : "L", row.name());
    }
    out.append("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
    columns();
    out.append(" MARKER 'MARKER' 'INTEND'\nRHS\n");
    for (Program.Row row : program.rows()) {
      if (row.side() != 0) {
        line("SIDE", row.name(), Program.text(row.side()));
      }
    }
    out.append("BOUNDS\n");
    for (Program.Variable variable : program.variables()) {
      String kind = variable.isFixed() ? "FX" : "UP";
      line(kind, "BOUND", variable.name(), Integer.toString(variable.upper()));
    }
    out.append("ENDATA\n");
  }

  private void columns() throws IOException {
    // Each variable's rows and its places in them, in turn.
    List<ImmutableIntArray.Builder> columns =
        program.variables().stream().map(variable -> ImmutableIntArray.builder()).toList();
    for (int index = 0; index < program.rows().size(); index++) {
      Program.Row row = program.rows().get(index);
      for (int term = 0; term < row.size(); term++) {
        columns.get(row.variables().get(term)).add(index).add(term);
      }
    }
    for (int index = 0; index < columns.size(); index++) {
      String name = program.variables().get(index).name();
      line(name, "F", Double.toString(program.cost(index)));
      ImmutableIntArray column = columns.get(index).build();
      for (int at = 0; at < column.length(); at += 2) {
        Program.Row row = program.rows().get(column.get(at));
        line(name, row.name(), Program.text(row.factors().get(column.get(at + 1))));
      }
    }
  }

  private void line(String... fields) throws IOException {
    out.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
