// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shortlist.draft.internal.CandidatesTest.assertProposed;
import static org.shortlist.draft.internal.CandidatesTest.of;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that follow no standard, in which a doubt is better than a wrong factor. */
class LooseLayoutsTest {
  @Test
  void aSentenceAfterANumberNamesIt() {
    assertProposed(
        "Base_temperature_growth=5.5 C_N_fine_roots=42.0 kBot=3.0e6",
        "crop.txt",
        """
  A generic crop   of the cool north
     7.3  : Program version
     1    (flag)   1 = woody   0 = not
     5.5  : Base temperature (degC) for growth
    42.0  (kgC/kgN) C:N of fine roots
    -9    : Length of the cycle
  3.0e6   kBot    stiffness of the bottom
  """);
  }

  @Test
  void wholeNumbersThatOnlyTheirPositionExplainsAreLeftInDoubt() {
    assertProposed(
        "mass_2=39.9 velocity_all_create_1=1.4 depth=12",
        "in.melt",
        "create_box 1 box\nmass 1 39.9\nvelocity all create 1.4 4711 loop geom\ndepth 12 m\n");
    Candidates rows = of("a.riv", "1 1 15 20.1 0.05\n1 2 15 19.8 0.05\n1 3 15 19.6 0.05\n");
    assertEquals(List.of(), rows.ticked());
    assertEquals(Optional.of(Omission.UNNAMED), rows.all().get(3).omission());
    assertEquals(3, rows.matching("*column_4").size());
  }

  @Test
  void aNumberNeverTakesTheHeadingOfAnotherColumnOrTable() {
    assertProposed("wet=0.4 dry=0.1 ks=2.5 kr=0.7", "a.in", "wet dry\n0.4 0.1\nks kr\n2.5 0.7\n");
    assertProposed(
        "top.a=1.5 top.b=2.5 top.c=3.5 ks=4.5 kr=0.7",
        "a.in",
        "side a b c\ntop 1.5 2.5 3.5\nks kr\n4.5 0.7\n");
    assertProposed(
        "loam.wet=0.4 loam.dry=0.1", "a.txt", "#        wet    dry\nloam     0.4    0.1\n");
    assertProposed(
        "oak.tall=25.5 oak.leaf=6.5 Lapse=0.6",
        "a.txt",
        ":Kinds, tall, leaf\n:Units, m, none\noak, 25.5, 6.5\n:EndKinds\n\nLapse 0.6\n");
  }

  @Test
  void aStarCommentsOutAKeyInANetlist() {
    assertProposed("c1=1.5", "a.cir", "tank\nc1 a 0 1.5p *ic=0.2\n");
  }

  @Test
  void commentsAboveTellSettingsFromParameters() {
    assertProposed(
        "MACH=0.8 rl=4.7",
        "a.cfg",
        """
  % Speed of the free stream
  MACH= 0.8
  % ------ MULTIGRID ------
  % Damping
  DAMP= 0.7

  SMOOTH= 0.4
  % ------ Output stage ------
  rl= 4.7
  % ------ Output control ------
  gap= 2.5
  """);
    assertEquals(
        "Speed of the stream",
        of("a.cfg", "% Speed of the stream\nMACH= 0.8\n")
            .all()
            .get(0)
            .factor()
            .attribute("description"));
  }

  @Test
  void objectsInBracesArraysOfOneValueAndCommentedJson() {
    assertProposed(
        "main.length=38.5 line_8.length=12.5",
        "a.glm",
        "object line:7 {\n name main;\n kind wire:18;\n length 38.5;\n}\nobject line:8 {\n length 12.5;\n}\n");
    assertProposed(
        "SS=1.e-6 SY=0.2",
        "a.sto",
        "BEGIN DATA\n SS\n  CONSTANT 1.e-6\n SY\n  CONSTANT 0.2\nEND DATA\n");
    assertProposed(
        "k=0.3 PQ_1.p=2.5 PQ_2.p=3.5",
        "a.cjson",
        "/* [1.5] */ {\"k\" : 0.3 /* 1/yr */, \"e\": 0.1, // solver limit\n\"PQ\": [{\"name\": null, \"p\": 2.5}, {\"name\": null, \"p\": 3.5}]}");
  }

