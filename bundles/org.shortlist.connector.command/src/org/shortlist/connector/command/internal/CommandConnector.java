// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.connector.command.internal.launch.Command;
import org.shortlist.connector.command.internal.launch.CommandCheck;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.launch.ModelFiles;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.command.internal.local.JsonLinesModel;
import org.shortlist.connector.command.internal.local.ProcessModel;
import org.shortlist.connector.command.internal.protocol.JsonProtocol;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.connector.command.internal.slurm.Cluster;
import org.shortlist.connector.command.internal.slurm.SlurmModel;
import org.shortlist.connector.command.internal.slurm.SlurmOptions;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Setting;

/** Runs any program as a model, on this machine or through Slurm. */
public final class CommandConnector implements Connector {
  private final Programs programs;

  /** The connector as Eclipse and the command line create it. */
  public CommandConnector() {
    this(Programs.of(System.getenv()));
  }

  /** A connector that finds programs, and calls Slurm's, in another environment. */
  public CommandConnector(Programs programs) {
    this.programs = programs;
  }

  @Override
  public String id() {
    return "command";
  }

  @Override
  public String label() {
    return "Command";
  }

  @Override
  public String description() {
    return CommandMessages.get("commandConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return CommandKeys.MODEL;
  }

  @Override
  public List<Setting> responseSettings() {
    return CommandKeys.READ;
  }

  @Override
  public List<Fault> check(ModelSpec spec) {
    List<Fault> faults = new ArrayList<>();
    Command command = new Command(spec, programs, faults);
    CommandCheck.check(command, faults);
    Protocol.of(spec, faults);
    JsonProtocol.warnOfCodes(spec, faults);
    SlurmOptions.of(spec.settings(), faults);
    // Only a warning: results can be read on a machine that lacks the simulator.
    missing(command, spec).ifPresent(fault -> faults.add(fault.asWarning()));
    return faults;
  }

  @Override
  public List<Path> files(ModelSpec spec) {
    return ModelFiles.of(new Command(spec, programs, new ArrayList<>()));
  }

  @Override
  public String interpretation(ModelSpec spec) {
    boolean differs = new Command(spec, programs, new ArrayList<>()).readsUnlikeFormat1();
    return differs || JsonProtocol.readsUnlikeFormat1(spec) ? "2" : "";
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) throws InputException {
    List<Fault> faults = new ArrayList<>();
    Command command = new Command(spec, programs, faults);
    Protocol protocol = Protocol.of(spec, faults);
    SlurmOptions slurm = SlurmOptions.of(spec.settings(), faults);
    missing(command, spec).ifPresent(faults::add);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    Launcher launcher = new Launcher(command);
    if (command.onCluster()) {
      Cluster cluster = new Cluster(programs, slurm, context.outputFolder());
      return new SlurmModel(launcher, protocol, cluster, context);
    }
    boolean staysAlive = spec.settings().text(CommandKeys.PROTOCOL).equals(CommandKeys.JSON_LINES);
    return staysAlive && protocol instanceof JsonProtocol json
        ? new JsonLinesModel(launcher, json, context)
        : new ProcessModel(launcher, protocol, context);
  }

  private Optional<Fault> missing(Command command, ModelSpec spec) {
    return command.onCluster()
        ? Cluster.missingTool(programs, spec.studyFolder())
        : CommandCheck.missingProgram(command);
  }
}
