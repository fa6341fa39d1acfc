package org.brattice.plot;

import java.awt.Color;
import java.util.List;

/**
 * The colours of every chart and drawing. The series colours are those of Okabe and Ito (2008),
 * which stay distinct under the common kinds of colour blindness.
 */
public final class Palette {
  /** The first series; air. */
  public static final Color BLUE = new Color(0x0072B2);

  /** The second series; fans, and what should catch the eye. */
  public static final Color VERMILION = new Color(0xD55E00);

  /** The third series; regulators, and what went well. */
  public static final Color GREEN = new Color(0x009E73);

  /** The fourth series. */
  public static final Color ORANGE = new Color(0xE69F00);

  /** The fifth series. */
  public static final Color PURPLE = new Color(0xCC79A7);

  /** The sixth series. */
  public static final Color SKY = new Color(0x56B4E9);

  /** Text and axes. */
  public static final Color INK = new Color(0x24303A);

  /** Reference lines and secondary text. */
  public static final Color GREY = new Color(0x66737F);

  /** What is there only for context. */
  public static final Color MIST = new Color(0xC3CBD2);

  private static final List<Color> SERIES =
      List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, INK, new Color(0xB8A900));
  private static final List<Color> SEQUENTIAL =
      List.of(new Color(0xDDEBF5), SKY, BLUE, new Color(0x08305B));
  private static final List<Color> DIVERGING =
      List.of(VERMILION, new Color(0xF2B27E), new Color(0xF4F4F2), new Color(0x8CC3E6), BLUE);

  private Palette() {}

  /** The colour of the series at this place, from 0. The eight colours repeat. */
  public static Color series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  /** A colour for an amount: pale at 0, dark blue at 1. */
  public static Color sequential(double share) {
    return along(SEQUENTIAL, share);
  }

  /** A colour for a signed amount: vermilion at −1, near white at 0, blue at 1. */
  public static Color diverging(double share) {
    return along(DIVERGING, (share + 1) / 2);
  }

  /** The colour with an opacity from 0 to 1, for areas that others show through. */
  public static Color translucent(Color color, double opacity) {
    int alpha = (int) Math.round(255 * opacity);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  /** The colour that lies a share, from 0 to 1, of the way from one colour to another. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  static Color[] seriesColors() {
    return SERIES.toArray(Color[]::new);
  }

  static Color[] scale(boolean signed) {
    return (signed ? DIVERGING : SEQUENTIAL).toArray(Color[]::new);
  }

  private static Color along(List<Color> stops, double share) {
    double place = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
    int below = Math.min((int) place, stops.size() - 2);
    return mix(stops.get(below), stops.get(below + 1), place - below);
  }
}
