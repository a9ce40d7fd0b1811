// SPDX-License-Identifier: EPL-2.0
/** The command line: a class for each command. */
@NonNullByDefault
package org.shortlist.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
