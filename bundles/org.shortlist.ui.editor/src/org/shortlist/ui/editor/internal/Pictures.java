package org.shortlist.ui.editor.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The icons that only the editor uses. Each has a twin at twice the size, for sharp screens. */
public final class Pictures {
  private Pictures() {}

  /** The icon in {@code icons/NAME.png}. */
  public static ImageDescriptor of(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Pictures.class, "icons/" + name + ".png")
        .orElseThrow();
  }
}
