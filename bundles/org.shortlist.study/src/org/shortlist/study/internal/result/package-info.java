// SPDX-License-Identifier: EPL-2.0
/** What a session has come to: its stored result, and the time that it has left. */
@NonNullByDefault
package org.shortlist.study.internal.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
