package org.wsnsap.io.internal.field;

import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Field;

/** Counts what a reader keeps, and refuses the file before it fills the heap. */
public final class Room {
  /** What the model reserves for a site. A reader needs less. */
  private static final int BYTES_A_SITE = 500;

  private static final int BYTES_A_LINK = 100;

  private final TextFile file;
  private final long heap = Runtime.getRuntime().maxMemory();
  private long bytes;
  private int sites;

  /** Starts with nothing taken. */
  public Room(TextFile file) {
    this.file = file;
  }

  /** Takes room for the site on a line. */
  public void takeSite(int line) {
    takeSites(line, 1);
  }

  /** Takes room for the sites that a line declares. */
  public void takeSites(int line, int count) {
    sites += count;
    if (sites > Field.MAX_SITES) {
      throw file.error(line, "the file has more sites than the limit of " + Field.MAX_SITES);
    }
    take(line, (long) count * BYTES_A_SITE);
  }

  /** Takes room for the link on a line. */
  public void takeLink(int line) {
    take(line, BYTES_A_LINK);
  }

  /** Takes room for something else on a line. */
  public void take(int line, long size) {
    bytes += size;
    if (bytes > heap) {
      throw file.error(
          line, "the field does not fit in a heap of " + (heap >> 20) + " MB (raise it with -Xmx)");
    }
  }
}
