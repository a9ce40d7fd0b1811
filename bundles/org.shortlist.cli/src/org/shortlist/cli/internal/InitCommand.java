package org.shortlist.cli.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.draft.Proposals;
import org.shortlist.study.internal.draft.Starter;
import org.shortlist.study.internal.read.FactorImport;
import org.shortlist.study.internal.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shortlist init}. */
@Command(
    name = "init",
    description =
        "Write a commented starter study and its factor table. Given a workbook, propose the factors from it.")
final class InitCommand extends Subcommand {
  private static final int OUTPUTS_SHOWN = 10;
  private static final List<Factor> SAMPLE_FACTORS =
      List.of(
          Factor.of("arrival_rate", 0.8, 1.0).withGroup("demand"),
          Factor.of("servers", Level.of(3), Level.of(4)).withGroup("capacity"),
          Factor.of("queue_rule", new Level("FIFO"), new Level("LIFO")));

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description =
          "The .study file to write, a folder for model.study, or a workbook to screen; by default the current folder.")
  private Path path = Path.of("");

  @Option(
      names = "--connector",
      paramLabel = "NAME",
      description = "The kind of model; command by default.")
  private String connectorId = "command";

  @Option(
      names = "--response",
      paramLabel = "NAME",
      description = "The output to screen: its name, or in a workbook also its cell.")
  private String response = "";

  @Option(
      names = "--factors",
      paramLabel = "FILE",
      description = "Import the factors from a table or a SALib parameter file.")
  private @Nullable Path factors;

  @Override
  public Integer call() throws InputException, IOException {
    String name = String.valueOf(path.getFileName());
    String ending =
        name.contains(".")
            ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
            : "";
    Connectors connectors = cli().connectors();
    Optional<Connector> reader = Proposals.claimant(connectors, path);
    if (reader.isPresent()) {
      Path study = path.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + ".study");
      if (Files.exists(study)) {
        throw inTheWay(study);
      }
      return write(study, reader.get(), propose(reader.get().proposer().orElseThrow()));
    }
    if (!ending.equals("study") && Files.isRegularFile(path)) {
      throw new InputException(
          Fault.inFile(
              path,
              0,
              "No connector can draft a study from this kind of file.",
              "Name a new .study file, and import a factor table with --factors."));
    }
    Connector connector =
        connectors
            .find(connectorId)
            .orElseThrow(
                () ->
                    misuse(
                        "No connector named " + connectorId + " is installed.",
                        "Choose from " + String.join(", ", connectors.ids()) + "."));
    return write(
        ending.equals("study") ? path : path.resolve("model.study"), connector, sample(connector));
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

  private int write(Path study, Connector connector, Proposal proposal)
      throws InputException, IOException {
    List<Response> responses =
        proposal.responses().keySet().stream().map(name -> Response.of(name, 0)).toList();
    try {
      Path table = Starter.write(study, connector, proposal, responses);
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
      cli().out().println("Edit both, then try the model with: shortlist check " + typed);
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
