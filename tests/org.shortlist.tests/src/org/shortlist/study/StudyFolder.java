// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;

/** A study of 32 factors for {@link SumConnector}, of which x3, x17 and x30 matter. */
public record StudyFolder(Path folder) {
  public static final String STUDY =
      """
      format = 1
      factors = "factors.csv"

      [method]
      name = "sb"

      [[response]]
      name = "y"
      ignore_below = 2

      [model]
      connector = "sum"
      random = false
      """;
  public static final List<String> SHORTLIST = List.of("x30", "x17", "x3");

  public static StudyFolder in(Path folder) {
    StudyFolder study = new StudyFolder(folder);
    study.write("a.study", STUDY);
    study.write(
        "factors.csv",
        "name,low,high,sign\n"
            + IntStream.rangeClosed(1, 32)
                .mapToObj(
                    i ->
                        "x"
                            + i
                            + ",0,"
                            + (SHORTLIST.contains("x" + i) ? Integer.toString(i + 4) : "0.01")
                            + ",+\n")
                .collect(Collectors.joining()));
    return study;
  }

  /** Makes the model random, and screens it by the given method. */
  public StudyFolder random(String method) {
    edit("a.study", "random = false", "random = true\nnoise = 2");
    return edit("a.study", "\"sb\"", '"' + method + '"');
  }

  public Path file() {
    return folder.resolve("a.study");
  }

  public Path journal() {
    return folder.resolve("a.out").resolve("journal.jsonl");
  }

  public String read(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public StudyFolder write(String name, String text) {
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public StudyFolder edit(String name, String from, String to) {
    if (!read(name).contains(from)) {
      throw new IllegalArgumentException(name + " lacks " + from);
    }
    return write(name, read(name).replace(from, to));
  }

  public Session open(Connector connector, SessionOptions options) throws InputException {
    return Studies.open(file(), Connectors.of(List.of(connector)), options);
  }

  public Session open(Connector connector) throws InputException {
    return open(connector, SessionOptions.DEFAULT);
  }

  /** Runs the study, and returns how many runs the model had to make. */
  public int newRuns() throws InputException {
    SumConnector model = new SumConnector();
    open(model).run();
    return model.requests.size();
  }

  public static List<String> shortlist(Progress progress) {
    return progress.snapshot().important().stream()
        .map(finding -> finding.factor().name())
        .toList();
  }
}
