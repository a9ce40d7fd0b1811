// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelSpec;

/** Makes a factor of one more number in a study's template. */
public final class TemplateAddition {
  private final InputFile template;
  private final int format;
  private final Map<String, String> values =
      new HashMap<>(Map.of("seed", "1", "run", "1", "study_dir", "."));
  private final Candidate candidate;
  private final int start;

  /**
   * A number that the user points at, in the template or in the file that it was made from.
   *
   * @param line its line, from 0
   * @param before the text of that line before it
   */
  public record Pointed(Path file, int line, String before, String number) {
    /** The number at a column of a line; empty if there is none. */
    public static Optional<Pointed> at(Path file, int line, String text, int column) {
      return new Stretch(text, 0, text.length())
          .numberAt(column)
          .map(found -> new Pointed(file, line, text.substring(0, found.start()), found.text()));
    }
  }

  private TemplateAddition(ModelSpec spec, String target, Path source, Pointed pointed)
      throws InputException {
    template = InputFile.read(source);
    format = spec.format();
    spec.factors()
        .forEach(factor -> values.put(factor.name(), factor.base().orElse(factor.low()).text()));
    if (template.text().matches("(?is)[pj]tf \\S\\s.*")) {
      throw refusal(
          pointed,
          DraftMessages.get("templateAddition.pest"),
          DraftMessages.get("templateAddition.pest.remedy"));
    }
    String before = pointed.file().equals(source) ? fill(pointed.before()) : pointed.before();
    String filled = fill(template.text());
    Stretch line = line(filled, pointed.line());
    List<Stretch> numbers = line.numbers();
    int ordinal = new Stretch(before, 0, before.length()).numbers().size();
    if (before.matches(".*\\{[^}]*")
        && pointed.file().equals(source)
        && !line.text().startsWith(before.strip())) {
      throw refusal(
          pointed,
          DraftMessages.get("templateAddition.placeholder"),
          DraftMessages.get("templateAddition.placeholder.remedy"));
    }
    if (ordinal >= numbers.size() || !numbers.get(ordinal).text().equals(pointed.number())) {
      throw refusal(
          pointed,
          DraftMessages.get("templateAddition.notInSource", source.getFileName()),
          DraftMessages.get("templateAddition.notInSource.remedy"));
    }
    Set<String> inUse = new HashSet<>(values.keySet());
    // The model's own names in braces must not start to be filled in.
    Template.parse(template.text(), values.keySet(), format)
        .leftAlone()
        .forEach(braced -> inUse.add(braced.replaceAll("[${}]|[:=].*", "")));
    InputFile input = new InputFile(Path.of(target), filled, template.charset());
    candidate =
        new Candidates(List.of(input), inUse).at(input, numbers.get(ordinal).start()).orElseThrow();
    start = inTemplate(pointed, line.until(candidate.number().start()).text());
  }

  /**
   * Prepares the addition, and changes nothing.
   *
   * @return empty if the study has no template of the file
   * @throws InputException if the number is a factor already, or is not in the template
   */
  public static Optional<TemplateAddition> of(ModelSpec spec, Pointed pointed)
      throws InputException {
    if (!(spec.settings().values().get(CommandKeys.TEMPLATES) instanceof Map)) {
      return Optional.empty();
    }
    for (Map.Entry<String, String> entry : spec.settings().map(CommandKeys.TEMPLATES).entrySet()) {
      Path source = spec.studyFolder().resolve(entry.getValue()).normalize();
      // A file that stands as its own template is the user's, and is never changed.
      boolean own = source.endsWith(entry.getKey());
      if (source.equals(pointed.file()) ? !own : !own && pointed.file().endsWith(entry.getKey())) {
        return Optional.of(new TemplateAddition(spec, entry.getKey(), source, pointed));
      }
    }
    return Optional.empty();
  }

  private int inTemplate(Pointed pointed, String filledBefore) throws InputException {
    Stretch line = line(template.text(), pointed.line());
    String number = candidate.number().text();
    for (int at = line.text().indexOf(number); at >= 0; at = line.text().indexOf(number, at + 1)) {
      if (fill(line.text().substring(0, at)).equals(filledBefore)) {
        return line.start() + at;
      }
    }
    throw refusal(
        pointed,
        DraftMessages.get("templateAddition.alreadyFactor"),
        DraftMessages.get("templateAddition.alreadyFactor.remedy"));
  }

  private String fill(String text) {
    return Template.parse(text, values.keySet(), format).fill(values::get);
  }

  private static Stretch line(String text, int index) {
    Stretch line = Stretch.line(text, 0);
    for (int i = 0; i < index; i++) {
      line = Stretch.line(text, Math.min(line.nextLine(), text.length()));
    }
    return line;
  }

  private static InputException refusal(Pointed pointed, String message, String remedy) {
    return new InputException(Fault.inFile(pointed.file(), pointed.line() + 1, message, remedy));
  }

  /** The number, whose spread may still be set. */
  public Candidate candidate() {
    return candidate;
  }

  /** The template's file. */
  public Path file() {
    return template.path();
  }

  /** The template with the new placeholder. */
  public byte[] content() {
    TemplateText.Replacement part = TemplateText.placeholder(candidate);
    boolean layouts = format >= Template.LAYOUTS_SINCE;
    String head =
        template
            .text()
            .substring(0, start - (layouts ? candidate.number().start() - part.start() : 0));
    String safe =
        layouts && head.endsWith("$") ? head.substring(0, head.length() - 1) + "{$}" : head;
    String placeholder = layouts ? part.text() : "{" + candidate.name() + "}";
    return (safe
            + placeholder
            + template.text().substring(start + candidate.number().text().length()))
        .getBytes(template.charset());
  }
}
