package org.wsnsap.io;

import java.util.List;
import org.wsnsap.model.Allocation;

/**
 * A saved plan, fitted to a field that may have gained or lost sites since.
 *
 * @param allocation a mode for each site of the field; at least one is a head
 * @param differences for the user, how the field differs from the plan's; empty if it does not
 */
public record StartingPlan(Allocation allocation, List<String> differences) {
  /** Copies the list. */
  public StartingPlan {
    differences = List.copyOf(differences);
  }
}
