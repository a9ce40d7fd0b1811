// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

/** The texts that users read, from {@code messages.properties}. */
@NonNullByDefault({})
public final class CoreMessages extends NLS {
  public static String commandLineMissing;
  public static String connectorBroken;
  public static String connectorDuplicate;
  public static String connectorWithoutId;
  public static String connectorWrongId;
  public static String connectorWrongType;
  public static String jobCheck;
  public static String jobFailed;
  public static String jobProgress;
  public static String jobRefresh;
  public static String jobScreen;
  public static String launchBadSeed;
  public static String launchBadPath;
  public static String launchNoStudy;
  public static String markerFailed;
  public static String markerRow;
  public static String severalFaults;
  public static String resultMissing;
  public static String resultOrphaned;
  public static String resultUnreadable;
  public static String resultRemedy;

  static {
    initializeMessages(CoreMessages.class.getPackageName() + ".messages", CoreMessages.class);
  }

  private CoreMessages() {}
}
