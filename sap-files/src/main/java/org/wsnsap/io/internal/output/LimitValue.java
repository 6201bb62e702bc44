package org.wsnsap.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

/** A limit, and its objective's value in a plan or in the worst plan of a schedule. */
record LimitValue(ObjectiveLimit limit, OptionalDouble value) {
  static List<LimitValue> of(Evaluation plan) {
    return plan.problem().constraints().limits().stream()
        .map(limit -> new LimitValue(limit, OptionalDouble.of(plan.valueOf(limit.objective()))))
        .toList();
  }

  /** The values are missing if the schedule has no plan. */
  static List<LimitValue> of(Schedule schedule) {
    PlainScorer scorer = new PlainScorer(Problem.paper(schedule.simulator().radio().field()));
    return schedule.constraints().limits().stream()
        .map(
            limit -> {
              DoubleStream values =
                  schedule.periods().stream()
                      .mapToDouble(
                          period ->
                              scorer.evaluate(period.allocation()).valueOf(limit.objective()));
              return new LimitValue(limit, limit.isUpper() ? values.max() : values.min());
            })
        .toList();
  }

  /** Writes the key {@code limits}, if there are any. */
  static void write(List<LimitValue> limits, JsonGenerator json) throws IOException {
    if (limits.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("limits");
    for (LimitValue each : limits) {
      json.writeStartObject();
      json.writeStringField("name", each.limit.name());
      json.writeNumberField(each.limit.isUpper() ? "atMost" : "atLeast", each.limit.value());
      if (each.value.isPresent()) {
        json.writeNumberField("value", each.value.getAsDouble());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Returns, for one, "head-cost must be at most 50". */
  String requirement() {
    return Phrases.excerpt(limit.name())
        + (limit.isUpper() ? " must be at most " : " must be at least ")
        + PlanSummary.number(limit.value());
  }

  /** Returns the requirement as a sentence, with some words before the value. */
  String sentence(String beforeValue) {
    return ("Limit: " + requirement())
        + (value.isPresent() ? beforeValue + PlanSummary.number(value.getAsDouble()) : "")
        + ".";
  }
}
