package org.wsnsap.io.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Evaluation;

/** A plan as a table with a row for each site. */
public final class PlanCsv {
  private PlanCsv() {}

  /** Writes the table. A head is its own head, and a site that is not served has none. */
  public static void write(Evaluation evaluation, Writer out) throws IOException {
    table(evaluation, false, out);
  }

  /** Writes the best plan so far of a search that still runs. A last column says so. */
  public static void writeUnfinished(Evaluation evaluation, Writer out) throws IOException {
    table(evaluation, true, out);
  }

  private static void table(Evaluation evaluation, boolean unfinished, Writer out)
      throws IOException {
    NetworkView network = evaluation.network();
    boolean hasBackbone = evaluation.problem().constraints().hasBackbone();
    Field field = network.field();
    CsvRow header = new CsvRow().text("id");
    FieldValues.axes(field).forEach(header::text);
    header.text("mode").text("head").text("distance");
    if (hasBackbone) {
      BackboneKeys.OF_HEAD.forEach(header::text);
    }
    List<SiteData> used = field.usedData();
    used.forEach(data -> header.text(PlanSchema.heading(data, hasBackbone)));
    out.write((unfinished ? header.text(PlanSchema.UNFINISHED) : header).line());
    for (int site = 0; site < field.size(); site++) {
      CsvRow row = new CsvRow().text(field.id(site));
      DoubleStream.of(FieldValues.coordinates(field, site)).forEach(row::number);
      int head = network.headOf(site);
      row.text(PlanSchema.word(network.mode(site)))
          .text(head == NetworkView.NO_HEAD ? "" : field.id(head))
          .number(network.distanceToHead(site));
      if (hasBackbone) {
        BackboneKeys.ofSite(evaluation, site, row);
      }
      for (SiteData data : used) {
        if (Double.isFinite(data.at(site))) {
          row.number(data.at(site));
        } else {
          row.text(PlanSchema.INFINITE);
        }
      }
      out.write((unfinished ? row.text("true") : row).line());
    }
  }
}
