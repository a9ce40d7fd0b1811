// SPDX-License-Identifier: EPL-2.0
/** The catalogue of messages, which all packages of the bundle share. */
@NonNullByDefault
package org.shortlist.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
