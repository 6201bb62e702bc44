package org.wsnsap.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.wsnsap.draw.internal.text.Decimals;

/** A line on a terminal that shows the time and a status while work goes on. A pipe gets none. */
final class ProgressLine {
  private static final long REDRAW_NANOS = 200_000_000;
  private static final int WIDEST = 79;

  private final Console console;
  private final Supplier<String> status;
  private final long began = System.nanoTime();
  private volatile boolean ended;
  private int drawn;

  private ProgressLine(Console console, Supplier<String> status) {
    this.console = console;
    this.status = status;
  }

  /** Returns the result of some work. The status is asked for on another thread. */
  static <T> T during(Console console, Supplier<String> status, Supplier<T> work) {
    if (!console.terminal()) {
      return work.get();
    }
    ProgressLine line = new ProgressLine(console, status);
    Thread painter = new Thread(line::paint, "sap-progress");
    painter.start();
    try {
      return work.get();
    } finally {
      line.ended = true;
      LockSupport.unpark(painter);
      Uninterruptibles.joinUninterruptibly(painter);
    }
  }

  private void paint() {
    do {
      String text = Decimals.fixed((System.nanoTime() - began) / 1e9, 1) + " s  " + status.get();
      draw(text.substring(0, Math.min(WIDEST, text.length())));
      LockSupport.parkNanos(REDRAW_NANOS);
    } while (!ended);
    // Two more, for the ^C that a terminal echoes.
    console.err().print("\r" + " ".repeat(Math.min(WIDEST, drawn + 2)) + "\r");
    console.err().flush();
  }

  private void draw(String text) {
    drawn = Math.max(drawn, text.length());
    console.err().print("\r" + text + " ".repeat(drawn - text.length()));
    console.err().flush();
  }
}
