package org.wsnsap.options.internal;

import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.catalog.ObjectiveCatalog;

/** One limit on an objective, as it was typed after a flag. */
public record LimitRequest(Option option, String text) {
  private static final List<Option> OPTIONS =
      List.of(Option.BUDGET, Option.AT_MOST, Option.AT_LEAST);

  /** Returns a request's limits, in the order of {@link Constraints#limits()}. */
  public static List<LimitRequest> of(Request request) {
    return OPTIONS.stream()
        .flatMap(
            option -> request.values(option).stream().map(text -> new LimitRequest(option, text)))
        .toList();
  }

  /** Returns a request with other limits in place of its own. */
  public static Request replace(Request request, List<LimitRequest> limits) {
    Request changed = request;
    for (Option option : OPTIONS) {
      changed = changed.without(option);
    }
    for (LimitRequest limit : limits) {
      changed = changed.with(limit.option, limit.text);
    }
    return changed;
  }

  /** Returns the same limit at another value. */
  public LimitRequest at(double value) {
    String number = Decimals.exact(value);
    return new LimitRequest(
        option, option == Option.BUDGET ? number : name() + "=" + number + settings());
  }

  /** Returns the value of {@link Option#MINIMISE} that pushes the objective towards this limit. */
  public String asGoal() {
    return name() + settings() + (option == Option.AT_LEAST ? ",weight=-1" : "");
  }

  /** Returns the objective's name. */
  String name() {
    if (option == Option.BUDGET) {
      return "head-cost";
    }
    String first = Values.list(text).get(0);
    if (first.indexOf('=') < 1) {
      throw Values.refusal(first, "of the form NAME=VALUE, as in head-cost=50");
    }
    return first.substring(0, first.indexOf('=')).strip();
  }

  /** Returns the objective's options, each after a comma. */
  private String settings() {
    return text.contains(",") ? text.substring(text.indexOf(',')) : "";
  }

  Constraints addTo(Constraints constraints, ObjectiveCatalog catalog, Field field) {
    return Request.withFlagInErrors(
        option,
        () -> {
          String name = name();
          double value = value();
          Map<String, String> options = Values.options(text, "as in x=0; for a second limit");
          if (options.containsKey("weight")) {
            throw new IllegalArgumentException("a limit has no weight");
          }
          Objective objective = catalog.create(name, field, options);
          return option == Option.AT_LEAST
              ? constraints.withAtLeast(objective, value)
              : constraints.withAtMost(objective, value);
        });
  }

  private double value() {
    if (option != Option.BUDGET) {
      // Digits after a comma belong to the number, so that 2,500 is refused as a number.
      return Values.number(text.substring(text.indexOf('=') + 1).split(",(?!\\d++(?:,|$))", -1)[0]);
    }
    double budget = Values.number(text);
    if (budget < 0) {
      throw Values.refusal(text, "a cost of 0 or more");
    }
    return budget;
  }
}
