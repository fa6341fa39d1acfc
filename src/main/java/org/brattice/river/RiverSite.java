package org.brattice.river;

import org.brattice.core.Checks;

/** Something at the head of a section. */
public sealed interface RiverSite {

  /** The name of the section. */
  String section();

  /**
   * Water that arrives of itself, or is withdrawn.
   *
   * @param section where
   * @param flow cfs; below 0 for a withdrawal, which is taken after mixing
   * @param bod mg/l
   * @param oxygen mg/l
   */
  record Inflow(String section, double flow, double bod, double oxygen) implements RiverSite {
    /** Checks the figures. */
    public Inflow {
      Checks.finite("The flow", flow);
      checkQuality(bod, oxygen);
    }
  }

  /**
   * A source of effluent. It has a treatment plant on site, of the same name.
   *
   * @param name its label
   * @param section where
   * @param flow cfs
   * @param bod mg/l before any treatment
   * @param oxygen mg/l
   */
  record Polluter(String name, String section, double flow, double bod, double oxygen)
      implements RiverSite {
    /** Checks the figures. */
    public Polluter {
      Checks.nonNegative("The effluent flow", flow);
      checkQuality(bod, oxygen);
    }
  }

  /**
   * A place where effluent can be treated.
   *
   * @param name its label
   * @param section where
   */
  record Plant(String name, String section) implements RiverSite {}

  /**
   * Water that can be bought to raise the flow.
   *
   * @param name its label
   * @param section where
   * @param maxFlow cfs
   * @param bod mg/l
   * @param oxygen mg/l
   * @param unitCost dollars a year per cfs
   */
  record Augmentation(
      String name, String section, double maxFlow, double bod, double oxygen, double unitCost)
      implements RiverSite {
    /** Checks the figures. */
    public Augmentation {
      Checks.nonNegative("The greatest flow", maxFlow);
      checkQuality(bod, oxygen);
      Checks.nonNegative("The unit cost", unitCost);
    }
  }

  /**
   * The length of a pipe, either way, where it need not follow the river.
   *
   * @param section one end
   * @param otherSection the other end
   * @param length miles
   */
  record PipeRoute(String section, String otherSection, double length) implements RiverSite {
    /** Checks the length. */
    public PipeRoute {
      Checks.nonNegative("The length", length);
    }
  }

  private static void checkQuality(double bod, double oxygen) {
    Checks.nonNegative("The BOD", bod);
    Checks.nonNegative("The dissolved oxygen", oxygen);
  }
}
