// SPDX-License-Identifier: EPL-2.0
/** The experiments of the five papers, each with the figures that its paper prints. */
@NonNullByDefault
package org.shortlist.lab.published;

import org.eclipse.jdt.annotation.NonNullByDefault;
