package org.brattice.vent.sensitivity;

import java.util.List;
import java.util.stream.IntStream;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;

/** Sweeps that are asked for often: cost against the number of fans, and against leakage. */
public final class TradeOff {
  private static final double[] LEAK_SIZES = {0.25, 0.5, 0.75, 1, 1.5, 2};

  private TradeOff() {}

  /** See {@link #fans(Design)}. */
  public static SweepResult fans(Network network) {
    return fans(Design.of(network));
  }

  /** The least cost with at most 1, 2, 3... fans, up to one more than the optimum installs. */
  public static SweepResult fans(Design design) {
    List<FanSite> sites =
        design.network().branches().stream().flatMap(branch -> branch.site().stream()).toList();
    int required = (int) sites.stream().filter(FanSite::isRequired).count();
    DesignResult free = design.maxFans(sites.size()).solve();
    int most = free.hasDesign() ? Math.min(sites.size(), free.fans().size() + 1) : sites.size();
    return Sweep.of(design)
        .at(Parameter.maxFans(), IntStream.rangeClosed(required, most).asDoubleStream().toArray())
        .run();
  }

  /** See {@link #leakage(Design, Object...)}. */
  public static SweepResult leakage(Network network, Object... leaks) {
    return leakage(Design.of(network), leaks);
  }

  /**
   * The least cost with {@linkplain Parameter#leakage leaks} from a quarter to twice their size.
   */
  public static SweepResult leakage(Design design, Object... leaks) {
    return Sweep.of(design).at(Parameter.leakage(leaks), LEAK_SIZES).run();
  }
}
