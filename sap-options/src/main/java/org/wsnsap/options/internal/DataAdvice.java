package org.wsnsap.options.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wsnsap.model.DataColumn;
import org.wsnsap.model.Field;
import org.wsnsap.model.SiteData;

/** Tells the user which data a goal uses, and which it leaves unused. */
public final class DataAdvice {
  private static final String ROUNDS = "radio-rounds";
  private static final String LARGEST_LOAD = "largest-load";

  /** The data that each of the siting costs takes, if the field has it. */
  private static final Map<String, String> SITING_DATA =
      Map.of(
          "head-cost",
          SiteData.COST,
          "missed-demand",
          SiteData.DEMAND,
          "distance",
          SiteData.DEMAND,
          LARGEST_LOAD,
          SiteData.DEMAND);

  private DataAdvice() {}

  /** Returns a line for each use of data. */
  public static List<String> notes(Goal goal) {
    return notes(goal, new HashSet<>());
  }

  /** Returns those lines, but for the data that the user is told of elsewhere. */
  static List<String> notes(Goal goal, Set<SiteData> told) {
    Field field = goal.problem().field();
    List<String> notes = new ArrayList<>();
    for (String objective : goal.shipped()) {
      String name = objective.equals(ROUNDS) ? SiteData.BATTERY : SITING_DATA.get(objective);
      name = objective.equals(LARGEST_LOAD) && field.hasData(SiteData.LOAD) ? SiteData.LOAD : name;
      if (name == null) {
        continue;
      }
      Optional<SiteData> data = used(field, name);
      if (objective.equals(ROUNDS) && assigned(field, name).isEmpty()) {
        unassignedBattery(field).ifPresent(notes::add);
      } else if (data.isPresent()) {
        notes.add(objective + " uses " + data.get());
        told.add(data.get());
      } else if (!objective.equals(ROUNDS)) {
        notes.add(objective + " takes each site's " + name + " as 1, since no column gives it");
      }
    }
    String user = goal.problem().constraints().limits().isEmpty() ? "the objective" : "the goal";
    field.usedData().stream()
        .filter(data -> !told.contains(data))
        .forEach(data -> notes.add(user + " uses " + data));
    return notes;
  }

  /** Returns a warning for each column that {@code --columns} gives in vain. */
  public static List<String> warnings(Field field) {
    return field.dataColumns().stream()
        .filter(column -> column.assigned() && used(field, column.name()).isEmpty())
        .map(
            c ->
                "--columns takes "
                    + c.name()
                    + " from "
                    + c.source()
                    + ", but no objective uses it")
        .toList();
  }

  private static Optional<String> unassignedBattery(Field field) {
    return field.dataColumns().stream()
        .filter(column -> column.name().equals(SiteData.BATTERY))
        .findFirst()
        .map(
            column ->
                (ROUNDS + " gives every site the same battery; to use " + column.source())
                    + ", in joules, name it with --columns battery=...");
  }

  private static Optional<DataColumn> assigned(Field field, String name) {
    return field.dataColumns().stream()
        .filter(c -> c.assigned() && c.name().equals(name))
        .findAny();
  }

  static Optional<SiteData> used(Field field, String name) {
    return field.usedData().stream().filter(data -> data.name().equals(name)).findAny();
  }
}
