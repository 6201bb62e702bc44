package org.wsnsap.io.study.internal.report;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wsnsap.draw.internal.text.Phrases;

/** A text in ASCII that any LaTeX sets without a package, and a bound on its width. */
final class LatexText {
  /**
   * Shows a character that LaTeX's own fonts lack by its code, unless the document knows better.
   */
  static final String DEFINITIONS = "\\providecommand{\\sapchar}[1]{[U+#1]}\n";

  /** A longer text, such as a chromosome, is cut. The CSV files have all of it. */
  private static final int MOST_CHARACTERS = 120;

  /** The widths of Computer Modern, in em, rounded up. */
  private static final double NARROW = 0.34;

  private static final double DIGIT = 0.5;
  private static final double LOWER_CASE = 0.56;
  private static final double UPPER_CASE = 0.84;
  private static final double WIDEST = 1.05;

  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";
  private static final Map<String, String> SYMBOLS =
      pairs(
          """
          & \\&  % \\%  $ \\$  # \\#  _ \\_  { \\{  } \\}  < $<$  > $>$  | $|$  \\ $\\backslash$
          ~ \\textasciitilde{}  ^ \\textasciicircum{}  " \\texttt{\\char34}  ` \\texttt{\\char18}
          – --{}  — ---{}  ‘ {`}  ’ {'}  “ {``}  ” {''}  … \\dots{}  ¡ {!`}  ¿ {?`}  ° $^\\circ$
          × $\\times$  ± $\\pm$  − $-$  ≤ $\\leq$  ≥ $\\geq$  ² $^2$  ³ $^3$  µ $\\mu$  · $\\cdot$
          ß \\ss{}  æ \\ae{}  Æ \\AE{}  œ \\oe{}  Œ \\OE{}  ø \\o{}  Ø \\O{}  ł \\l{}  Ł \\L{}  ı \\i{}
          α $\\alpha$  β $\\beta$  γ $\\gamma$  δ $\\delta$  ε $\\varepsilon$  ζ $\\zeta$  η $\\eta$
          θ $\\theta$  ι $\\iota$  κ $\\kappa$  λ $\\lambda$  μ $\\mu$  ν $\\nu$  ξ $\\xi$  ο $o$  π $\\pi$
          ρ $\\rho$  σ $\\sigma$  ς $\\varsigma$  τ $\\tau$  υ $\\upsilon$  φ $\\varphi$  χ $\\chi$
          ψ $\\psi$  ω $\\omega$  Γ $\\Gamma$  Δ $\\Delta$  Θ $\\Theta$  Λ $\\Lambda$  Ξ $\\Xi$  Π $\\Pi$
          Σ $\\Sigma$  Φ $\\Phi$  Ψ $\\Psi$  Ω $\\Omega$
          """);

  /** One character as LaTeX sets it. */
  private record Glyph(String code, double width) {}

  private final String text;
  private final List<Glyph> glyphs;

  LatexText(String whole) {
    String line = Normalizer.normalize(Phrases.oneLine(whole), Normalizer.Form.NFC);
    text =
        line.codePointCount(0, line.length()) > MOST_CHARACTERS
            ? line.substring(0, line.offsetByCodePoints(0, MOST_CHARACTERS)) + "…"
            : line;
    glyphs = text.codePoints().mapToObj(LatexText::glyph).toList();
  }

  /** Returns the most that the text takes on one line, in em. */
  double width() {
    return glyphs.stream().mapToDouble(Glyph::width).sum() + (isNegative() ? DIGIT : 0);
  }

  /** Returns the text for one line. */
  String code() {
    return isNegative() ? "$" + text + "$" : joined("");
  }

  /** Returns the text for a paragraph of so many em. If it is wider, it may break anywhere. */
  String code(double lineWidth) {
    return width() <= lineWidth ? code() : joined("\\allowbreak{}");
  }

  private boolean isNegative() {
    return text.matches("-[\\d.]++");
  }

  /** Two hyphens or apostrophes would merge into one sign. */
  private String joined(String between) {
    return glyphs.stream()
        .map(
            glyph ->
                glyph.code().equals("-") || glyph.code().equals("'")
                    ? glyph.code() + "{}"
                    : glyph.code())
        .collect(Collectors.joining(between));
  }

  private static Glyph glyph(int character) {
    String plain = Character.toString(character);
    String symbol = SYMBOLS.get(plain);
    if (symbol != null) {
      return new Glyph(symbol, "—…ÆŒ".contains(plain) ? WIDEST + NARROW : UPPER_CASE);
    }
    if (character <= '~') {
      return new Glyph(plain, width(character));
    }
    if (Character.isSpaceChar(character)) {
      return new Glyph(" ", NARROW);
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    char letter = parts.charAt(0);
    if (accent >= 0 && letter <= 'z' && Character.isLetter(letter)) {
      return new Glyph(
          "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + letter + "}",
          Math.max(DIGIT, width(letter)));
    }
    String code = String.format(Locale.ROOT, "%04X", character);
    return new Glyph(
        "\\sapchar{" + code + "}",
        ("[U+" + code + "]").chars().mapToDouble(LatexText::width).sum());
  }

  private static double width(int ascii) {
    if (" .,:;!'-[]fijl".indexOf(ascii) >= 0) {
      return NARROW;
    }
    if (Character.isDigit(ascii) || "acegorstz".indexOf(ascii) >= 0) {
      return DIGIT;
    }
    if (ascii == 'M' || ascii == 'W') {
      return WIDEST;
    }
    return Character.isLowerCase(ascii) && ascii != 'm' && ascii != 'w' ? LOWER_CASE : UPPER_CASE;
  }

  private static Map<String, String> pairs(String table) {
    return Splitter.onPattern(" {2}|\n").omitEmptyStrings().withKeyValueSeparator(' ').split(table);
  }
}
