// SPDX-License-Identifier: EPL-2.0
/** Studies of validation: what it passes, what it names, and what it costs. */
@NonNullByDefault
package org.shortlist.lab.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
