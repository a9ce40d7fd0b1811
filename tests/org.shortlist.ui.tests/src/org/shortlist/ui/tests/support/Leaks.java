// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Display;

/** Finds the SWT resources that Shortlist created, and that nothing will ever dispose of. */
public final class Leaks {
  /** Code that creates resources on its caller's behalf. */
  private static final List<String> MAKERS =
      List.of(
          "java.",
          "org.eclipse.swt.graphics.",
          "org.eclipse.jface.resource.",
          "org.eclipse.ui.forms.");

  private Leaks() {}

  /** Forgets all earlier resources. */
  public static void start() {
    Display.getCurrent().setTracking(false);
    Display.getCurrent().setTracking(true);
  }

  /** Each leak since the start, with the place that created it. */
  public static List<String> found() {
    DeviceData data = Display.getCurrent().getDeviceData();
    List<String> leaks = new ArrayList<>();
    for (int i = 0; i < data.objects.length; i++) {
      Object resource = data.objects[i];
      if (!(resource instanceof Color)) {
        creator(data.errors[i].getStackTrace())
            .ifPresent(frame -> leaks.add(resource.getClass().getSimpleName() + " from " + frame));
      }
    }
    return leaks;
  }

  /**
   * Shortlist's frame, unless the platform made the resource or one of JFace's registries has it.
   */
  private static Optional<StackTraceElement> creator(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      if (type.endsWith("Registry") || type.contains("Registry$")) {
        break;
      }
      if (MAKERS.stream().noneMatch(type::startsWith)) {
        return Optional.of(frame).filter(it -> type.startsWith("org.shortlist."));
      }
    }
    return Optional.empty();
  }
}
