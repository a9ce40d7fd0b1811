// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.engine.Factor;

/** Makes a template of an input file. Filled in at the base values, it is that file again. */
public final class TemplateText {
  private TemplateText() {}

  /** What the template has in the place of a part of the file. */
  public record Replacement(int start, int end, String text) {}

  /** The placeholders of the ticked numbers and the seeds in one file. */
  public static List<Replacement> placeholders(Candidates candidates, InputFile file) {
    List<Replacement> replacements = new ArrayList<>();
    for (Candidate one : candidates.all()) {
      if (one.file() == file && one.isTicked()) {
        replacements.add(placeholder(one));
      } else if (one.file() == file && one.isSeed()) {
        replacements.add(new Replacement(one.number().start(), one.number().end(), "{seed}"));
      }
    }
    return replacements;
  }

  /** It keeps a right-aligned field at its width if both levels fit, and any unusual spelling. */
  static Replacement placeholder(Candidate one) {
    InputNumber number = one.number();
    Factor factor = one.factor();
    boolean fixed =
        Stream.of(factor.low(), factor.high())
            .allMatch(level -> level.text().length() <= number.width());
    String spelling = one.base().text().equals(number.text()) ? "" : "=" + number.text();
    return new Replacement(
        fixed ? number.end() - number.width() : number.start(),
        number.end(),
        "{" + one.name() + (fixed ? ":" + number.width() : "") + spelling + "}");
  }

  /**
   * A text with some parts replaced, and the rest made safe from being filled in.
   *
   * @param declared every name that the study gives a meaning in braces
   */
  public static String of(String text, List<Replacement> replacements, Set<String> declared) {
    StringBuilder template = new StringBuilder();
    int done = 0;
    for (Replacement part :
        replacements.stream().sorted(Comparator.comparingInt(Replacement::start)).toList()) {
      if (part.start() >= done) {
        template
            .append(Template.escape(text.substring(done, part.start()), declared))
            .append(part.text());
        done = part.end();
      }
    }
    return template.append(Template.escape(text.substring(done), declared)).toString();
  }
}
