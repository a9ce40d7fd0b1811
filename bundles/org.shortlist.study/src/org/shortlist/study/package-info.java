// SPDX-License-Identifier: EPL-2.0
/**
 * Studies on disk: read one, run it with workers, and resume it from its journal. In Eclipse start
 * at {@link org.shortlist.study.ScreeningService}, and elsewhere at {@code Studies}.
 */
@NonNullByDefault
package org.shortlist.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
