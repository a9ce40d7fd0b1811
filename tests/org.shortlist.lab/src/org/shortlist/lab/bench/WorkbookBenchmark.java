// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetConnector;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Settings;

/**
 * Times the runs of a workbook of 10,000 formulas: an inventory over 1,000 periods, each of which
 * rests on the one before. The target is under 50 ms a run, once warm.
 */
public final class WorkbookBenchmark {
  private static final int PERIODS = 1000;
  private static final int WARM_UP = 100;
  private static final int TIMED = 200;
  private static final List<String> INPUTS =
      List.of("demand", "spread", "target", "holding", "penalty");
  private static final double[] USUAL = {100, 0.2, 160, 1, 9};

  /** A period's formulas, in which # is its row and @ the row above. */
  private static final List<String> FORMULAS =
      List.of(
          "MAX(0,NORMINV(RAND(),Inputs!$A$1,Inputs!$A$1*Inputs!$A$2))",
          "N(E@)+N(G@)",
          "MIN(A#,B#)",
          "A#-C#",
          "B#-C#",
          "0.8*N(F@)+0.2*A#",
          "IF(E#<Inputs!$A$3,ROUNDUP((Inputs!$A$3-E#+0.1*F#)/10,0)*10,0)",
          "G#*VLOOKUP(G#,Inputs!$B$1:$C$5,2)",
          "H#+E#*Inputs!$A$4+D#*Inputs!$A$5",
          "N(J@)+I#*EXP(-ROW()/5000)");

  private WorkbookBenchmark() {}

  /** Prints the time to open the workbook, and the median time of a run. */
  public static void main(String[] arguments) throws Exception {
    Path file = Files.createTempFile("benchmark", ".xlsx");
    try {
      write(file);
      long start = System.nanoTime();
      try (RunModel model = open(file)) {
        print("opening and checking", System.nanoTime() - start);
        print("a run in which everything changes", median(model, file, true));
        print("a run in which one cost changes", median(model, file, false));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static double median(RunModel model, Path folder, boolean everything) throws Exception {
    double[] times = new double[WARM_UP + TIMED];
    for (int run = 0; run < times.length; run++) {
      Map<String, Level> levels = new HashMap<>();
      for (int i = 0; i < USUAL.length; i++) {
        boolean moves = everything || i == USUAL.length - 1;
        levels.put(INPUTS.get(i), Level.of(USUAL[i] * (moves && run % 2 == 0 ? 1.1 : 1)));
      }
      long start = System.nanoTime();
      model.run(new Request(run + 1, everything ? run + 1 : 1, levels, folder));
      times[run] = System.nanoTime() - start;
    }
    return StatUtils.percentile(times, WARM_UP, TIMED, 50);
  }

  private static void write(Path file) throws Exception {
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet inputs = workbook.createSheet("Inputs");
      for (int i = 0; i < USUAL.length; i++) {
        Row row = inputs.createRow(i);
        row.createCell(0).setCellValue(USUAL[i]);
        row.createCell(1).setCellValue(50 * i);
        row.createCell(2).setCellValue(5 - 0.2 * i);
      }
      Sheet periods = workbook.createSheet("Periods");
      for (int period = 1; period <= PERIODS; period++) {
        Row row = periods.createRow(period);
        for (int column = 0; column < FORMULAS.size(); column++) {
          row.createCell(column)
              .setCellFormula(
                  FORMULAS.get(column).replace("#", "" + (period + 1)).replace("@", "" + period));
        }
      }
      workbook.write(out);
    }
  }

  private static RunModel open(Path file) throws Exception {
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < USUAL.length; i++) {
      factors.add(
          Factor.of(INPUTS.get(i), USUAL[i], 1.1 * USUAL[i])
              .withAttribute("cell", "Inputs!A" + (i + 1)));
    }
    Settings cost = new Settings(Map.of("cell", "Periods!J" + (PERIODS + 1)));
    Settings settings = new Settings(Map.of("workbook", file.toString()));
    Path folder = file.resolveSibling("");
    ModelSpec spec = new ModelSpec(folder, settings, factors, Map.of("cost", cost), true);
    return (RunModel) new SpreadsheetConnector().open(spec, new Quiet(folder));
  }

  private static void print(String what, double nanoseconds) {
    System.out.printf(Locale.ROOT, "10,000 formulas, %s: %.1f ms%n", what, nanoseconds / 1e6);
  }

  private record Quiet(Path outputFolder) implements ModelContext {
    @Override
    public void log(String line) {}

    @Override
    public void warn(String message) {}
  }
}
