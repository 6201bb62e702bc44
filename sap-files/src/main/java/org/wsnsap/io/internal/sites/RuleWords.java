package org.wsnsap.io.internal.sites;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.objectives.SiteRule;

/** The words that put a site under rules, in a cell or a property. */
final class RuleWords {
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "1.0", "x");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "0.0", "", "-", "none");
  private static final Pattern BETWEEN_RULES = Pattern.compile("[,;|+]|\\s(?=must|never)");

  private RuleWords() {}

  /** Returns the rules that a value means in a column of some role. */
  static Set<SiteRule> parse(TextFile file, int line, Role role, String value) {
    String text = value.strip().toLowerCase(Locale.ROOT);
    if (NO.contains(text)) {
      return Set.of();
    }
    Optional<Set<SiteRule>> rules =
        role == Role.RULE ? named(text) : ruleOf(role).filter(r -> YES.contains(text)).map(Set::of);
    String expected =
        role == Role.RULE
            ? "must_be_head, never_head, must_be_awake"
            : "yes, no, 1, 0, true, false, x";
    return rules.orElseThrow(
        () ->
            file.error(
                line,
                (role.key() + " is " + Phrases.quote(value) + ", but may be " + expected)
                    + (" or empty; to ignore it, give --columns " + role.key() + "=none")));
  }

  private static Optional<Set<SiteRule>> named(String text) {
    Set<SiteRule> rules = EnumSet.noneOf(SiteRule.class);
    for (String name : BETWEEN_RULES.split(text, -1)) {
      Optional<SiteRule> rule = ColumnName.of(name).ruleRole().flatMap(RuleWords::ruleOf);
      if (rule.isEmpty() && !name.isBlank()) {
        return Optional.empty();
      }
      rule.ifPresent(rules::add);
    }
    return Optional.of(rules);
  }

  private static Optional<SiteRule> ruleOf(Role role) {
    return switch (role) {
      case MUST_BE_HEAD, GATEWAY -> Optional.of(SiteRule.MUST_BE_HEAD);
      case NEVER_HEAD -> Optional.of(SiteRule.NEVER_HEAD);
      case MUST_BE_AWAKE -> Optional.of(SiteRule.MUST_BE_AWAKE);
      default -> Optional.empty();
    };
  }
}
