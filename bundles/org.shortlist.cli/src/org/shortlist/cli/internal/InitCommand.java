// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.draft.internal.LevelSpread;
import org.shortlist.draft.internal.pest.PestProposer;
import org.shortlist.draft.internal.trial.ModelSetup;
import org.shortlist.draft.internal.trial.ModelTrial;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.draft.Proposals;
import org.shortlist.study.internal.draft.Starter;
import org.shortlist.study.internal.read.FactorImport;
import org.shortlist.text.internal.Noun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shortlist init}. */
@Command(name = "init", description = "${bundle:initCommand.help}")
final class InitCommand extends Subcommand {
  private static final String ENDING = ".study";
  private static final String COMMAND = "command";
  private static final String EXAMPLE = CliMessages.get("initCommand.inputFileUsage");
  private static final int OUTPUTS_SHOWN = 10;
  private static final List<Factor> SAMPLE_FACTORS =
      List.of(
          Factor.of("arrival_rate", 0.8, 1.0).withGroup("demand"),
          Factor.of("servers", Level.of(3), Level.of(4)).withGroup("capacity"),
          Factor.of("queue_rule", new Level("FIFO"), new Level("LIFO")));

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PATH",
      descriptionKey = "initCommand.help.path")
  private Path path = Path.of("");

  @Parameters(index = "1..*", paramLabel = "MORE", descriptionKey = "initCommand.help.further")
  private List<Path> further = new ArrayList<>();

  @Option(names = "--connector", paramLabel = "NAME", descriptionKey = "initCommand.help.connector")
  private String connectorId = "command";

  @Option(names = "--response", paramLabel = "NAME", descriptionKey = "initCommand.help.response")
  private String response = "";

  @Option(names = "--factors", paramLabel = "FILE", descriptionKey = "initCommand.help.factors")
  private @Nullable Path factors;

  @Mixin private InputFileOptions input = new InputFileOptions();

  @Override
  public Integer call() throws InputException, IOException {
    PestProposer pest = new PestProposer(input.spread(), input.command());
    if (pest.claims(path)) {
      Connector connector = connector(ModelSetup.CONNECTOR);
      refuseOptionsOfInputFiles(connector);
      return write(studyBeside(), connector, propose(pest), Map.of());
    }
    Optional<Connector> reader =
        Proposals.claimant(cli().connectors(), path)
            .filter(
                one -> input.command().isEmpty() || takesCommand(one) || !InputFile.isText(path))
            .filter(one -> !input.choosesNumbers() || !InputFile.isText(path));
    if (reader.isPresent()) {
      return fromModel(reader.get());
    }
    boolean isStudy = path.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    boolean drafts =
        input.command().isPresent()
            || input.choosesNumbers()
            || input.spread().isPresent()
            || !further.isEmpty();
    if (!isStudy && (Files.isRegularFile(path) || (drafts && !Files.isDirectory(path)))) {
      try {
        return fromInputFiles();
      } catch (InterruptedException cancelled) {
        cli().err().println(CliMessages.get("initCommand.cancelled"));
        return ExitStatus.PAUSED;
      }
    }
    if (drafts) {
      throw misuse(CliMessages.get("initCommand.noInputFile"), EXAMPLE);
    }
    Connector connector = connector(connectorId);
    return write(
        isStudy ? path : path.resolve("model.study"), connector, sample(connector), Map.of());
  }

  private Connector connector(String id) throws InputException {
    Connectors connectors = cli().connectors();
    return connectors
        .find(id)
        .orElseThrow(
            () ->
                misuse(
                    CliMessages.get("initCommand.noConnector", id),
                    CliMessages.get(
                        "initCommand.noConnector.remedy", String.join(", ", connectors.ids()))));
  }

  private Path studyBeside() throws InputException {
    Path study =
        path.resolveSibling(
            String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ENDING);
    if (Files.exists(study)) {
      throw inTheWay(study);
    }
    return study;
  }

  private int fromInputFiles() throws InputException, IOException, InterruptedException {
    Candidates candidates = input.choose(Stream.concat(Stream.of(path), further.stream()).toList());
    if (input.onlyLists() || candidates.ticked().isEmpty()) {
      candidates.notes().forEach(note -> cli().err().println(CliMessages.get("cli.note", note)));
    }
    if (candidates.all().isEmpty()) {
      throw new InputException(
          Fault.inFile(
              path,
              0,
              CliMessages.get("initCommand.noNumbers"),
              CliMessages.get("initCommand.noNumbers.remedy")));
    }
    if (input.onlyLists()) {
      InputFileOptions.list(candidates, cli().out());
      return ExitStatus.FINISHED;
    }
    if (input.command().isEmpty()) {
      throw new InputException(
          Fault.inFile(path, 0, CliMessages.get("initCommand.needsCommand"), EXAMPLE));
    }
    if (factors != null) {
      throw misuse(
          CliMessages.get("initCommand.factorsWithInputFile"),
          CliMessages.get("initCommand.factorsWithInputFile.remedy"));
    }
    Path study = studyBeside();
    Connector connector = connector(ModelSetup.CONNECTOR);
    ModelSetup setup = input.tryModel(candidates, response, cli().err());
    ModelSetup.Drafted drafted = setup.draft(study.resolveSibling(""), setup.response());
    return write(study, connector, drafted.proposal(), drafted.templates());
  }

  /** Has a connector draft the study, with any command and spread that the user gave. */
  private int fromModel(Connector connector) throws InputException, IOException {
    refuseOptionsOfInputFiles(connector);
    Path study = studyBeside();
    Proposer proposer = connector.proposer().orElseThrow();
    if (input.spread().isPresent() || input.command().isPresent()) {
      List<String> command =
          input.command().isPresent() ? ModelTrial.words(input.command().get()) : List.of();
      proposer =
          proposer
              .with(input.spread().orElse(LevelSpread.USUAL).options(command))
              .orElseThrow(
                  () ->
                      misuse(
                          CliMessages.get("initCommand.noSpread", connector.id()),
                          CliMessages.get("initCommand.noSpread.remedy")));
    }
    return write(study, connector, propose(proposer), Map.of());
  }

  private void refuseOptionsOfInputFiles(Connector connector) throws InputException {
    if (!further.isEmpty()
        || input.choosesNumbers()
        || (input.command().isPresent() && !takesCommand(connector))) {
      throw misuse(
          CliMessages.get("initCommand.connectorDraftsAlone", connector.id(), path),
          CliMessages.get("initCommand.connectorDraftsAlone.remedy"));
    }
  }

  private static boolean takesCommand(Connector connector) {
    return connector.settings().stream()
        .anyMatch(
            setting -> setting.name().equals(COMMAND) && setting.type() == Setting.Type.TEXT_LIST);
  }

  private Proposal propose(Proposer proposer) throws InputException {
    String output = response;
    if (output.isEmpty()) {
      List<String> outputs = proposer.outputs(path);
      if (outputs.isEmpty()) {
        throw new InputException(
            Fault.inFile(
                path,
                0,
                CliMessages.get("initCommand.noOutput"),
                CliMessages.get("initCommand.noOutput.remedy")));
      }
      output = outputs.get(0);
      if (outputs.size() > 1) {
        cli()
            .err()
            .println(
                CliMessages.get(
                    "initCommand.choseOutput",
                    output,
                    String.join(
                        ", ", outputs.subList(1, Math.min(outputs.size(), OUTPUTS_SHOWN)))));
      }
    }
    return proposer.propose(path, path.toAbsolutePath().normalize().getParent(), output);
  }

  private Proposal sample(Connector connector) throws InputException {
    Map<String, Object> settings =
        connector.id().equals("command")
            ? Map.of("command", List.of("python3", "{study_dir}/model.py"), "protocol", "json")
            : Map.of();
    Path source = factors;
    FactorImport imported =
        source == null ? new FactorImport(SAMPLE_FACTORS, List.of()) : FactorImport.read(source);
    return new Proposal(
        new Settings(settings),
        Map.of(response.isEmpty() ? "cost" : response, Settings.EMPTY),
        true,
        imported.factors(),
        imported.notes());
  }

  private int write(Path study, Connector connector, Proposal proposal, Map<Path, byte[]> templates)
      throws InputException, IOException {
    List<Response> responses =
        proposal.responses().keySet().stream().map(name -> Response.of(name, 0)).toList();
    try {
      Path table = Starter.write(study, connector, proposal, responses, templates);
      String typed = study.toString().contains(" ") ? "\"" + study + "\"" : study.toString();
      proposal.notes().forEach(note -> cli().err().println(CliMessages.get("cli.note", note)));
      Proposals.omissions(proposal)
          .forEach(note -> cli().err().println(CliMessages.get("cli.note", note)));
      cli()
          .out()
          .println(
              CliMessages.get(
                  "initCommand.wrote", study, table, Noun.FACTOR.count(proposal.factors().size())));
      cli()
          .out()
          .println(
              CliMessages.get(
                  templates.isEmpty() ? "initCommand.next.check" : "initCommand.next.run", typed));
      cli().out().println(CliMessages.get("initCommand.next.plan", typed));
      return ExitStatus.FINISHED;
    } catch (FileAlreadyExistsException e) {
      throw inTheWay(Path.of(e.getFile()));
    }
  }

  private static InputException inTheWay(Path file) {
    return new InputException(
        Fault.inFile(
            file,
            0,
            CliMessages.get("initCommand.exists"),
            CliMessages.get("initCommand.exists.remedy")));
  }
}
