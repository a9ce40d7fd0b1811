/**
 * Factor screening by sequential bifurcation. Describe a {@link org.shortlist.engine.Problem}, then
 * feed a {@link org.shortlist.engine.Screening} the runs that it asks for. An effect is always the
 * change in a response when a factor goes from its low to its high level.
 */
@NonNullByDefault
package org.shortlist.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
