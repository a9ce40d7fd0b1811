// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal.launch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shortlist.core.internal.CoreMessages;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.study.Study;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.study.internal.result.ResultJson;

/** Finds, from an output folder alone, the screening that wrote it. */
public final class OutputFolders {

  private OutputFolders() {}

  /** The study, with options only where they differ from the usual. */
  public static StudyLaunch origin(Path outputFolder) throws InputException {
    Path folder = outputFolder.toAbsolutePath().normalize();
    Path file = folder.resolve(ResultJson.FILE_NAME);
    if (!Files.isRegularFile(file)) {
      throw fault(folder, CoreMessages.get("outputFolders.resultMissing"));
    }
    Path path;
    long seed;
    try (Reader reader = Files.newBufferedReader(file)) {
      JsonElement root = JsonParser.parseReader(reader);
      if (!(root instanceof JsonObject result && result.has("study") && result.has("seed"))) {
        throw fault(file, CoreMessages.get("outputFolders.resultUnreadable"));
      }
      path = folder.resolve(result.get("study").getAsString()).normalize();
      seed = result.get("seed").getAsLong();
    } catch (IOException
        | JsonParseException
        | IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException e) {
      throw fault(file, CoreMessages.get("outputFolders.resultUnreadable"));
    }
    if (!Files.isRegularFile(path)) {
      throw fault(file, CoreMessages.get("outputFolders.resultOrphaned", path));
    }
    Study study = Studies.read(path, ShortlistCore.service().connectors());
    SessionOptions options = SessionOptions.DEFAULT;
    if (!folder.equals(StudyFile.usualOutputFolder(study))) {
      options = options.withOutputFolder(folder);
    }
    return new StudyLaunch(path, seed == study.problem().seed() ? options : options.withSeed(seed));
  }

  private static InputException fault(Path file, String message) {
    return new InputException(
        Fault.inFile(file, 0, message, CoreMessages.get("outputFolders.resultRemedy")));
  }
}
