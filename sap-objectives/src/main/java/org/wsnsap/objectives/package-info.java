/**
 * What makes a plan good.
 *
 * <p>What you write:
 *
 * <ul>
 *   <li>an {@link org.wsnsap.objectives.Objective}: one of the {@link
 *       org.wsnsap.objectives.PaperTerms}, one from {@link org.wsnsap.objectives.catalog}, or your
 *       own function of a {@link org.wsnsap.objectives.Site}, a {@link
 *       org.wsnsap.objectives.Cluster}, the counts or the network. A {@link
 *       org.wsnsap.objectives.WeightedSum} combines several;
 *   <li>{@link org.wsnsap.objectives.Constraints}, with a {@link org.wsnsap.objectives.SiteRule}
 *       for particular sites;
 *   <li>a {@link org.wsnsap.objectives.Problem}, which joins both to a field;
 *   <li>only if speed calls for it, an {@link org.wsnsap.objectives.IncrementalState}, which {@link
 *       org.wsnsap.objectives.verify} checks.
 * </ul>
 *
 * <p>What scores it:
 *
 * <ul>
 *   <li>the {@link org.wsnsap.objectives.PlainScorer} works from the definitions, and returns an
 *       {@link org.wsnsap.objectives.Evaluation} with each {@link org.wsnsap.objectives.TermValue}
 *       and {@link org.wsnsap.objectives.Violation};
 *   <li>the {@link org.wsnsap.objectives.Kernel} keeps the same score up to date, change by change,
 *       and the {@link org.wsnsap.objectives.CountScorer} scores counts alone. Only authors of
 *       algorithms need these two.
 * </ul>
 */
@NullMarked
package org.wsnsap.objectives;

import org.jspecify.annotations.NullMarked;
