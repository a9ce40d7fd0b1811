// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.template.PestTemplates;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelSpec;

/** A study's command, templates and environment, read once and not yet filled. Immutable. */
public final class Command {
  static final String SEED = "seed";
  static final String RUN = "run";

  /** The name that stands for the study's folder. */
  public static final String STUDY_DIR = "study_dir";

  final ModelSpec spec;
  final List<Template> arguments = new ArrayList<>();
  final Map<String, Template> environment = new LinkedHashMap<>();
  final List<TemplateFile> templates = new ArrayList<>();
  final List<Path> copies = new ArrayList<>();
  final Programs programs;
  private final Set<String> declared = new HashSet<>(List.of(SEED, RUN, STUDY_DIR));
  private final PestTemplates pest;
  private boolean readsUnlikeFormat1;

  /** Reads what it can, and reports the rest. */
  public Command(ModelSpec spec, Programs system, List<Fault> faults) {
    this.spec = spec;
    Set<String> factors = spec.factors().stream().map(Factor::name).collect(Collectors.toSet());
    declared.addAll(factors);
    pest = new PestTemplates(factors, Set.of(SEED, RUN));
    for (String argument : spec.settings().list(CommandKeys.COMMAND)) {
      arguments.add(parse(argument));
    }
    Map<String, String> variables = new LinkedHashMap<>(system.environment());
    for (Map.Entry<String, String> entry :
        spec.settings().map(CommandKeys.ENVIRONMENT).entrySet()) {
      Template value = parse(entry.getValue());
      environment.put(entry.getKey(), value);
      variables.put(entry.getKey(), value.fill(sample(Factor::low)));
    }
    Programs own = new Programs(variables, system.windows());
    programs = uses(CommandKeys.DAKOTA) ? own.lookingFirstIn(spec.studyFolder()) : own;
    for (Map.Entry<String, String> entry : spec.settings().map(CommandKeys.TEMPLATES).entrySet()) {
      readTemplate(entry.getKey(), entry.getValue(), faults);
    }
    templates.replaceAll(file -> file.with(pest.narrowed(file.text())));
    for (String name : spec.settings().list(CommandKeys.COPY)) {
      addCopy(name, faults);
    }
  }

  private Template parse(String text) {
    Template template = Template.parse(text, declared, spec.format());
    if (spec.format() >= Template.LAYOUTS_SINCE && !readsUnlikeFormat1) {
      readsUnlikeFormat1 = !template.fillsLike(Template.parse(text, declared, 1));
    }
    return template;
  }

  private Template parseFile(Path source, String text) throws InputException {
    if (!PestTemplates.isOne(text)) {
      return parse(text);
    }
    if (spec.format() >= Template.LAYOUTS_SINCE) {
      readsUnlikeFormat1 = true;
      return pest.parse(source, text);
    }
    Template plain = parse(text);
    Template.Doubt doubt =
        new Template.Doubt(
            1,
            CommandMessages.get("command.pestInFormatOne"),
            CommandMessages.get("command.pestInFormatOne.remedy"));
    return new Template(plain.pieces(), plain.placeholders(), List.of(doubt));
  }

  /** Whether some argument, variable or template would be filled otherwise in format 1. */
  public boolean readsUnlikeFormat1() {
    return readsUnlikeFormat1;
  }

  private void readTemplate(String target, String name, List<Fault> faults) {
    RunFolder.check(CommandKeys.TEMPLATES, target, faults);
    Optional<Path> source = resolve(name).filter(Files::isRegularFile);
    if (source.isEmpty()) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.TEMPLATES,
              CommandMessages.get("command.templateMissing", name, spec.studyFolder()),
              CommandMessages.get("command.templateMissing.remedy")));
      return;
    }
    try {
      if (Files.size(source.get()) > TemplateFile.MAX_BYTES) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.TEMPLATES,
                CommandMessages.get("command.templateTooLarge", name, TemplateFile.MAX_BYTES >> 20),
                CommandMessages.get("command.templateTooLarge.remedy")));
      } else {
        templates.add(TemplateFile.read(source.get(), target, this::parseFile));
      }
    } catch (InputException e) {
      faults.addAll(e.faults());
    } catch (IOException e) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.TEMPLATES,
              CommandMessages.get("command.templateUnreadable", name),
              CommandMessages.get("command.templateUnreadable.remedy")));
    }
  }

  private void addCopy(String name, List<Fault> faults) {
    List<Path> sources = StudyPaths.matching(spec.studyFolder(), name);
    if (sources.isEmpty()) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.COPY,
              CommandMessages.get("command.copyMissing", name, spec.studyFolder()),
              CommandMessages.get("command.copyMissing.remedy")));
    } else if (sources.stream().anyMatch(spec.studyFolder().normalize()::startsWith)) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.COPY,
              CommandMessages.get("command.copiesStudy", name),
              CommandMessages.get("command.copiesStudy.remedy")));
    } else {
      copies.addAll(sources);
    }
  }

  /** A path from the study file; empty if the text is no path on this system. */
  Optional<Path> resolve(String name) {
    return StudyPaths.resolve(spec.studyFolder(), name);
  }

  /** What each declared name stands for in a run. */
  Function<String, String> values(Map<String, Level> levels, int run, int seed) {
    return name ->
        switch (name) {
          case SEED -> Integer.toString(seed);
          case RUN -> Integer.toString(run);
          case STUDY_DIR -> spec.studyFolder().toString();
          default -> levels.get(name).text();
        };
  }

  /** The values of a run with every factor at one kind of level. */
  Function<String, String> sample(Function<Factor, Level> level) {
    Map<String, Level> levels = new LinkedHashMap<>();
    spec.factors().forEach(factor -> levels.put(factor.name(), level.apply(factor)));
    return values(levels, 1, 1);
  }

  /** Every text in which names are replaced. */
  List<Template> texts() {
    List<Template> texts = new ArrayList<>(arguments);
    texts.addAll(environment.values());
    templates.forEach(template -> texts.add(template.text()));
    return texts;
  }

  /** Whether a relative path leads to something that is put into each run's folder. */
  boolean provides(String name) {
    if (!RunFolder.isInside(name)) {
      return false;
    }
    Path path = Path.of(name).normalize();
    return templates.stream()
            .map(TemplateFile::target)
            .filter(RunFolder::isInside)
            .anyMatch(target -> Path.of(target).normalize().startsWith(path))
        || copies.stream().anyMatch(copy -> path.startsWith(String.valueOf(copy.getFileName())));
  }

  boolean uses(String protocol) {
    return spec.settings().text(CommandKeys.PROTOCOL).equals(protocol);
  }

  /** Whether the runs are made through Slurm. */
  public boolean onCluster() {
    return spec.settings().text(CommandKeys.SCHEDULER).equals(CommandKeys.SLURM);
  }
}
