package org.wsnsap.io.internal.text;

/**
 * One line of a file.
 *
 * @param number counted from 1
 * @param text the line without its end
 * @param end LF, CR or CRLF as in the file; empty on a last line that has none
 */
public record Line(int number, String text, String end) {
  /** The most characters that a line may have. */
  public static final int MAX_LENGTH = 1_000_000;
}
