package org.brattice.kernel;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/**
 * A parameter that the reader can move. All four numbers are in the parameter's own unit.
 *
 * @param name the label, best with the unit in it
 * @param min the left end
 * @param max the right end
 * @param start where it stands at first
 * @param step how far one notch moves it
 */
public record Slider(String name, double min, double max, double start, double step) {
  private static final int MOST_DECIMALS = 12;

  /** A function of two sliders' values. */
  @FunctionalInterface
  public interface OfTwo {
    /** What to show at these values. */
    Object apply(double x, double y);
  }

  /** A function of three sliders' values. */
  @FunctionalInterface
  public interface OfThree {
    /** What to show at these values. */
    Object apply(double x, double y, double z);
  }

  /** Checks the numbers. */
  public Slider {
    if (!(min < max && Double.isFinite(max - min))) {
      throw new BadInputException("Slider “" + name + "”: min must be a number below max.");
    }
    if (!(min <= start && start <= max)) {
      throw new BadInputException(
          "Slider “%s”: it cannot start at %s, outside %s to %s."
              .formatted(name, Numbers.brief(start), Numbers.brief(min), Numbers.brief(max)));
    }
    if (!(step > 0 && step <= max - min)) {
      throw new BadInputException(
          "Slider “" + name + "”: the step must be above 0 and at most max − min.");
    }
  }

  /** With the power of ten for a step that makes 20 to 200 notches. */
  static Slider of(String name, double min, double max, double start) {
    double step = Math.pow(10, Math.floor(Math.log10((max - min) / 20) + 1e-9));
    return new Slider(name, min, max, start, step);
  }

  /** The decimals that every position needs. */
  int decimals() {
    return DoubleStream.of(min, step)
        .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
        .map(scale -> Math.max(0, Math.min(MOST_DECIMALS, scale)))
        .max()
        .orElseThrow();
  }

  double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }
}
