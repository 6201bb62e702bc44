package org.wsnsap.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.TermValue;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.catalog.RadioModel;

/** A plan as JSON. */
public final class PlanJson {
  private PlanJson() {}

  /** Writes what {@code --json} prints. */
  public static void print(ScoredPlan scored, Writer out) throws IOException {
    JsonStream.object(out, json -> keys(scored, json));
  }

  /** Writes the plans of a curve. */
  public static void print(List<Plan> plans, Writer out) throws IOException {
    JsonStream.object(
        out,
        json -> {
          json.writeNumberField("format", PlanSchema.FORMAT);
          json.writeArrayFieldStart("plans");
          for (Plan plan : plans) {
            json.writeStartObject();
            keys(ScoredPlan.of(plan), json);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /** Writes what {@code --json} prints, and the field that the plan is for. */
  public static void save(ScoredPlan scored, Writer out) throws IOException {
    JsonStream.object(
        out,
        json -> {
          keys(scored, json);
          field(scored.field(), json);
        });
  }

  /** Saves the best plan so far of a search that still runs. */
  public static void saveUnfinished(ScoredPlan scored, Writer out) throws IOException {
    JsonStream.object(
        out,
        json -> {
          keys(scored, json);
          json.writeBooleanField(PlanSchema.UNFINISHED, true);
          field(scored.field(), json);
        });
  }

  private static void keys(ScoredPlan scored, JsonGenerator json) throws IOException {
    Evaluation evaluation = scored.evaluation();
    json.writeNumberField("format", PlanSchema.FORMAT);
    json.writeNumberField("sites", scored.field().size());
    json.writeNumberField("objective", evaluation.objective());
    json.writeBooleanField("feasible", evaluation.feasible());
    json.writeStringField("chromosome", evaluation.allocation().toString());
    counts(evaluation.counts(), json);
    List<TermValue> terms = scored.terms();
    byTerm("terms", terms, TermValue::value, json);
    byTerm("weights", terms, TermValue::weight, json);
    byTerm("shares", terms, TermValue::share, json);
    json.writeNumberField("coverage", evaluation.coverage());
    json.writeNumberField("largestCluster", evaluation.largestCluster());
    OptionalInt firstEmpty = RadioModel.firstEmpty(evaluation);
    if (firstEmpty.isPresent()) {
      json.writeStringField("firstEmpty", scored.field().id(firstEmpty.getAsInt()));
    }
    dataSources(scored.field().usedData(), json);
    OptionalInt exactHeads = evaluation.problem().constraints().heads();
    if (exactHeads.isPresent()) {
      json.writeNumberField("exactHeads", exactHeads.getAsInt());
    }
    LimitValue.write(LimitValue.of(evaluation), json);
    BackboneKeys.topology(evaluation, json);
    BackboneKeys.routes(evaluation, json);
    if (!evaluation.feasible()) {
      violations(scored, json);
    }
    if (scored.plan().isPresent()) {
      search(scored.plan().get(), json);
    }
  }

  private static void dataSources(List<SiteData> used, JsonGenerator json) throws IOException {
    if (used.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("dataSources");
    for (SiteData data : used) {
      json.writeStringField(data.name(), data.source());
    }
    json.writeEndObject();
  }

  private static void counts(Counts counts, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("counts");
    json.writeNumberField("x", counts.heads());
    json.writeNumberField("y", counts.longRange());
    json.writeNumberField("z", counts.shortRange());
    json.writeNumberField("w", counts.asleep());
    json.writeNumberField("outOfRange", counts.outOfRange());
    json.writeNumberField("overlaps", counts.overlaps());
    json.writeEndObject();
  }

  private static void byTerm(
      String key, List<TermValue> terms, ToDoubleFunction<TermValue> number, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (TermValue term : terms) {
      json.writeNumberField(term.name(), number.applyAsDouble(term));
    }
    json.writeEndObject();
  }

  private static void violations(ScoredPlan scored, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("violations");
    for (Violation violation : scored.evaluation().violations()) {
      json.writeStartObject();
      json.writeStringField("constraint", violation.constraint());
      json.writeStringField("message", violation.message());
      JsonStream.ids("sites", violation.sites(), scored.field(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void search(Plan plan, JsonGenerator json) throws IOException {
    json.writeStringField("algorithm", plan.algorithm());
    json.writeNumberField("seed", plan.seed());
    json.writeNumberField("generations", plan.generations());
    json.writeNumberField("evaluations", plan.evaluations());
    json.writeFieldName("seconds");
    json.writeNumber(Decimals.fixed(plan.elapsed().toNanos() / 1e9, 6));
    json.writeStringField("stopReason", plan.stopReason().name().toLowerCase(Locale.ROOT));
    if (plan.lowerBound().isPresent()) {
      double bound = plan.lowerBound().getAsDouble();
      json.writeFieldName("lowerBound");
      if (Double.isFinite(bound)) {
        json.writeNumber(bound);
      } else {
        json.writeNull();
      }
      json.writeBooleanField("proven", plan.proven());
    }
    if (plan.headsNeeded().isPresent()) {
      json.writeNumberField("headsNeeded", plan.headsNeeded().getAsInt());
    }
  }

  static void field(Field field, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("field");
    json.writeStringField("kind", field.kind().name().toLowerCase(Locale.ROOT));
    if (field.kind() == Field.Kind.GRAPH && !field.countsHops()) {
      json.writeBooleanField("countsHops", false);
    }
    JsonStream.range("range", field.longRange(), json);
    JsonStream.range("shortRange", field.shortRange(), json);
    json.writeArrayFieldStart("ids");
    for (int site = 0; site < field.size(); site++) {
      json.writeString(field.id(site));
    }
    json.writeEndArray();
    if (field.kind() != Field.Kind.GRAPH) {
      json.writeArrayFieldStart("positions");
      for (int site = 0; site < field.size(); site++) {
        JsonStream.coordinates(json, FieldValues.coordinates(field, site));
      }
      json.writeEndArray();
    }
    dataValues(field, json);
    json.writeEndObject();
  }

  private static void dataValues(Field field, JsonGenerator json) throws IOException {
    List<SiteData> used = field.usedData();
    if (used.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("data");
    for (SiteData data : used) {
      json.writeArrayFieldStart(data.name());
      for (int site = 0; site < field.size(); site++) {
        JsonStream.datum(json, data.at(site));
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
