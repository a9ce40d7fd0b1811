/** Runs a model on this machine. */
@NonNullByDefault
package org.shortlist.connector.command.internal.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
