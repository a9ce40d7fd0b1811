// SPDX-License-Identifier: EPL-2.0
/** Studies of the robust method, and the tuner of its policy. */
@NonNullByDefault
package org.shortlist.lab.robust;

import org.eclipse.jdt.annotation.NonNullByDefault;
