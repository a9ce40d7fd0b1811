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
import org.shortlist.text.internal.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shortlist init}. */
@Command(
    name = "init",
    description =
        "Write a commented starter study and its factor table. Given a workbook, an FMU, a PEST control file or a simulator's input file, propose the factors from it.")
final class InitCommand extends Subcommand {
  private static final String ENDING = ".study";
  private static final String COMMAND = "command";
  private static final String EXAMPLE =
      "For a simulator's input file, write: shortlist init FILE --command \"PROGRAM FILE\" --response LABEL";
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
      description =
          "The .study file to write, a folder for model.study, or a model or input file to screen; by default the current folder.")
  private Path path = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description = "Further input files of the same model.")
  private List<Path> further = new ArrayList<>();

  @Option(
      names = "--connector",
      paramLabel = "NAME",
      description = "The kind of model; command by default.")
  private String connectorId = "command";

  @Option(
      names = "--response",
      paramLabel = "NAME",
      description =
          "The output to screen: its name, the text beside it in what a simulator prints or writes, or a workbook's cell.")
  private String response = "";

  @Option(
      names = "--factors",
      paramLabel = "FILE",
      description = "Import the factors from a table or a SALib parameter file.")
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
        cli().err().println("The trial run was cancelled, and nothing was written.");
        return ExitStatus.PAUSED;
      }
    }
    if (drafts) {
      throw misuse("No input file is named to draft the study from.", EXAMPLE);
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
                    "No connector named " + id + " is installed.",
                    "Choose from " + String.join(", ", connectors.ids()) + "."));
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
      candidates.notes().forEach(note -> cli().err().println("note: " + note));
    }
    if (candidates.all().isEmpty()) {
      throw new InputException(
          Fault.inFile(
              path,
              0,
              "No number with a name was found, so no study can be drafted.",
              "Name the file that holds the model's parameters."));
    }
    if (input.onlyLists()) {
      InputFileOptions.list(candidates, cli().out());
      return ExitStatus.FINISHED;
    }
    if (input.command().isEmpty()) {
      throw new InputException(
          Fault.inFile(
              path,
              0,
              "No connector can draft a study from this file without the command that runs it.",
              EXAMPLE));
    }
    if (factors != null) {
      throw misuse(
          "--factors does not go with an input file, whose own numbers become the factors.",
          "Choose among them with --include and --exclude.");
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
                          "The "
                              + connector.id()
                              + " connector takes neither --spread nor --command.",
                          "Leave them out, and edit the study afterwards."));
    }
    return write(study, connector, propose(proposer), Map.of());
  }

  private void refuseOptionsOfInputFiles(Connector connector) throws InputException {
    if (!further.isEmpty()
        || input.choosesNumbers()
        || (input.command().isPresent() && !takesCommand(connector))) {
      throw misuse(
          "The " + connector.id() + " connector drafts a study from " + path + " alone.",
          "Give no other option than --response and --spread.");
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
                path, 0, "The model has no output to screen.", "Name one with --response."));
      }
      output = outputs.get(0);
      if (outputs.size() > 1) {
        cli()
            .err()
            .println(
                "Chose the output "
                    + output
                    + ". With --response you can choose another, such as "
                    + String.join(", ", outputs.subList(1, Math.min(outputs.size(), OUTPUTS_SHOWN)))
                    + ".");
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
      proposal.notes().forEach(note -> cli().err().println("note: " + note));
      Proposals.omissions(proposal).forEach(note -> cli().err().println("note: " + note));
      cli()
          .out()
          .println(
              "Wrote "
                  + study
                  + " and "
                  + table
                  + ", with "
                  + Figures.count(proposal.factors().size(), "factor")
                  + ".");
      cli()
          .out()
          .println(
              (templates.isEmpty()
                      ? "Edit both, then try the model with: shortlist check "
                      : "Give the factors ranges that you believe, then: shortlist run ")
                  + typed);
      cli().out().println("For a forecast of the runs: shortlist plan " + typed);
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
            "This file exists, and has been left as it is.",
            "Choose another name, or move it away."));
  }
}
