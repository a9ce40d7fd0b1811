// SPDX-License-Identifier: EPL-2.0
/**
 * What comes before and after a screening: trying the model, planning the runs, and validating the
 * shortlist.
 *
 * <ul>
 *   <li>{@link Trial} is {@code check}.
 *   <li>{@link Planner} is {@code plan}. It screens made-up models ({@code Imitation}, {@code
 *       Rehearsal}) with the noise of a {@code Pilot}.
 *   <li>{@link Validator} is {@code validate}. Its default depth is {@code RestCheck}: a {@code
 *       RedrawSurvey} makes the first runs, a {@code SurveyInquiry} follows each {@code Contrast}
 *       that they leave unexplained, a {@code FactorExam} decides on the factor that it leads to,
 *       and {@code RestVerdicts} judges. All before the exam only steers, so it can be changed
 *       without risk to the error rate. Each {@code ValidationStage} is a published experiment of a
 *       further depth.
 * </ul>
 */
@NonNullByDefault
package org.shortlist.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
