// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A position in a file's structure: a key, or an item of a list. Sections, elements and columns are
 * keys; rows and repeated elements are items. It is mutable because a file may name an item, or
 * show how long a list is, after the numbers in it.
 */
public final class Place {
  private final @Nullable Place parent;
  private final String word;
  private final int index;
  private final NumberColumn column;
  private String identity = "";
  private String identityKey = "";
  private String unit = "";
  private String remark = "";
  private String heading = "";
  private String groupHeading = "";
  private boolean positional;
  private boolean argument;
  private @Nullable Place value;
  private int items;
  private int numbers;

  private Place(@Nullable Place parent, String word, int index, NumberColumn column) {
    this.parent = parent;
    this.word = word;
    this.index = index;
    this.column = column;
  }

  /** The whole of a file. */
  static Place root(String name) {
    return new Place(null, name, 0, new NumberColumn(null, ""));
  }

  /** A key within this place. */
  Place key(String name) {
    return new Place(this, name, 0, column.within(name));
  }

  /** The next item of this list. */
  Place item() {
    return new Place(this, "", ++items, column);
  }

  /** Names this item, by the value of one of its own keys. */
  Place identify(String key, String name) {
    identityKey = key;
    identity = name;
    return this;
  }

  /** Records the unit in which the numbers here are given. */
  Place measuredIn(String name) {
    unit = name;
    return this;
  }

  /** Records what a comment says of the numbers here. */
  Place remarked(String comment) {
    remark = comment;
    return this;
  }

  /** Records the heading, in a comment, under which the numbers here stand. */
  void headed(String comment) {
    heading = comment;
  }

  /** Records the comment above the section or namelist group that the numbers here are in. */
  void grouped(String comment) {
    groupHeading = comment;
  }

  /** Records that the numbers here are arguments, whose meaning goes by their position. */
  void markPositional() {
    positional = true;
  }

  /** Records that this column may be the argument of a curve. */
  void markArgument() {
    argument = true;
  }

  /** Records that one item of this list is its value, and that the others only describe it. */
  void valueAt(Place item) {
    value = item;
  }

  /** Counts a number at this place. */
  void count() {
    list().numbers++;
  }

  /** What holds this place; null for the root. */
  public @Nullable Place parent() {
    return parent;
  }

  /** The key as the file spells it; empty for an item. */
  public String word() {
    return word;
  }

  /** An item's position from 1; 0 for a key. */
  public int index() {
    return index;
  }

  /** How many items this list has. */
  public int items() {
    return items;
  }

  /** An item's own name; empty if it has none. */
  public String identity() {
    return identity;
  }

  /** The key that gave the {@link #identity}. */
  public String identityKey() {
    return identityKey;
  }

  /** All the places that have the same keys above them as this one. */
  public NumberColumn column() {
    return column;
  }

  /** This key, or the key of the list or nest of lists that this is an item of. */
  public Place list() {
    Place above = parent;
    return index == 0 || above == null ? this : above.list();
  }

  /** How many numbers stand at the {@link #list}, with no key of their own. */
  public int listLength() {
    return list().numbers;
  }

  /**
   * The unit given here, for the list, or for what this is the value or a component of; empty for
   * none.
   */
  public String unit() {
    Place key = list();
    Place holder = key.parent;
    String own = unit.isEmpty() ? key.unit : unit;
    boolean component = key.word.length() == 1 || Vocabulary.saysNothing(key.word);
    return own.isEmpty() && component && holder != null ? holder.unit : own;
  }

  /** The comment given here or for the list; empty for none. */
  public String remark() {
    Place key = list();
    Place holder = key.parent;
    String own = remark.isEmpty() ? key.remark : remark;
    return own.isEmpty() && holder != null && holder.index > 0 && Vocabulary.saysNothing(key.word)
        ? holder.remark
        : own;
  }

  /** The comment that heads the lines around it; empty for none. */
  public String heading() {
    return heading;
  }

  /** The comment that heads its section or namelist group; empty for none. */
  public String groupHeading() {
    return groupHeading;
  }

  /** Whether it is the only value in its list. */
  public boolean isSoleValue() {
    return listLength() == 1 || list().value == this;
  }

  /** Whether it is a bound or a flag beside the value in its list. */
  public boolean isBesideValue() {
    return list().value != null && list().value != this;
  }

  /** Whether it is in the first of a few columns, and names no row. */
  public boolean isArgument() {
    return list().argument;
  }

  /** Whether it is one of a command's arguments, which only its position explains. */
  public boolean isPositional() {
    return list().positional;
  }
}
