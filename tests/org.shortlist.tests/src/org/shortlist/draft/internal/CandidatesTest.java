// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;

class CandidatesTest {
  static Candidates of(String name, String text) {
    return new Candidates(
        List.of(new InputFile(Path.of(name), text, StandardCharsets.UTF_8)), Set.of());
  }

  static void assertProposed(String expected, String name, String text) {
    assertEquals(
        expected,
        of(name, text).ticked().stream()
            .map(one -> one.name() + "=" + one.number().text())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void keysAndValuesWithSectionsCommentsAndUnits() {
    assertProposed(
        "arrival_rate=0.8 till.service_time=2.5 belt=12 packing.service_time=4.5 share_1=0.2 share_2=0.8 lift=3.5",
        "shop.ini",
        """
        ; made 2024-03-01, was 0.7
        version = 1.2
        arrival_rate = 0.8   # per minute, 3 sources
        [till]
        service_time = 2.5 min
        servers = 12
        opens = 08:30
        belt: 12m
        [packing]
        service_time=4.5
        share = 0.2, 0.8
        lift = "3.5"
        use_robots = 1
        [solver]
        damping = 0.5
        """);
  }

  @Test
  void scriptsThatSetVariables() {
    assertProposed(
        "beta=0.3 gamma=0.1 mass=2.5 drag=0.47",
        "sir.py",
        "beta = 0.3; gamma = 0.1\nif beta == 0.5: pass\nbody = {'mass': 2.5,\n  'drag': 0.47}\ny = 2.5 * beta\n");
    assertProposed("growth=0.4 K_1=10.5 K_2=20.5", "m.R", "growth <- 0.4\nK <- c(10.5, 20.5)\n");
    assertProposed(
        "nu=0.01 water.rho=998.2 air.rho=1.2",
        "transport",
        "/* 1 2 */\nnu [0 2 -1 0 0 0 0] 0.01;\nwater\n{\n  rho 998.2;\n}\nair {\n  rho 1.2; // 20 C\n}\n");
  }

  @Test
  void namelists() {
    assertProposed(
        "kappa=1.5D-3 depth_1=10. depth_2=20. depth_3=40. albedo_2=.3 drag=2.5",
        "in.nml",
        """
        Set on 3 May with alpha = 4.5
        &physics kappa=1.5D-3, nlevels = 3, title = 'a = 2.5 / b',
          depth = 10., 20.,  ! was 30.
                  40.
          albedo(2) = .3  drag = 3*2.5  dt = 60.0
        /
        """);
  }

  @Test
  void jsonYamlAndToml() {
    String expected = "capacity=1500.5 press.cycle=2.5 weld.cycle=4e1";
    assertProposed(
        expected,
        "a.json",
        """
        {"id": 7, "capacity [kg]": 1500.5, "note": "x: 2.5", "stations": [
          {"cycle": 2.5, "name": "press"}, {"name": "weld", "cycle": {"value": 4e1, "unit": "s"}}]}
        """);
    assertProposed(
        expected,
        "a.yaml",
        """
        id: 7
        about: |
          rate: 2.5
        capacity: 1500.5 kg  # 2 shifts
        stations:
        - cycle: &fast 2.5
          name: press
        - {name: weld,
           cycle: 4e1}
        start: 2024-01-01
        """);
    assertProposed(
        expected,
        "a.toml",
        """
        about = '''
        rate = 2.5'''
        capacity = 1500.5
        [[stations]]
        name = "press"
        cycle = 2.5
        [[stations]]
        cycle = 4e1 # s
        name = "weld"
        """);
  }

  @Test
  void xmlWhoseEntitiesAreNeverResolved(@TempDir Path folder) throws Exception {
    Path other = Files.writeString(folder.resolve("other.xml"), "<secret rate='9.9'/>");
    assertProposed(
        "k1=0.5 k2=3 car.accel=2.6 mass=12",
        "m.xml",
        "<?xml version='1.0'?><!DOCTYPE m [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'><!ENTITY n '7.5'>]>"
            + """
            <m version="2.1"><!-- <p id="old" value="1.5"/> -->&e;<gain>&n;</gain>
              <parameter id="k1" value="0.5"/><parameter value="3" id="k2"/>
              <vType id="car" accel="2.6" color="1,0,0"/><flow id="4" from="1" to="2" end="300"/>
              <mass unit="kg"> 12 </mass><math><cn>2.5</cn></math>
            </m>
            """);
  }

  @Test
  void spiceWithoutNodesOrScript() {
    assertProposed(
        "r1=4.7 m1.w=10 m1.l=2 vdd=5 vin.sin.amplitude=1 vin.sin.frequency=50 n1.vto=0.7 n1.kp=2e-5 gain=3 e1=100",
        "a.cir",
        """
        r0 1 2 3 is the title
        r1 1 2 4.7k ; or 5k
        * c1 1 0 1n
        m1 1 2 0 0 n1 w=10u l = 2u
        vdd 3 0 dc 5
        vin 4 0 sin(0 1 50)
        .model n1 nmos(level=1 vto=0.7
        + kp=2e-5)
        .param gain=3
        e1 5 0 1 2 100
        r2 5 0 {gain * 2}
        .tran 1n 10u
        .control
        let x = 2.5
        .endc
        .end
        """);
  }

  @Test
  void alignedTablesByRowAndColumn() {
    assertProposed(
        "PIPES_7.Length=1200 PIPES_7.Diameter=8 S1.Total_Area=4.5 S1.Pcnt_Slope=2 S2.Pcnt_Slope=0.5 Global_Efficiency=75",
        "net.inp",
        """
        [TITLE]
        Network 3
        [PIPES]
        ;ID \tNode1\tNode2\tLength\tDiameter\tLoss
         7  \t10   \t11   \t1200  \t8       \t0
        [AREAS]
        ;;       Total  Pcnt.
        ;;Name   Area   Slope
        ;;------ ------ ------
        S1       4.5    2
        S2              0.5
        [ENERGY]
         Global Efficiency  75
        [COORDINATES]
         10  9.5  27.8
        """);
    assertProposed(
        "lines_1-2.r=0.03 lines_1-3.r=0.01", "lines.csv", "from,to,r\n1,2,0.03\n1,3,0.01\n");
    assertProposed("rate=0.5 cost=20", "p.csv", "name;value;unit\nrate;0.5;1/d\ncost;20;EUR\n");
    assertProposed("", "rain.csv", "time,rain\n1,0.5\n2,0.7\n");
  }

  @Test
  void boundsBesideAValueUnitsInBracketsAndRecordsThatGoOn() {
    assertProposed(
        "aMax=8.3 q10=2.0",
        "a.param",
        "! Format: name value min max\n\n! Leaves\naMax 8.3 0.1 34\nq10 2.0 1.4 2.6\n");
    assertProposed(
        "soil.depth=2.0 soil.b=4.05 rate=1e-5",
        "a.txt",
        "soil.depth=2.0[m]\nsoil.b=4.05[]\nrate=1e-5 [m h-1]\n");
    assertProposed(
        "Load.a.kV=4.16 Load.a.kW=160.5", "a.dss", "New Load.a Bus1=634.1 kV=4.16\n~ kW=160.5\n");
    assertProposed("rate=0.5 delay=2.5", "one.csv", "id,rate,delay\n1,0.5,2.5\n");
  }

  @Test
  void aNumberWithACommaIsNeverSplit() {
    for (String text :
        List.of(
            "rate = 0,85\n",
            "cost = 1,250.5\n",
            "name  rate  cost\npump  0,85  12,75\n",
            "name;value\nrate;0,85\nk;1,25\n")) {
      Candidates candidates = of("a.txt", text);
      assertEquals(List.of(), candidates.all(), text);
      assertEquals(1, candidates.notes().size(), text);
    }
  }

  @Test
  void aTableMayHaveTitlesAndItsNamesInAnyColumn() {
    assertProposed(
        "rate=0.5 cost=20", "p.csv", "Plant data\n\nunit;value;name\n1/d;0.5;rate\nEUR;20;cost\n");
  }

  @Test
  void layoutsWithoutHeadings() {
    assertProposed(
        "a=0.5 b=0.5 c=0.5 d=0.5 e=0.5",
        "p.txt",
        "a 0.5 0.1 0.9\nb 0.5 0.1 0.9\n\n! the snow pack settings\nc 0.5 0.1 0.9\nd 0.5 0.1 0.9\ne 0.5 0.1 0.9\n");
    assertProposed(
        "Well_Depth=3 Flow_Rate=55",
        "g.txt",
        "Well Depth,3,[km]\nNumber of Wells,2,[-]\nFlow Rate,55,[kg/s]\n");
    assertProposed(
        "MaxPit=1.57", "c.in", "1.57 ! MaxPit - Largest pitch\n30 ! GS_n - Number of gains\n");
  }

  @Test
  void valuesBeforeTheirNamesAndFieldsNamedByComments() {
    assertProposed(
        "TipRad=63.5 ALPHA_BF=0.048 wind_speed=7.5",
        "rotor.dat",
        "   3   NumBl - Number of blades\n  63.5  TipRad - Apex to tip (m)\n 0.048 | ALPHA_BF : days\n7.5 ! wind speed, at the hub\n");
    assertProposed(
        "Brick.Thickness=0.1",
        "b.idf",
        "Version,9.1;\nMaterial,\n  Brick, !- Name\n  0.1; !- Thickness {m}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "rate = 2.0, 5%, 1.9, 2.1",
    "rate = 100.0, 5%, 95.0, 105.0",
    "rate = 1e-5, x2, 5.0e-6, 2.0e-5",
    "rate = 1.5D+03, 10%, 1.35E+3, 1.65E+3",
    "rate = -4, 5%, -4.2, -3.8",
    "rate = 1_000, 5%, 950, 1050",
    "tRCD = 17, 5%, 16, 18",
    "servers = 3, 5%, 2, 4",
    "servers = 1, x2, 1, 2",
    "fraction = 0.8, x2, 0.4, 1.0",
    "rate = 0.0, 5%, 0.0, 0.05"
  })
  void levelsKeepTheTypeAndStayPossible(String line, String spread, String low, String high) {
    Candidate one = of("a.txt", line).all().get(0);
    one.spread(LevelSpread.parse(spread).orElseThrow());
    Factor factor = one.factor();
    assertEquals(List.of(low, high), List.of(factor.low().text(), factor.high().text()));
  }

  @Test
  void aFileOfDataIsCutShortAndOneTooLargeIsRefusedUnread(@TempDir Path folder) throws Exception {
    String rows =
        IntStream.range(0, 6000)
            .mapToObj(i -> "n" + i + " 1.5 2.5\n")
            .collect(Collectors.joining());
    Candidates many =
        of("big.inp", "[NODES]\n;ID  Head  Demand\n" + rows + "[MORE]\nviscosity 1.1\n");
    assertEquals(Candidates.MOST_PROPOSED, many.ticked().size());
    assertTrue(many.matching("viscosity").get(0).isTicked());
    assertTrue(many.files().get(0).scan().isIncomplete());

    Path huge = folder.resolve("huge.inp");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((InputFile.MOST_MEGABYTES << 20) + 1);
    }
    assertTrue(
        assertThrows(InputException.class, () -> InputFile.read(huge))
            .getMessage()
            .contains("over 32 MB"));
  }
}
