// SPDX-License-Identifier: EPL-2.0
/** Benchmarks. Each has a main method, and prints its figures. */
@NonNullByDefault
package org.shortlist.lab.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
