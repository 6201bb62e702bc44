package org.wsnsap.io.internal.text;

import java.io.IOException;

/** Why some bytes cannot be taken as text. {@link TextFile} adds the name of the file. */
final class NotTextException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  NotTextException(String reason) {
    this(0, reason);
  }

  NotTextException(int line, String reason) {
    super(reason);
    this.line = line;
    this.reason = reason;
  }

  /** Returns the line at fault, or 0 if it is the whole file. */
  int line() {
    return line;
  }

  String reason() {
    return reason;
  }
}