  @Test
  void totalsSwitchColumnsAndTheArgumentOfACurveAreNoParameters() {
    assertProposed(
        "pump.cost=2.5 fan.cost=1.5",
        "a.csv",
        "item,cost,u\npump,2.5,1.0\nfan,1.5,1.0\nTotal,4.0,1.0\n");
    assertProposed(
        "a_1.height=1.5 a_2.height=40.0", "a.txt", "stage  height\n0.5  1.5\n1.0  40.0\n");
  }

  @Test
  void aValueMayFollowItsBoundsButARisingListIsNoSuchThing() {
    String bounded = "&p\n" + "k = 0.1, 0.9, 0.5, 1\n".repeat(5) + "/\n";
    assertProposed("p.k=0.5 p.k_2=0.5 p.k_3=0.5 p.k_4=0.5 p.k_5=0.5", "a.nml", bounded);
    assertEquals(15, of("a.ini", "k = 0.1, 0.5, 0.9\n".repeat(5)).ticked().size());
  }

  @Test
  void keywordsAboveTheirNumbersAndUnitsUnderHeadings() {
    assertProposed(
        "PORO=0.25 ROCK_1=14.7 ROCK_2=3E-6",
        "a.data",
        "PORO\n-- was 0.3 in the paper\n 300*0.25 /\nROCK\n 14.7 3E-6 / -- psia 2.5\n");
    assertProposed(
        "loam.CLAY=14.4 loam.BD=1.15",
        "a.soil",
        "NAME  CLAY  BD\n#-    %     g/cm3\nloam  14.4  1.15\n");
    assertProposed(
        "Fm=3.5 uptake=2.5E-0007", "a.dai", "(Leaf\n  (Fm 3.5)\n  (uptake 2.5E-0007))\n");
    assertProposed("depth=20", "a.in", "wind = \"2gyre\"\ndepth = \"20m\"\n");
    assertProposed("Heat_Capacity=4.2", "a.sif", "Heat Capacity = Real 4.2\n");
  }

  @Test
  void whatMayHaveBeenPassedOverIsTold() {
    assertTrue(of("a.yaml", "a:\n\t- name: b\n\t\tk: 2.5\n").notes().get(0).contains("tabs"));
    assertTrue(of("a.ini", "k = ２．５\n").notes().get(0).contains("full-width"));
  }

  @Test
  void levelsFitTheColumnsOfATableWithoutRoom() {
    Candidates soil = of("a.sol", "*LOAM01\n@  SLB  SLLL  SLNI  SDUL\n    30 0.067 0.002 0.141\n");
    assertEquals(
        "[LOAM01_30.SLLL [0.064, 0.07], LOAM01_30.SDUL [0.134, 0.148]]",
        soil.ticked().stream().map(Candidate::factor).toList().toString());
    assertEquals(Optional.of(Omission.NARROW), soil.matching("*SLNI").get(0).omission());
  }

  @ParameterizedTest
  @CsvSource({"GBK, 渗透系数", "Shift_JIS, 透水係数ボ", "windows-1251, расход"})
  void wordsInAnUnknownCodePageMakeNoNames(String charset, String word, @TempDir Path folder)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.ini"),
            "rate = 0.5 # " + word + "\n" + word + " = 2.5\n",
            Charset.forName(charset));
    Candidates found = Candidates.read(List.of(file));
    assertEquals(List.of("rate", "line_2"), found.ticked().stream().map(Candidate::name).toList());
    assertEquals("", found.all().get(0).factor().attribute("description"));
    assertTrue(found.notes().get(0).contains("code page"));
  }
}
