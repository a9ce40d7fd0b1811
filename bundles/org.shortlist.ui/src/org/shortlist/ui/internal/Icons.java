// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.shortlist.text.internal.Page;

/**
 * The icons of the views and the editor. Each is {@code icons/NAME.png}, with {@code NAME@2x.png}
 * for dense screens.
 */
public enum Icons {
  STUDY,
  NEW_STUDY,
  EXAMPLE,

  RUN,
  PAUSE,
  CANCEL,
  CHECK,
  PLAN,
  VALIDATE,
  REPORT,
  COMPARE,
  RESULTS,
  SUMMARY,

  SCREENINGS,
  ADD,
  REMOVE,
  UP,
  DOWN,
  IMPORT,
  KEEP_ORDER,
  SIGN_PLUS,
  SIGN_MINUS,
  SIGN_UNKNOWN,
  GROUP,
  PERCENT,
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_FIT,
  WIDEN,
  IMPORTANT,
  UNIMPORTANT,
  UNDECIDED,
  FAILED,
  SUCCEEDED,
  HOLDS,
  DOUBT,
  NOTE,
  FOUND,
  EXPORT,
  WIZARD_BANNER;

  /** The shape of a verdict. */
  public static Icons of(Page.Tone tone) {
    return switch (tone) {
      case GOOD -> HOLDS;
      case NEUTRAL -> NOTE;
      case DOUBT -> DOUBT;
      case BAD -> FAILED;
    };
  }

  /** For an action or a wizard. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT) + ".png";
    return ResourceLocator.imageDescriptorFromBundle(ShortlistUi.ID, file).orElseThrow();
  }

  /** The shared image, which lasts as long as the display. Never dispose of it. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = ShortlistUi.ID + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
