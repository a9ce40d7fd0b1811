// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.util.List;
import java.util.Optional;

/**
 * Describes a key that a connector takes in a study file. Immutable: the methods that refine it
 * return a copy.
 */
public final class Setting {
  private final String name;
  private final Type type;
  private final String help;
  private Optional<Object> defaultValue = Optional.empty();
  private List<String> choices = List.of();
  private boolean required;
  private boolean affectsOutputs = true;

  /** The kinds of value, and the Java type that holds each. Later releases may add more. */
  public enum Type {
    /** A {@code String}. */
    TEXT,
    /** A {@code String} that names an existing file, relative to the study file. */
    FILE,
    /** A {@code Boolean}. */
    FLAG,
    /** A {@code Long}. */
    INTEGER,
    /** A {@code Double}. */
    NUMBER,
    /** A {@code List<String>}. */
    TEXT_LIST,
    /** A {@code Map<String, String>}. */
    TEXT_MAP
  }

  private Setting(String name, Type type, String help) {
    this.name = name;
    this.type = type;
    this.help = help;
  }

  /** An optional key, with a sentence that tells a modeller what it is for. */
  public static Setting of(String name, Type type, String help) {
    return new Setting(name, type, help);
  }

  /** The key. */
  public String name() {
    return name;
  }

  /** The kind of value. */
  public Type type() {
    return type;
  }

  /** What it is for. */
  public String help() {
    return help;
  }

  /** The value when the study gives none. */
  public Optional<Object> defaultValue() {
    return defaultValue;
  }

  /** The only texts allowed; empty if any is. */
  public List<String> choices() {
    return choices;
  }

  /** Whether a study must give it. */
  public boolean isRequired() {
    return required;
  }

  /** Whether a change to it makes earlier runs unusable. */
  public boolean affectsOutputs() {
    return affectsOutputs;
  }

  /** This key with a default, of the Java type that its {@link Type} names. */
  public Setting withDefault(Object value) {
    Setting copy = copy();
    copy.defaultValue = Optional.of(value);
    return copy;
  }

  /** This key limited to some texts. */
  public Setting withChoices(String... values) {
    Setting copy = copy();
    copy.choices = List.of(values);
    return copy;
  }

  /** This key as one that a study must give. */
  public Setting required() {
    Setting copy = copy();
    copy.required = true;
    return copy;
  }

  /** This key as one that cannot change a run's outputs, such as a timeout. */
  public Setting withoutEffectOnOutputs() {
    Setting copy = copy();
    copy.affectsOutputs = false;
    return copy;
  }

  private Setting copy() {
    Setting copy = new Setting(name, type, help);
    copy.defaultValue = defaultValue;
    copy.choices = choices;
    copy.required = required;
    copy.affectsOutputs = affectsOutputs;
    return copy;
  }
}
