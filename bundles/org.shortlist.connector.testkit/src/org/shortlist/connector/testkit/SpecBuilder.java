// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Settings;

/** Builds a study as a connector sees it, without a study file. */
public final class SpecBuilder {
  private final Connector connector;
  private final Path studyFolder;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final List<Factor> factors = new ArrayList<>();
  private final Map<String, Settings> responses = new LinkedHashMap<>();
  private boolean random;
  private int format = 1;

  /** Starts a deterministic study that has only the connector's defaults. */
  public SpecBuilder(Connector connector, Path studyFolder) {
    this.connector = connector;
    this.studyFolder = studyFolder.toAbsolutePath();
  }

  /** Sets a key under {@code [model]}, to a value of the Java type that its setting names. */
  public SpecBuilder set(String key, Object value) {
    settings.put(key, value);
    return this;
  }

  /** Adds a factor, with its levels spelled as in a factor table. */
  public SpecBuilder factor(String name, String low, String high) {
    return factor(Factor.of(name, new Level(low), new Level(high)));
  }

  /** Adds a factor. */
  public SpecBuilder factor(Factor factor) {
    factors.add(factor);
    return this;
  }

  /** Adds a response that has no keys of its own. */
  public SpecBuilder response(String name) {
    return response(name, Map.of());
  }

  /** Adds a response with its keys under {@code [model.read.NAME]}. */
  public SpecBuilder response(String name, Map<String, Object> read) {
    responses.put(name, Settings.of(connector.responseSettings(), read));
    return this;
  }

  /** Says whether the outputs depend on the seed. */
  public SpecBuilder random(boolean value) {
    random = value;
    return this;
  }

  /**
   * Sets the study file's format, which is otherwise 1.
   *
   * @since 1.1
   */
  public SpecBuilder format(int value) {
    format = value;
    return this;
  }

  /** The study so far. */
  public ModelSpec build() {
    return new ModelSpec(
        studyFolder,
        Settings.of(connector.settings(), settings),
        List.copyOf(factors),
        new LinkedHashMap<>(responses),
        random,
        format);
  }
}
