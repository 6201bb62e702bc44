package org.wsnsap.io.study.internal.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.study.internal.folder.RunKey;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.folder.Trace;
import org.wsnsap.io.study.internal.spec.Entry;

/**
 * One run, in a form that can be sent to another machine.
 *
 * @param key whose it is
 * @param options its instance's and its setting's together
 */
public record Job(RunKey key, Entry options) implements Serializable {
  /**
   * What a job gives back.
   *
   * @param row its results
   * @param trace its course; null if it failed, or found no plan to schedule
   */
  public record Done(RunRow row, @Nullable Trace trace) implements Serializable {
    /** Returns the result of a job that threw. */
    public static Done failed(RunKey key, Throwable cause) {
      return new Done(RunRow.failed(key, cause), null);
    }
  }
}
