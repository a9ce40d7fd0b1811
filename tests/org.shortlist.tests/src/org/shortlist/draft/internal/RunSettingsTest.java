// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shortlist.draft.internal.CandidatesTest.assertProposed;
import static org.shortlist.draft.internal.CandidatesTest.of;

import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Settings of the run whose own names do not give them away, each beside a parameter that stays.
 */
class RunSettingsTest {
  @Test
  void aCommentThatHangsUnderANumberDescribesThatNumber() {
    String text =
        """
        TQ = 45.0     ! [s] default = 60.0
                      ! The (inner) time step, which may be
                      ! shortened.
        HB = 2.5      ! [m]
                      ! Height of the bank.
        CB = 0.3
        """;
    assertProposed("HB=2.5 CB=0.3", "river", text);
    assertEquals(
        List.of("Height of the bank. [m]", ""),
        of("river", text).ticked().stream()
            .map(one -> one.factor().attribute("description"))
            .toList());
  }

  @Test
  void aDoubledSignAssignsAtTheStartOfALine() {
    assertProposed(
        "RDRG=3.0d-04 Zob=0.02d0",
        "ocean",
        "  RDRG == 3.0d-04   ! m/s\n   Zob == 0.02d0\nif Zob == 0.5\n");
  }

  @Test
  void aCommentTellsOfOutputAndOfTheLengthOfTheRun() {
    assertProposed(
        "TW=3.5 TR=1.5 US=0.02",
        "river",
        """
        RI = 12.5  # Interval between snapshots
        TW = 3.5   # Interval between floods
        TX = 90.5  # End time of the simulation
        TR = 1.5   # Duration of the run-off
        YS = 48.5  # Southern latitude of the basin
        GS = 0.5   # Grid spacing
        US = 0.02  # A speed that is multiplied by the grid spacing
        """);
  }

  @Test
  void aSectionOfSettingsKeepsOnlyItsQuantities() {
    assertProposed(
        "wall_temp=290.5 tauBed=86400. cq=0.4",
        "a.nml",
        """
        &domains
         ew = 120, wall_temp = 290.5
        /
        &ice_solver_nml
         om = 1.4
        /
        # Time stepping choices
        &P3
         wq = 0.1, tauBed = 86400.
        /
        &P4
         cq = 0.4
        /
        """);
    assertProposed("rl=4.7", "a.ini", "[output_options]\nw = 2.5\n[output_stage]\nrl = 4.7\n");
  }

  @Test
  void gluedCountsAndStepsAreSettings() {
    assertProposed(
        "dxdt=25 nu=15 root_zone_spread=15",
        "a.in",
        "NXGLOBAL = 48\nnpart = 500\nicdt = 30\ndxdt = 25\nnu = 15\nroot_zone_spread = 15\nsoil_zone = 12\n");
  }

  @Test
  void aKeyAndItsValueTellTogether() {
    assertProposed(
        "kz_min=1e-7 noise_floor=1e-9 sensor_error=0.02 doping=1e16 tons_yr=2000 k_hi=2.5 pose_1=0.25 max_pitch=1.5708",
        "a.in",
        """
        rhofloor = 1e-8
        mass_min = 1e-12
        kz_min = 1e-7
        noise_floor = 1e-9
        flux_error = 1e-6
        sensor_error = 0.02
        upper = 1e16
        doping = 1e16
        dry = -1.0e+030
        iyear_start = 1990
        tons_yr = 2000
        box_hi = 2.5 4.5
        k_hi = 2.5
        beam.direction = 0.6 0.8 0.
        pose = 0.25 0 0 0 1.5708 0
        max_pitch = 1.5708
        """);
  }

  @Test
  void aBackslashCarriesAListToTheNextLine() {
    assertProposed(
        "k_1=0.5 k_2=0.6 k_3=0.7 m=1.5 c=2.5",
        "a.in",
        "Coordinates = 0.1 0.2 \\\n 0.3 0.4\nk = 0.5 0.6 \\\n 0.7\nm = 1.5 \\\nc = 2.5\n");
  }
}
