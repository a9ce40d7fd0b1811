// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.shortlist.engine.Fault;
import org.shortlist.study.internal.read.FaultCauses;
import org.shortlist.text.internal.KeyWords;

/**
 * Shows the faults of a study as Problems markers. Those of its factor table are on the study too,
 * so that opening one leads to the study editor, and not to a spreadsheet program.
 */
public final class StudyMarkers {
  /** The markers' type. */
  public static final String TYPE = ShortlistCore.ID + ".problem";

  /** The attribute that holds {@link Fault#key()}. */
  public static final String KEY = "key";

  /** The attribute that holds {@link Fault#factor()}. */
  public static final String FACTOR = "factor";

  /** The attribute that holds the path of the file at fault. */
  public static final String FILE = "file";

  /** The attribute that holds the line or row in that file, or 0. */
  public static final String LINE = "line";

  /** The family of the job that keeps the markers up to date. */
  public static final Object FAMILY = new Object();

  /** A table that is wrong in every row should not flood the Problems view. */
  private static final int MOST_MARKERS = 200;

  /** The workspace refuses attributes beyond 64 kB. */
  private static final int LONGEST_TEXT = 2000;

  private StudyMarkers() {}

  /** Replaces the markers of a study. */
  public static void replace(IFile study, List<Fault> faults) throws CoreException {
    List<Fault> errorsFirst =
        FaultCauses.fold(faults).stream()
            .sorted(Comparator.comparing(fault -> !fault.isError()))
            .limit(MOST_MARKERS)
            .toList();
    ICoreRunnable change =
        monitor -> {
          study.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Fault fault : errorsFirst) {
            study.createMarker(TYPE, attributes(WorkspaceFiles.path(study), fault));
          }
        };
    try {
      study.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (study.exists()) {
        throw e;
      }
    }
  }

  /** The studies that have markers. */
  static List<IResource> marked() throws CoreException {
    IMarker[] markers =
        ResourcesPlugin.getWorkspace().getRoot().findMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    return Arrays.stream(markers).map(IMarker::getResource).distinct().toList();
  }

  private static Map<String, Object> attributes(Path study, Fault fault) {
    Path file = fault.file().orElse(study);
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.MESSAGE, shortened(KeyWords.plain(fault.message() + " " + fault.remedy())));
    attributes.put(
        IMarker.SEVERITY, fault.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    attributes.put(KEY, shortened(fault.key()));
    attributes.put(FACTOR, shortened(fault.factor()));
    attributes.put(FILE, file.toString());
    attributes.put(LINE, fault.line());
    if (!file.equals(study)) {
      String name = String.valueOf(file.getFileName());
      attributes.put(
          IMarker.LOCATION,
          fault.line() > 0 ? CoreMessages.get("studyMarkers.row", name, fault.line()) : name);
    } else if (fault.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, fault.line());
    }
    return attributes;
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).strip();
  }
}
