package org.wsnsap.io.internal.field;

import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Field;

/** Counts what a reader keeps, and refuses the file before it fills the heap. */
public final class MemoryBudget {
  /** What the model reserves for a site. A reader needs less. */
  private static final int BYTES_A_SITE = 500;

  private static final int BYTES_A_LINK = 100;

  private final TextFile file;
  private final long heap = Runtime.getRuntime().maxMemory();
  private long bytes;
  private int sites;

  /** Starts with nothing reserved. */
  public MemoryBudget(TextFile file) {
    this.file = file;
  }

  /** Reserves memory for the site on a line. */
  public void reserveSite(int line) {
    reserveSites(line, 1);
  }

  /** Reserves memory for the sites that a line declares. */
  public void reserveSites(int line, int count) {
    sites += count;
    if (sites > Field.MAX_SITES) {
      throw file.error(line, "the file has more sites than the limit of " + Field.MAX_SITES);
    }
    reserve(line, (long) count * BYTES_A_SITE);
  }

  /** Reserves memory for the link on a line. */
  public void reserveLink(int line) {
    reserve(line, BYTES_A_LINK);
  }

  /** Reserves memory for something else on a line. */
  public void reserve(int line, long size) {
    bytes += size;
    if (bytes > heap) {
      throw file.error(
          line, "the field does not fit in a heap of " + (heap >> 20) + " MB (raise it with -Xmx)");
    }
  }
}
