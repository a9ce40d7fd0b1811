// SPDX-License-Identifier: EPL-2.0
/** The process that loads an FMU's native code. Its class path has only this bundle and JNA. */
@NonNullByDefault
package org.shortlist.connector.fmi.internal.worker;

import org.eclipse.jdt.annotation.NonNullByDefault;
