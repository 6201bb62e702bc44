package org.wsnsap.io;

import java.nio.file.Path;
import org.wsnsap.io.internal.links.LinkColumns;
import org.wsnsap.io.internal.links.LinkFile;
import org.wsnsap.io.internal.links.LinkOptions;
import org.wsnsap.io.internal.text.TextFile;

/** How to read one file of links. Immutable; {@link FieldReader#graph} makes one. */
public final class LinkReader {
  private final Path file;
  private final LinkOptions options;

  LinkReader(Path file, LinkOptions options) {
    this.file = file;
    this.options = options;
  }

  /**
   * Sets the long range. With a column of distances it is in their unit, and must be set. Otherwise
   * it is in hops: 2 unless set, or 1 with a column of qualities. It may be infinite.
   */
  public LinkReader range(double range) {
    return new LinkReader(file, options.withRange(range));
  }

  /** Sets the short range, which is otherwise half the long one, and at least one hop. */
  public LinkReader shortRange(double range) {
    return new LinkReader(file, options.withShortRange(range));
  }

  /**
   * Says which column or attribute holds what, as in {@code from=1,to=2,distance=km}. The keys are
   * {@code from}, {@code to}, and one of {@code distance} and {@code quality}. A value is a number
   * from 1 or a name. For the cells of a matrix, give {@code distance=matrix}.
   */
  public LinkReader columns(String spec) {
    return new LinkReader(file, options.withColumns(LinkColumns.parse(spec)));
  }

  /** Sets the mean quality that a link must have in each direction. It needs a column of them. */
  public LinkReader minQuality(double quality) {
    return new LinkReader(file, options.withMinQuality(quality));
  }

  /**
   * Reads the file, whose format is told by its content.
   *
   * @throws InputException if it is missing, wrong, ambiguous or past a limit, or if the settings
   *     do not go together
   */
  public LoadedField read() {
    options.check();
    return LinkFile.read(TextFile.open(file), options);
  }
}
