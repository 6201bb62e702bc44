package org.wsnsap.io;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.sites.SiteFile;
import org.wsnsap.io.internal.text.Archive;

/** How to read one file of sites. Immutable; {@link FieldReader#sites} makes one. */
public final class SiteReader {
  private final Path file;
  private final double longRange;
  private final double shortRange;
  private final ColumnSpec columns;
  private final boolean skipsBadRows;

  SiteReader(
      Path file, double longRange, double shortRange, ColumnSpec columns, boolean skipsBadRows) {
    if (!(longRange > 0)) {
      throw new InputException("the range (--range) must be a positive number, not " + longRange);
    }
    if (!(shortRange > 0 && shortRange <= longRange)) {
      throw new InputException(
          "the short range (--short-range) must be positive and at most the range, "
              + longRange
              + ", not "
              + shortRange);
    }
    this.file = requireNonNull(file);
    this.longRange = longRange;
    this.shortRange = shortRange;
    this.columns = columns;
    this.skipsBadRows = skipsBadRows;
  }

  /** Sets the short range, which is otherwise half the long one. */
  public SiteReader shortRange(double range) {
    return new SiteReader(file, longRange, range, columns, skipsBadRows);
  }

  /**
   * Says which column holds what, as in {@code id=1,lat=2,lon=3} or {@code x=East,y=North}.
   *
   * <p>The keys are {@code id}, {@code x}, {@code y}, {@code z}, {@code lat}, {@code lon}, {@code
   * rule}, {@code must_be_head}, {@code never_head} and {@code must_be_awake}, and for {@linkplain
   * org.wsnsap.model.Field#data data} {@code demand}, {@code cost} and {@code battery}. A value is
   * a number from 1, a name in the header, or {@code none}. Columns left out are found by their
   * names, except that {@code x} and {@code y} given without {@code z} make a flat field.
   * Coordinates that share a column are named in the order in which its cells hold them.
   *
   * <p>The key {@code gateway} names a column of yes and no that marks the gateways. It is never
   * found by its name.
   */
  public SiteReader columns(String spec) {
    return new SiteReader(file, longRange, shortRange, ColumnSpec.parse(spec), skipsBadRows);
  }

  /**
   * Leaves out the rows with no usable position, which are otherwise refused, and those at exactly
   * 0, 0 far from all others. A warning counts them and names the first few.
   */
  public SiteReader skipBadRows() {
    return new SiteReader(file, longRange, shortRange, columns, true);
  }

  /**
   * Reads the file.
   *
   * @throws InputException if it is missing, wrong, ambiguous or past a limit
   */
  public LoadedField read() {
    return new SiteFile(Archive.open(file), columns, skipsBadRows)
        .read()
        .toField(longRange, shortRange);
  }
}
