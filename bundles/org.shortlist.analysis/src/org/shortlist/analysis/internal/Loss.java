// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import org.shortlist.engine.Effect;

/**
 * What fixing the discarded factors does to one response, while every factor ranges evenly between
 * its levels. Figures are in the response's units, or those of its logarithm if that is screened.
 * Intervals are for 95%.
 *
 * @param response the response's name
 * @param change the root mean square of the error that fixing them makes
 * @param share the variance of that error, as a share of the response's, from 0 to 1
 * @param known the part of it that the small effects known from the search explain
 * @param knownShare their part of {@code share}'s estimate
 * @param unexplained what they leave, beyond noise; the squares of the two parts add up
 * @param visibleEffect the size from which a missed plain effect, or an interaction of three
 *     factors, would have shown
 * @param visibleCurve the same for a curve or an interaction of two factors
 */
public record Loss(
    String response,
    Effect change,
    Effect share,
    double known,
    double knownShare,
    double unexplained,
    double visibleEffect,
    double visibleCurve) {}
