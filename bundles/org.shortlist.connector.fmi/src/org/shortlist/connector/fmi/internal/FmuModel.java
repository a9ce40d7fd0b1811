// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
import org.shortlist.connector.fmi.internal.worker.FmuReply;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.SafeFiles;

/** One worker's copy of an FMU, and the process that runs it. */
final class FmuModel implements RunModel {
  private final FmuExperiment experiment;
  private final ModelContext context;
  private final Path scratch;
  private final boolean restart;
  private final double timeout;
  private @Nullable WorkerProcess worker;

  /** Loads the FMU at once, so that a missing library is not taken for a failure at some levels. */
  FmuModel(FmuExperiment experiment, ModelContext context)
      throws InputException, ModelException, InterruptedException {
    this.experiment = experiment;
    this.context = context;
    Settings settings = experiment.spec.settings();
    restart =
        settings.flag(FmiConnector.RESTART)
            || experiment.description.flag("canBeInstantiatedOnlyOncePerProcess");
    timeout =
        settings.has(FmiConnector.TIMEOUT)
            ? settings.number(FmiConnector.TIMEOUT)
            : Double.POSITIVE_INFINITY;
    try {
      scratch = Files.createTempDirectory("shortlist-fmu").toRealPath();
    } catch (IOException e) {
      throw noScratch(e);
    }
    boolean loaded = false;
    try (FmuArchive archive = new FmuArchive(experiment.file)) {
      archive.unpack(scratch.resolve("fmu"));
      started();
      loaded = true;
    } catch (IOException e) {
      throw noScratch(e);
    } finally {
      if (!loaded) {
        close();
      }
    }
  }

  @Override
  public Map<String, Double> run(Request request) throws ModelException, InterruptedException {
    FmuJob job = experiment.job(request);
    boolean keep = false;
    try {
      WorkerProcess process = started();
      process.send(job);
      FmuReply reply = process.reply(timeout);
      reply.warnings().forEach(context::warn);
      keep = !restart;
      return reply.outputs();
    } catch (IOException e) {
      throw noScratch(e);
    } catch (ModelException e) {
      keepLog(request);
      throw e;
    } finally {
      if (!keep) {
        endWorker();
      }
    }
  }

  private WorkerProcess started() throws ModelException, IOException, InterruptedException {
    WorkerProcess process = worker;
    if (process == null) {
      process =
          new WorkerProcess(
              experiment.setup(scratch.resolve("fmu")),
              experiment.spec,
              context,
              Files.createTempDirectory(scratch, "worker"));
      worker = process;
      process.reply(Double.POSITIVE_INFINITY);
    }
    return process;
  }

  private void keepLog(Request request) {
    WorkerProcess process = worker;
    try {
      if (process != null && Files.exists(process.log())) {
        Files.createDirectories(request.folder());
        Files.copy(process.log(), request.log(), StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      context.log(FmiMessages.get("fmuModel.logNotWritten", request.log()));
    }
  }

  private void endWorker() {
    WorkerProcess process = worker;
    worker = null;
    if (process != null) {
      process.end();
      FileUtils.deleteQuietly(process.log().getParent().toFile());
    }
  }

  /** An interrupt closes a file that is in use, which is then no failure of the run. */
  private static ModelException noScratch(IOException e) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return new ModelException(
        FmiMessages.get(
            "fmuModel.cannotWrite", System.getProperty("java.io.tmpdir"), SafeFiles.reason(e)),
        e);
  }

  @Override
  public void close() {
    endWorker();
    FileUtils.deleteQuietly(scratch.toFile());
  }
}
