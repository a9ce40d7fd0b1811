// SPDX-License-Identifier: EPL-2.0
/** Makes runs as the tasks of Slurm job arrays, which outlive Shortlist. */
@NonNullByDefault
package org.shortlist.connector.command.internal.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
