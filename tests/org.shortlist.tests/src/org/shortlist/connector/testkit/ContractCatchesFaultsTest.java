// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.internal.read.Keys;

/** The contract fails the connectors that it is meant to fail. */
class ContractCatchesFaultsTest {
  @TempDir Path temp;

  @Test
  void knowsEveryKeyThatAStudyKeepsForItself() {
    Set<String> keys = new HashSet<>(Set.of("read"));
    Keys.MODEL.forEach(setting -> keys.add(setting.name()));
    assertEquals(keys, Descriptions.STUDY_KEYS);
  }

  @Test
  void ignoredLevels() {
    caught("levels must reach", Request::seed);
  }

  @Test
  void ignoredSeed() {
    caught("seed must matter", run -> run.level("a").number());
  }

  @Test
  void stateThatLeaks() {
    AtomicInteger count = new AtomicInteger();
    caught("earlier ones", run -> count.incrementAndGet());
  }

  @Test
  void madeUpValue() {
    caught("bad run must fail", run -> run.level("a").number() + run.seed());
  }

  @Test
  void outputThatIsNoNumber() {
    caught("NaN", run -> Double.NaN);
  }

  private void caught(String words, ToDoubleFunction<Request> model) {
    ConnectorContract contract =
        new ConnectorContract() {
          @Override
          protected Connector connector() {
            return new Faulty(model);
          }

          @Override
          protected ModelSpec study(Path folder) {
            SpecBuilder spec = new SpecBuilder(connector(), folder).factor("a", "1", "2");
            return spec.response("y").random(true).build();
          }

          @Override
          protected Map<String, String> failingLevels() {
            return Map.of("a", "-1");
          }
        };
    AssertionError e =
        assertThrows(AssertionError.class, () -> ContractRuns.behaviour(contract, temp));
    assertTrue(e.getMessage().contains(words), e.getMessage());
  }

  private record Faulty(ToDoubleFunction<Request> model) implements Connector {
    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public String label() {
      return "Faulty";
    }

    @Override
    public String description() {
      return "Breaks one rule.";
    }

    @Override
    public List<Setting> settings() {
      return List.of();
    }

    @Override
    public RunModel open(ModelSpec spec, ModelContext context) {
      return request -> Map.of("y", model.applyAsDouble(request));
    }
  }
}
