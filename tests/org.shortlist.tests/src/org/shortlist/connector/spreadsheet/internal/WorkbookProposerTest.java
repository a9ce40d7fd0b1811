package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Proposer.Proposal;

class WorkbookProposerTest {
  private final WorkbookProposer proposer = new WorkbookProposer();

  @TempDir Path folder;

  private static List<String> rows(Proposal proposal) {
    return proposal.factors().stream()
        .map(factor -> factor + " " + factor.sign().symbol() + " " + factor.attribute("cell"))
        .toList();
  }

  @Test
  void proposesTheConstantsThatTheOutputNeeds() throws Exception {
    Path file =
        new TestBook()
            .put(
                "A1",
                "Price",
                "Unit cost (EUR):",
                "Unused",
                "Offset",
                "Share",
                "Peak",
                "Debt",
                "Profit")
            .put("B1", 20, 8, 5, 0, 1, 10, -40, "=B1-B2+B4+ASIN(B5)-(B6-10)^2+B7", "=B3*2")
            .name("list_price", "Model!$B$1")
            .save(folder.resolve("my model.xlsx"));
    assertEquals(List.of("Model!B8", "Model!B9"), proposer.outputs(file));
    Proposal proposal = proposer.propose(file, folder.resolve("studies"), "Model!B8");
    assertEquals(
        List.of(
            "list_price [19.0, 21.0] + list_price",
            "unit_cost [7.6, 8.4] - Model!B2",
            "share [0.95, 1.0] + Model!B5",
            "peak [9.5, 10.5] ? Model!B6",
            "debt [-42.0, -38.0] + Model!B7"),
        rows(proposal));
    assertEquals("../my model.xlsx", proposal.settings().text("workbook"));
    assertEquals("Model!B8", proposal.responses().get("profit").text("cell"));
    assertFalse(proposal.random());
    assertTrue(proposal.notes().contains("Left out, since 5% of zero is nothing: Model!B4."));
    assertThrows(InputException.class, () -> proposer.propose(file, folder, "Model!B1"));
  }

  @Test
  void namesTheCellsOfTablesAndMeasuresThroughNoise() throws Exception {
    Path file =
        new TestBook()
            .put("A2", "Demand", "Loss")
            .put("B1", "North", 10, 1)
            .put("C1", "South", 20, 2)
            .put("E9", "=(B2+C2-B3-C3)*RAND()+1000*NORMSINV(RAND())")
            .save(folder.resolve("model.xlsx"));
    Proposal proposal = proposer.propose(file, folder, "E9");
    assertTrue(proposal.random());
    assertEquals(
        List.of("demand_north", "demand_south", "loss_north", "loss_south"),
        proposal.factors().stream().map(Factor::name).toList());
    assertEquals(
        List.of("+", "+", "-", "-"),
        proposal.factors().stream().map(factor -> factor.sign().symbol()).toList());
  }
}
