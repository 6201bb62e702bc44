package org.wsnsap.io.internal.table;

import com.google.common.base.CharMatcher;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a control character or a lone surrogate as JSON does: a backslash, a {@code u} and four
 * hexadecimal digits. UTF-8 has no bytes for the one, and the other marks a file as binary. Any
 * other backslash stands for itself, unless it would be read as such an escape.
 */
final class UnicodeEscapes {
  private static final String CODE = "u(00(?:0[0-8EF]|1[0-9A-F]|5C)|D[89A-F][0-9A-F]{2})";
  private static final Pattern ESCAPE = Pattern.compile("\\\\" + CODE);
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x00-\\x08\\x0E-\\x1F\\p{Cs}]|\\\\(?=" + CODE + ")");
  private static final CharMatcher SUSPECT =
      CharMatcher.forPredicate(c -> c < ' ' || c == '\\' || Character.isSurrogate(c)).precomputed();

  private UnicodeEscapes() {}

  static String add(String text) {
    return SUSPECT.matchesAnyOf(text)
        ? UNWRITABLE.matcher(text).replaceAll(UnicodeEscapes::escape)
        : text;
  }

  static String remove(String cell) {
    return cell.indexOf('\\') < 0
        ? cell
        : ESCAPE.matcher(cell).replaceAll(UnicodeEscapes::character);
  }

  private static String escape(MatchResult character) {
    return Matcher.quoteReplacement(
        "\\u" + HexFormat.of().withUpperCase().toHexDigits(character.group().charAt(0)));
  }

  private static String character(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1))));
  }
}
