package org.wsnsap.io.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.lifetime.Period;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

/**
 * A schedule as a table with a row for each site and a column for each period. A row is all that
 * its site must be told. A row for each site in each period would soon outgrow a spreadsheet.
 */
public final class ScheduleCsv {
  private ScheduleCsv() {}

  /** Writes the table. A member's cell is its range and its head, such as {@code short:gate}. */
  public static void write(Schedule schedule, Writer out) throws IOException {
    Field field = schedule.simulator().radio().field();
    List<Period> periods = schedule.periods();
    out.write(header(periods));
    PlainScorer scorer = new PlainScorer(Problem.paper(field));
    int[][] heads =
        periods.stream().map(period -> heads(scorer, period.allocation())).toArray(int[][]::new);
    String[] nearCells = memberCells("short:", field);
    String[] farCells = memberCells("long:", field);
    StringBuilder row = new StringBuilder();
    for (int site = 0; site < field.size(); site++) {
      row.setLength(0);
      row.append(CsvRow.cell(field.id(site)));
      for (int period = 0; period < heads.length; period++) {
        Mode mode = periods.get(period).allocation().mode(site);
        row.append(',')
            .append(
                switch (mode) {
                  case HEAD -> "head";
                  case ASLEEP -> "asleep";
                  case SHORT_RANGE -> nearCells[heads[period][site]];
                  case LONG_RANGE -> farCells[heads[period][site]];
                });
      }
      out.append(row).append('\n');
    }
  }

  private static String header(List<Period> periods) {
    CsvRow header = new CsvRow().text("id");
    long done = 0;
    for (Period period : periods) {
      boolean endless = period.rounds() == Period.ENDLESS;
      String last = endless ? PlanSchema.INFINITE : Long.toString(done + period.rounds());
      header.text("rounds_" + (done + 1) + "_to_" + last);
      done += period.rounds();
    }
    return header.line();
  }

  /** Returns each site's head, or the number of sites where it has none. */
  private static int[] heads(PlainScorer scorer, Allocation plan) {
    NetworkView network = scorer.evaluate(plan).network();
    return IntStream.range(0, plan.size())
        .map(network::headOf)
        .map(head -> head == NetworkView.NO_HEAD ? plan.size() : head)
        .toArray();
  }

  /** Returns the cell of a member of each head, and last that of one that reaches none. */
  private static String[] memberCells(String range, Field field) {
    return IntStream.rangeClosed(0, field.size())
        .mapToObj(head -> CsvRow.cell(range + (head < field.size() ? field.id(head) : "")))
        .toArray(String[]::new);
  }
}
