package org.wsnsap.objectives;

/**
 * An objective gave a value that no plan can be ranked by, or two values for one plan. The message
 * names the objective.
 */
public final class ObjectiveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes the exception. The message should name the objective. */
  public ObjectiveException(String message) {
    super(message);
  }
}
