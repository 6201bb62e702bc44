package org.wsnsap.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.CaseFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.lifetime.Period;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.catalog.RadioConstants;
import org.wsnsap.objectives.catalog.RadioModel;

/** A schedule as JSON. */
public final class ScheduleJson {
  private ScheduleJson() {}

  /** Writes what {@code --json} prints. */
  public static void print(ComparedSchedule result, Writer out) throws IOException {
    JsonStream.object(out, json -> keys(result, json));
  }

  /** Writes what {@code --json} prints, and the batteries and the field that it is for. */
  public static void save(ComparedSchedule result, Writer out) throws IOException {
    JsonStream.object(
        out,
        json -> {
          keys(result, json);
          json.writeArrayFieldStart("batteries");
          for (int site = 0; site < result.field().size(); site++) {
            JsonStream.datum(json, result.schedule().simulator().battery(site));
          }
          json.writeEndArray();
          PlanJson.field(result.field(), json);
        });
  }

  private static void keys(ComparedSchedule result, JsonGenerator json) throws IOException {
    Schedule schedule = result.schedule();
    json.writeNumberField("format", PlanSchema.FORMAT);
    json.writeNumberField("sites", result.field().size());
    json.writeStringField("algorithm", schedule.algorithm());
    json.writeNumberField("seed", schedule.seed());
    json.writeFieldName("seconds");
    json.writeNumber(Decimals.fixed(result.seconds(), 6));
    outcome(schedule, json);
    if (schedule.endless() || schedule.upperBound().isEmpty()) {
      json.writeNullField("upperBound");
    } else {
      json.writeNumberField("upperBound", schedule.upperBound().getAsDouble());
    }
    json.writeBooleanField("proven", schedule.proven());
    json.writeNumberField("plans", schedule.periods().size());
    JsonStream.ids("limitingSites", schedule.limitingSites(), result.field(), json);
    if (!result.baselines().isEmpty()) {
      json.writeObjectFieldStart("baselines");
      for (Schedule baseline : result.baselines()) {
        json.writeObjectFieldStart(baseline.algorithm());
        outcome(baseline, json);
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    radio(schedule.simulator().radio(), json);
    constraints(schedule, result.field(), json);
    json.writeArrayFieldStart("schedule");
    for (Period period : schedule.periods()) {
      json.writeStartObject();
      rounds(period.rounds(), json);
      json.writeStringField("chromosome", period.allocation().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void outcome(Schedule run, JsonGenerator json) throws IOException {
    rounds(run.rounds(), json);
    json.writeStringField("stopReason", run.stopReason().name().toLowerCase(Locale.ROOT));
    if (run.headShare().isPresent()) {
      json.writeNumberField("headShare", run.headShare().getAsDouble());
      json.writeBooleanField("cutShort", ComparedSchedule.isCutShort(run));
    }
  }

  private static void rounds(long rounds, JsonGenerator json) throws IOException {
    if (rounds == Period.ENDLESS) {
      json.writeNullField("rounds");
    } else {
      json.writeNumberField("rounds", rounds);
    }
  }

  private static void radio(RadioModel radio, JsonGenerator json) throws IOException {
    json.writeFieldName("baseStation");
    JsonStream.coordinates(json, FieldValues.coordinates(radio.baseStation()));
    RadioConstants constants = radio.constants();
    json.writeObjectFieldStart("radio");
    json.writeFieldName("bits");
    JsonStream.datum(json, radio.packetBits());
    json.writeNumberField("electronics", constants.electronics());
    json.writeNumberField("aggregation", constants.aggregation());
    json.writeNumberField("freeSpace", constants.freeSpace());
    json.writeNumberField("multipath", constants.multipath());
    json.writeNumberField("crossoverMetres", constants.crossoverMetres());
    json.writeEndObject();
  }

  private static void constraints(Schedule schedule, Field field, JsonGenerator json)
      throws IOException {
    Constraints given = schedule.constraints();
    Constraints none = Constraints.none();
    json.writeObjectFieldStart("constraints");
    json.writeNumberField("minCoverage", given.minCoverage());
    if (given.maxHeads() != none.maxHeads()) {
      json.writeNumberField(given.heads().isPresent() ? "heads" : "maxHeads", given.maxHeads());
    }
    if (given.maxClusterSize() != none.maxClusterSize()) {
      json.writeNumberField("maxClusterSize", given.maxClusterSize());
    }
    if (given.redundancy() != none.redundancy()) {
      json.writeNumberField("redundancy", given.redundancy());
    }
    for (SiteRule rule : SiteRule.values()) {
      List<Integer> sites = given.sites(rule).boxed().toList();
      if (!sites.isEmpty()) {
        JsonStream.ids(
            CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, rule.name()),
            sites,
            field,
            json);
      }
    }
    LimitValue.write(LimitValue.of(schedule), json);
    json.writeEndObject();
  }
}
