// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;

/** Problems markers follow the study and its table. */
@ExtendWith(CleanWorkbench.class)
class StudyMarkersTest {
  private IFile study;

  @BeforeEach
  void createStudy() throws CoreException {
    study = Fixtures.study(Fixtures.project("p"), "line", 16);
  }

  @AfterEach
  void noModelRan() {
    assertEquals(0, LinearConnector.runs());
  }

  @Test
  void aMisspeltKeyIsMarkedUntilItIsMended() throws CoreException {
    assertEquals(
        "org.shortlist.core.study", study.getContentDescription().getContentType().getId());
    String sound = study.readString();
    Fixtures.write(study.getProject(), "line.study", sound.replace("seed =", "sead ="));
    IMarker marker = errors(1).get(0);
    assertEquals(3, marker.getAttribute(IMarker.LINE_NUMBER, 0));
    assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("seed"));

    Fixtures.write(study.getProject(), "line.study", sound);
    errors(0);
  }

  @Test
  void aFaultInTheTableIsMarkedOnTheStudyWithItsRow() throws CoreException {
    Ui.settle();
    Fixtures.write(study.getProject(), "line.csv", "name,low,high,sign\na,0,1,+\nb,0,1,sideways\n");
    IMarker marker = errors(1).get(0);
    assertEquals("line.csv, row 3", marker.getAttribute(IMarker.LOCATION, ""));
  }

  @Test
  void aTableThatGoesAndComesBackIsNoticed() throws CoreException {
    IFile table = study.getProject().getFile("line.csv");
    String text = table.readString();
    Ui.settle();
    table.delete(true, null);
    errors(1);
    Fixtures.write(study.getProject(), "line.csv", text);
    errors(0);
  }

  private List<IMarker> errors(int expected) throws CoreException {
    Ui.settle();
    List<IMarker> errors =
        Arrays.stream(study.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
            .filter(it -> it.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
            .toList();
    assertEquals(expected, errors.size());
    return errors;
  }
}
