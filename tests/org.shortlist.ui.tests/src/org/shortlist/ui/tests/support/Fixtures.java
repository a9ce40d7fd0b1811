// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.shortlist.study.Progress;

/** Projects and studies for tests. */
public final class Fixtures {
  /** The factors that matter in a {@link #study}, the largest first. */
  public static final List<String> IMPORTANT = List.of("x3", "x7");

  private Fixtures() {}

  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    project.create(null);
    project.open(null);
    return project;
  }

  /** Creates or replaces a file, and its folders. */
  public static IFile write(IProject project, String path, String text) throws CoreException {
    IFile file = project.getFile(path);
    create(file.getParent());
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  /**
   * A deterministic study of the factors x1, x2 and so on, with the table {@code NAME.csv}. Only x3
   * (effect 10) and x7 (effect 6) change the response y, and x5 would change a response z.
   */
  public static IFile study(IProject project, String name, int factors) throws CoreException {
    StringBuilder table = new StringBuilder("name,low,high,sign,cell\n");
    for (int i = 1; i <= factors; i++) {
      table.append(
          "x" + i + ",0,1,+," + Map.of(3, "y=10", 5, "z=8", 7, "y=6").getOrDefault(i, "") + "\n");
    }
    write(project, name + ".csv", table.toString());
    return write(project, name + ".study", studyText(name + ".csv", "sb", false));
  }

  /** A study of a noisy model in which so many factors, at seeded places, have effects over 4. */
  public static IFile noisyStudy(
      IProject project, String name, String method, int factors, int important)
      throws CoreException {
    Random random = new Random(factors);
    Set<Integer> places =
        random.ints(0, factors).distinct().limit(important).boxed().collect(Collectors.toSet());
    StringBuilder table = new StringBuilder("name,low,high,sign,cell\n");
    for (int i = 0; i < factors; i++) {
      double size = places.contains(i) ? 4 + 20 * Math.pow(random.nextDouble(), 2) : 0;
      table.append("station_" + (i + 1) + "_rate,0.9,1.1,");
      table.append(i % 4 == 0 ? "-,y=" + (0 - size) : "+,y=" + size).append('\n');
    }
    write(project, name + ".csv", table.toString());
    return write(project, name + ".study", studyText(name + ".csv", method, true));
  }

  /**
   * A newcomer's study: format 2, no signs, an exact model. So many factors matter to the response
   * {@code cost}, and some of them and a few others to {@code delay}, if that is asked for.
   */
  public static IFile plantStudy(
      IProject project, String name, int factors, int important, boolean delay)
      throws CoreException {
    Random random = new Random(factors);
    List<Integer> places = random.ints(0, factors).distinct().limit(important + 2).boxed().toList();
    List<String> kinds = List.of("rate", "repair_time", "buffer", "yield");
    StringBuilder table = new StringBuilder("name,low,high,cell\n");
    for (int i = 0; i < factors; i++) {
      int rank = places.indexOf(i);
      double cost =
          rank >= 0 && rank < important
              ? (i % 3 == 0 ? -1 : 1) * (45 + 900.0 / (rank + 1.3))
              : rank < 0 && i % 50 == 1 ? 5 * random.nextGaussian() : 0;
      double wait = rank >= important - 2 ? 0.3 + random.nextDouble() : 0;
      table.append(
          "station_"
              + (i / 4 + 1)
              + "_"
              + kinds.get(i % 4)
              + ",0.9,1.1,cost="
              + cost
              + " delay="
              + wait
              + "\n");
    }
    write(project, name + ".csv", table.toString());
    String second = delay ? "[[response]]\nname = \"delay\"\nignore_below = 0.1\n" : "";
    return write(
        project,
        name + ".study",
        """
        format = 2
        factors = "%s.csv"
        [[response]]
        name = "cost"
        ignore_below = 20
        %s[model]
        connector = "linear"
        random = false
        """
            .formatted(name, second));
  }

  /** Replaces some text in a file. */
  public static void edit(IFile file, String from, String to) throws CoreException {
    assertTrue(file.readString().contains(from), from);
    write(
        file.getProject(),
        file.getProjectRelativePath().toString(),
        file.readString().replace(from, to));
  }

  /** Copies a study of the checkout's examples, with the rest of its folder. */
  public static IFile example(String folder, String study) throws CoreException, IOException {
    IProject project = project(folder);
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("shortlist.root"), "examples", folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(project, file.getFileName().toString(), Files.readString(file));
      }
    }
    return project.getFile(study);
  }

  /** The names on a shortlist. */
  public static List<String> important(Progress progress) {
    return progress.snapshot().important().stream().map(it -> it.factor().name()).toList();
  }

  private static String studyText(String table, String method, boolean random) {
    return """
        format = 1
        factors = "%s"
        seed = 1

        [method]
        name = "%s"

        [[response]]
        name = "y"
        ignore_below = 2

        [model]
        connector = "linear"
        random = %s
        """
            .formatted(table, method, random)
        + (random ? "common_random_numbers = false\n" : "");
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
