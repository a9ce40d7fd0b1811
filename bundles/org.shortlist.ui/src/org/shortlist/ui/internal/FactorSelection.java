// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.viewers.ISelection;

/**
 * Factors that the user has selected, as the views and the study editor tell each other.
 *
 * @param study the study file, absolute
 * @param names the factors' names
 */
public record FactorSelection(Path study, List<String> names) implements ISelection {
  /** Copies the list. */
  public FactorSelection {
    names = List.copyOf(names);
  }

  @Override
  public boolean isEmpty() {
    return names.isEmpty();
  }
}
