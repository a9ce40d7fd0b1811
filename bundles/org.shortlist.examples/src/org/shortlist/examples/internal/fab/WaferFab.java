// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.fab;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Queue;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.examples.internal.Clock;
import org.shortlist.examples.internal.ExamplesMessages;
import org.shortlist.examples.internal.Streams;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.stat.Tally;

/**
 * One run of the fab. A cassette is released each hour unless the fab is full, and alternates
 * between diffusion and lithography until its product is done.
 */
final class WaferFab {
  private final Clock clock = new Clock();
  private final Map<FabStation, Station> stations = new EnumMap<>(FabStation.class);
  private final Map<WaferRecipe, Tally> cycleTimes = new EnumMap<>(WaferRecipe.class);
  private final MRG32k3a cassettes;
  private long room;
  private long moves;

  WaferFab(Map<String, Double> values, long cassetteLimit, Streams streams) {
    for (FabStation step : FabStation.values()) {
      stations.put(step, new Station(step, values));
    }
    for (WaferRecipe recipe : WaferRecipe.values()) {
      cycleTimes.put(recipe, new Tally());
    }
    cassettes = streams.next();
    room = cassetteLimit;
    clock.every(1, this::release);
  }

  /**
   * Simulates a warm-up and then the days that count.
   *
   * @return the mean cycle time in hours, weighted by the products' shares, and the throughput: the
   *     steps finished a week, counted in whole cassettes
   */
  Map<String, Double> run(long warmUpHours, long days) throws ModelException, InterruptedException {
    clock.runUntil(warmUpHours);
    cycleTimes.values().forEach(Tally::init);
    moves = 0;
    clock.runUntil(clock.now() + 24.0 * days);
    double cycleTime = 0;
    for (WaferRecipe recipe : WaferRecipe.values()) {
      if (cycleTimes.get(recipe).numberObs() == 0) {
        throw new ModelException(ExamplesMessages.get("waferFab.noCycleTime", recipe));
      }
      cycleTime += recipe.share() * cycleTimes.get(recipe).average();
    }
    double finished = moves / (FabStation.PASS.size() * WaferRecipe.meanPasses());
    return Map.of("cycle_time", cycleTime, "throughput", finished * 7 / days);
  }

  private void release() {
    if (room > 0) {
      room--;
      new Cassette(Streams.branch(cassettes)).enter();
    }
  }

  /** Fast and slow machines with one queue. A cassette takes a fast one if it can. */
  private static final class Station {
    private final FabStation step;
    private final Queue<Cassette> queue = new ArrayDeque<>();
    private int idleFast;
    private int idleSlow;

    Station(FabStation step, Map<String, Double> values) {
      this.step = step;
      idleFast = values.get(step.fastMachines().name()).intValue();
      idleSlow = values.get(step.slowMachines().name()).intValue();
    }

    void arrive(Cassette cassette) {
      if (idleFast > 0) {
        idleFast--;
        cassette.start(step, true);
      } else if (idleSlow > 0) {
        idleSlow--;
        cassette.start(step, false);
      } else {
        queue.add(cassette);
      }
    }

    void free(boolean fast) {
      if (!queue.isEmpty()) {
        queue.remove().start(step, fast);
      } else if (fast) {
        idleFast++;
      } else {
        idleSlow++;
      }
    }
  }

  /** A cassette, and the event that ends its present step. It draws from its own stream. */
  private final class Cassette extends Event {
    private final MRG32k3a stream;
    private final WaferRecipe recipe;
    private final double releasedAt = clock.now();
    private int stepsDone;
    private boolean onFast;

    Cassette(MRG32k3a stream) {
      super(clock.simulator());
      this.stream = stream;
      recipe = WaferRecipe.pick(stream.nextDouble());
    }

    void enter() {
      station().arrive(this);
    }

    void start(FabStation step, boolean fast) {
      onFast = fast;
      schedule(step.meanHours(fast) * ExponentialDist.inverseF(1, stream.nextDouble()));
    }

    @Override
    public void actions() {
      station().free(onFast);
      moves++;
      if (++stepsDone < recipe.passes() * FabStation.PASS.size()) {
        enter();
      } else {
        cycleTimes.get(recipe).add(clock.now() - releasedAt);
        room++;
      }
    }

    private Station station() {
      return stations.get(FabStation.PASS.get(stepsDone % FabStation.PASS.size()));
    }
  }
}
