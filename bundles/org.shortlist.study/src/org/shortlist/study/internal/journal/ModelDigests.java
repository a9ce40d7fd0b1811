// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.table.SafeFiles;

/** The files that make up a model, by their SHA-256 digests. */
final class ModelDigests {
  private final Path studyFolder;
  private final Map<Path, String> digests = new HashMap<>();
  private final Map<Path, String> stamps = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** Digests a study's model. A folder counts with all that it holds, apart from output folders. */
  ModelDigests(StudyFile study, Path outputFolder) throws InputException {
    ModelSpec spec = study.model();
    studyFolder = spec.studyFolder();
    List<String> names = new ArrayList<>(study.modelFiles());
    addFileSettings(study.connector().settings(), spec.settings(), names);
    spec.responses()
        .values()
        .forEach(keys -> addFileSettings(study.connector().responseSettings(), keys, names));
    study.connector().files(spec).forEach(file -> names.add(file.toString()));
    for (String name : names) {
      Path root = studyFolder.resolve(name).normalize();
      if (Files.isDirectory(root) && isInOutputFolder(root, outputFolder)) {
        warnings.add(StudyMessages.get("modelDigests.inOutputFolder", root));
      }
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (file.equals(root) || !isOwn(file, study, outputFolder)) {
            stamps.put(file, stamp(file));
            digests.put(file, digest(file));
          }
        }
      } catch (IOException e) {
        throw unreadable(root, e);
      } catch (UncheckedIOException e) {
        throw unreadable(root, e.getCause());
      }
    }
  }

  private static boolean isOwn(Path file, StudyFile study, Path outputFolder) {
    return isInOutputFolder(file.getParent(), outputFolder)
        || Stream.of(study.file(), study.factorTable())
            .anyMatch(own -> own.toAbsolutePath().normalize().equals(file));
  }

  /** Whether a folder is, or lies in, the output folder of this study or of any other. */
  private static boolean isInOutputFolder(Path start, Path outputFolder) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (folder.equals(outputFolder) || Files.exists(folder.resolve(Journal.FILE_NAME))) {
        return true;
      }
    }
    return false;
  }

  /** Which parts of the model could change unseen. */
  List<String> warnings() {
    return warnings;
  }

  private static void addFileSettings(List<Setting> described, Settings given, List<String> names) {
    for (Setting setting : described) {
      if (setting.type() == Setting.Type.FILE
          && setting.affectsOutputs()
          && given.has(setting.name())) {
        names.add(given.text(setting.name()));
      }
    }
  }

  private static InputException unreadable(Path file, IOException e) {
    return new InputException(
        Fault.inFile(
            file,
            0,
            StudyMessages.get("modelDigests.unreadable", SafeFiles.reason(e)),
            StudyMessages.get("modelDigests.unreadable.remedy")));
  }

  /** The digests, by paths that stay the same when the study's folder moves. */
  Map<String, String> digests() {
    Map<String, String> named = new TreeMap<>();
    digests.forEach(
        (file, digest) -> {
          Path name =
              studyFolder.getRoot().equals(file.getRoot()) ? studyFolder.relativize(file) : file;
          named.put(name.toString().replace('\\', '/'), digest);
        });
    return named;
  }

  /**
   * A file whose content is no longer as it was digested. It reads only files that were touched.
   */
  Optional<Path> changed() {
    for (Map.Entry<Path, String> entry : stamps.entrySet()) {
      Path file = entry.getKey();
      String stamp = stamp(file);
      try {
        if (!stamp.equals(entry.getValue()) && !digest(file).equals(digests.get(file))) {
          return Optional.of(file);
        }
      } catch (IOException e) {
        return Optional.of(file);
      }
      entry.setValue(stamp);
    }
    return Optional.empty();
  }

  private static String stamp(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }

  private static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
