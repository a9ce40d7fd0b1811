// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Method;

/** Runs a test once for each published method. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(
    value = Method.class,
    names = {"SB", "REPLICATED_SB", "CHENG", "CSB", "CSB_X", "MSB"})
@interface EveryPublishedMethod {}
