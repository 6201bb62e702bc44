package org.wsnsap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wsnsap.draw.internal.text.Phrases;

/**
 * A command's link to its user.
 *
 * @param out for results
 * @param err for progress, notes and errors
 * @param terminal whether someone is watching {@code err}
 * @param interruption tells of Ctrl-C
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal, Interruption interruption) {
  /** Java cannot ask this of one stream, so {@code bin/sap} says. Failing that, Linux does. */
  static boolean errorIsTerminal() {
    String told = System.getProperty("sap.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Says one line on standard error. */
  void say(String message) {
    err.print("sap: " + Phrases.oneLine(message) + "\n");
    err.flush();
  }

  void warn(String message) {
    say("warning: " + message);
  }
}
