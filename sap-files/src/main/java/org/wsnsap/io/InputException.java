package org.wsnsap.io;

/**
 * Input that cannot be read, or could be read in more than one way. The message is one line for the
 * user: the file, the line, the cause, and the flag that settles it if there is one.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Makes an exception that explains a failure of a lower layer. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
