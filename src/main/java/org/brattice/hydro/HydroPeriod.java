package org.brattice.hydro;

import java.util.List;
import org.brattice.core.Checks;
import org.brattice.core.Numbers;

/**
 * A period's load and market.
 *
 * @param name its label
 * @param days its length in days
 * @param exportLoss the fraction of exported energy lost on the tie line
 * @param importLoss the fraction of imported energy lost on the tie line
 * @param strips the strips of its load duration curve, whose widths add up to 1
 */
public record HydroPeriod(
    String name, double days, double exportLoss, double importLoss, List<LoadStrip> strips) {

  /** The energy of one MW for one day, in GWh. */
  static final double GWH_PER_MW_DAY = 0.024;

  /**
   * A part of a period with one load and one set of prices.
   *
   * @param name its label, such as "peak"
   * @param load the load in MW
   * @param width its fraction of the period
   * @param exportPrice dollars per GWh delivered
   * @param importPrice dollars per GWh bought
   * @param exportCapacity the tie line's limit outwards, in MW
   * @param importCapacity the tie line's limit inwards, in MW
   */
  public record LoadStrip(
      String name,
      double load,
      double width,
      double exportPrice,
      double importPrice,
      double exportCapacity,
      double importCapacity) {

    /** Checks the figures. */
    public LoadStrip {
      Checks.nonNegative("The load", load);
      Checks.that(width > 0 && width <= 1, "The width", "a fraction above 0, up to 1", width);
      Checks.finite("The export price", exportPrice);
      Checks.finite("The import price", importPrice);
      Checks.nonNegative("The export capacity", exportCapacity);
      Checks.nonNegative("The import capacity", importCapacity);
    }

    LoadStrip withLoad(double megawatts) {
      return new LoadStrip(
          name, megawatts, width, exportPrice, importPrice, exportCapacity, importCapacity);
    }
  }

  /** Checks the figures and copies the list. */
  public HydroPeriod {
    strips = List.copyOf(strips);
    Checks.positive("The number of days", days);
    Checks.fraction("The export loss", exportLoss);
    Checks.fraction("The import loss", importLoss);
    Checks.require(!strips.isEmpty(), "Period " + name + " has no load strip.");
    double width = strips.stream().mapToDouble(LoadStrip::width).sum();
    Checks.require(
        Math.abs(width - 1) <= 0.0101,
        "The widths of the strips of period "
            + name
            + " must add up to 1, but add up to "
            + Numbers.brief(width)
            + ".");
  }

  /** The energy of one MW throughout a strip, in GWh. */
  double gwhPerMw(LoadStrip strip) {
    return GWH_PER_MW_DAY * days * strip.width();
  }

  double demand(LoadStrip strip) {
    return strip.load() * gwhPerMw(strip);
  }

  /** The most that can be sent out, in GWh before losses. */
  double exportLimit(LoadStrip strip) {
    return strip.exportCapacity() * gwhPerMw(strip) / (1 - exportLoss);
  }

  /** The most that can arrive, in GWh after losses. */
  double importLimit(LoadStrip strip) {
    return strip.importCapacity() * gwhPerMw(strip) * (1 - importLoss);
  }

  /** The hydro energy without which the load is not met, in GWh. */
  double leastEnergy() {
    return strips.stream().mapToDouble(s -> Math.max(0, demand(s) - importLimit(s))).sum();
  }

  /** The hydro energy that load and exports together can take, in GWh. */
  double mostEnergy() {
    return strips.stream().mapToDouble(s -> demand(s) + exportLimit(s)).sum();
  }
}
