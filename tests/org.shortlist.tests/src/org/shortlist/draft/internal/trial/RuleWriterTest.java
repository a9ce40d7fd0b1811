// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.InputException;
import org.shortlist.table.Numbers;

class RuleWriterTest {
  /** In each output, @ is the chosen number and ~ is another that changes from run to run. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cost = @\n",
        "cost=@\r\ntotal cost=~\r\n",
        "total cost: ~\ncost: @\ncost per unit: ~\n",
        "mean ~ sd @ max ~\n",
        "wait = ~ s, queue = @, served = ~\n",
        "12:30:01 [info] loss (kW) ....... @ at step ~\n",
        "took @ms, then ~ms\n",
        "The yield was @.\n",
        "@ vehicles arrived\n~ vehicles left\n",
        "@\n",
        "~ @ ~\n",
        "step 1 residual ~\nstep 2 residual ~\nstep 3 residual @\ndone\n",
        "Inlet\n  flow = ~\nPump\n  flow = @\nOutlet\n  flow = ~\n",
        "Case 1\n  flow = ~\nCase 2\n  flow = @\nCase 3\n  flow = ~\n",
        "time,level,flow\n0,~,~\n1,@,~\n",
        "node\thead\tflow\n11\t~\t~\n12\t~\t@\n13\t~\t~\n",
        "Name  Mean  Max\n----------------\nwait  ~  @\nqueue  ~  ~\n",
        "Peak load\n@\nMean load\n~\n",
        "{\"runs\": [{\"cost\": ~}, {\"cost\": @}], \"cost\": ~}",
        "{\"level\": [~, ~, @]}",
        "starting\n{\"a\": ~, \"cost\": @}\n",
        "<r><trip id=\"a\" time=\"@\"/><trip id=\"b\" time=\"~\"/><time>~</time></r>",
        "<r><time>~</time><cost unit=\"EUR\">@</cost></r>"
      })
  void aRuleFollowsItsNumberThroughSignWidthAndNotation(String output) throws Exception {
    String trial = output.replace("~", "12.5");
    ReadingRule rule =
        RuleWriter.at(new ModelOutput("stdout", trial.replace("@", "12.5")), trial.indexOf('@'));
    for (String value : List.of("-12.5", "7", "123456.789", "1.5e-07", "-2.5E+10")) {
      String later = output.replace("~", "-3.25e+02").replace("@", value);
      assertEquals(Numbers.parse(value), read(rule, later), rule.settings() + " on " + later);
    }
    assertEquals(
        OptionalDouble.empty(), read(rule, trial.replace("@", "NaN")), rule.settings().toString());
  }

  private static OptionalDouble read(ReadingRule rule, String text) {
    return ReadingRule.read(rule.settings().values(), text);
  }

  private static ReadingRule labelled(String text, String label) throws InputException {
    return LabelSearch.find(List.of(new ModelOutput("stdout", text)), label);
  }

  @Test
  void aTableWithoutHeadingsIsReadByPositionInItsLastRow() throws Exception {
    ReadingRule rule = labelled("0 1.5 7\n1 2.5 8\n2 3.5 9\n\n", "stdout:#2");
    assertEquals(OptionalDouble.of(-4e-3), read(rule, "0 1.5 7\n1 2.25 8\n2 -4e-3 19\n\n"));
    assertThrows(InputException.class, () -> labelled("0 1.5\n", "stdout:#3"));
  }

  @Test
  void aChangeOfUnitFailsTheRun() throws Exception {
    assertEquals(
        OptionalDouble.empty(), read(labelled("delay: 950 ms\n", "delay"), "delay: 1.1 s\n"));
  }

  @Test
  void aLabelFindsItsOwnNumber() throws Exception {
    assertEquals(2, labelled("total cost: 1\ncost: 2\ncost per unit: 3\n", "cost").value());
    assertEquals(7.5, labelled("Head loss (m3/s per 100 m) = 7.5\n", "head loss").value());
    assertEquals(4, labelled("t level\n0 3\n1 4\n", "level").value());
    assertEquals(42, labelled("42 vehicles arrived\n", "vehicles arrived").value());
    assertEquals(5, labelled("{\"a\": {\"mean\": 4}, \"b\": {\"mean\": 5}}", "b.mean").value());
  }

  @Test
  void aLabelOfASeriesReadsTheLastAndLeavesTheDoubtToTheResult() throws Exception {
    ReadingRule rule = labelled("loss = 3\nloss = 2\n", "loss");
    assertEquals(2, rule.value());
    assertFalse(rule.settings().has("take"));
    assertEquals(1, rule.notes().size());
  }

  @Test
  void whatIsDoubtfulIsRefused() {
    assertRefused("mean wait: 1\nmax wait: 2\n", "wait", "fits different numbers");
    assertRefused("cost = 1,5\n", "cost", "comma");
    assertRefused("cost = 1,234.5\n", "cost", "comma");
    assertRefused("mean wait: 1\n", "cost", "\"mean wait\"");
    assertRefused("cost = nan after 12 steps\n", "cost", "no number");
    assertRefused("cost = 3\ncost = nan\n", "cost", "cost");
  }

  private static void assertRefused(String text, String label, String words) {
    String message = assertThrows(InputException.class, () -> labelled(text, label)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
