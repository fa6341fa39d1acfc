package org.brattice.vent.network;

/** The units in which a network is shown and saved. Models and results always hold SI. */
public enum UnitSystem {
  /** m³/s, Pa, N·s²/m⁸, kW. */
  SI,
  /** kcfm, in. w.g., Practical Units, hp. */
  IMPERIAL
}
