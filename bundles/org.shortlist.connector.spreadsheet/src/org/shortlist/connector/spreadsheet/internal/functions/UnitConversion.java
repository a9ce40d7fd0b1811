// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** CONVERT. A unit that is not listed here is refused, since Excel may know it. */
final class UnitConversion {
  /**
   * A line for each quantity: its units, with their sizes by definition. A star marks those that
   * take a prefix, and @ gives the reading at which ice melts.
   */
  private static final String SIZES =
      """
      g*=1 sg=14593.9029372064 lbm=453.59237 u*=1.660538782e-24 ozm=28.349523125 grain=0.06479891 \
      cwt,shweight=45359.237 uk_cwt,lcwt,hweight=50802.34544 stone=6350.29318 ton=907184.74 \
      uk_ton,LTON,brton=1016046.9088
      m*=1 mi=1609.344 Nmi=1852 in=0.0254 ft=0.3048 yd=0.9144 ang*=1e-10 ell=1.143 \
      ly*=9.4607304725808e15 survey_mi=1609.34721869444 pc*,parsec*=3.08567758128155e16
      yr=31557600 day,d=86400 hr=3600 mn,min=60 sec*,s*=1
      Pa*,p*=1 atm*,at*=101325 mmHg*=133.322 psi=6894.75729316836 Torr=133.322368421053
      N*=1 dyn*,dy*=1e-5 lbf=4.4482216152605 pond*=0.00980665
      J*=1 e*=1e-7 c*=4.184 cal*=4.1868 eV*,ev*=1.602176487e-19 HPh,hh=2684519.53769617 \
      Wh*,wh*=3600 flb=1.3558179483314 BTU,btu=1055.05585262
      W*,w*=1 HP,h=745.69987158227 PS=735.49875
      T*=1 ga*=1e-4
      m3*,m^3*=1 l*,L*,lt*=0.001 tsp=4.92892159375e-6 tbs=1.478676478125e-5 oz=2.95735295625e-5 \
      cup=2.365882365e-4 pt,us_pt=4.73176473e-4 uk_pt=5.6826125e-4 qt=9.46352946e-4 \
      uk_qt=0.0011365225 gal=0.003785411784 uk_gal=0.00454609 barrel=0.158987294928 \
      bushel=0.03523907016688 ft3,ft^3=0.028316846592 in3,in^3=1.6387064e-5 yd3,yd^3=0.764554857984
      m2*,m^2*=1 ar*=100 ha=10000 uk_acre=4046.8564224 us_acre=4046.87260987425 \
      ft2,ft^2=0.09290304 in2,in^2=6.4516e-4 yd2,yd^2=0.83612736 mi2,mi^2=2589988.110336
      bit*=1 byte*=8
      m/s*,m/sec*=1 m/h*,m/hr*=0.000277777777777777778 mph=0.44704 kn=0.514444444444444444
      K*,kel*=1@273.15 C,cel=1 F,fah=0.555555555555555556@32 Rank=0.555555555555555556@491.67 \
      Reau=1.25
      """;

  private static final String PREFIXES =
      "Y=24 Z=21 E=18 P=15 T=12 G=9 M=6 k=3 h=2 da=1 e=1 d=-1 c=-2 m=-3 u=-6 n=-9 p=-12 f=-15 a=-18 z=-21 y=-24";

  private UnitConversion() {}

  /** A reading less the zero, times the size, is in the quantity's own unit. */
  private record Measure(String quantity, double size, double zero) {}

  /** Read on first use. */
  private static final class Measures {
    static final Map<String, Measure> ALL = read();
  }

  static void addTo(Map<String, WorksheetFunction> all) {
    define(
        all,
        "CONVERT",
        "V",
        x -> {
          double number = Conversions.number(x[0]);
          Measure from = measure(Conversions.text(x[1]));
          Measure to = measure(Conversions.text(x[2]));
          ErrorResult.require(from.quantity().equals(to.quantity()), ErrorEval.NA);
          return Conversions.of(
              Operators.sum((number - from.zero()) * from.size() / to.size(), to.zero()));
        });
  }

  private static Measure measure(String name) {
    if (!Measures.ALL.containsKey(name)) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("unitConversion.unit", name));
    }
    return Measures.ALL.get(name);
  }

  private static Map<String, Measure> read() {
    Map<String, Measure> measures = new HashMap<>();
    for (String quantity : SIZES.split("\n")) {
      for (String entry : quantity.split(" ")) {
        String[] parts = entry.split("[=@]");
        double size = Double.parseDouble(parts[1]);
        double zero = parts.length > 2 ? Double.parseDouble(parts[2]) : 0;
        for (String marked : parts[0].split(",")) {
          String name = marked.replace("*", "");
          measures.put(name, new Measure(quantity, size, zero));
          int dimensions = name.endsWith("3") ? 3 : name.endsWith("2") ? 2 : 1;
          for (String prefix : marked.endsWith("*") ? PREFIXES.split(" ") : new String[0]) {
            String[] power = prefix.split("=");
            double scale = Math.pow(10, dimensions * Integer.parseInt(power[1]));
            measures.putIfAbsent(
                power[0] + name, new Measure(quantity, size * scale, zero / scale));
          }
        }
      }
    }
    return measures;
  }
}
