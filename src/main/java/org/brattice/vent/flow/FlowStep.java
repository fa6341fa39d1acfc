package org.brattice.vent.flow;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.brattice.core.Facts;
import org.brattice.core.Step;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;

/** One step of natural splitting: a Newton iteration, or the correction of one mesh. Immutable. */
public final class FlowStep implements Step {
  private static final int MOST_ROWS = 15;

  /** The parts of a step that are worked out only if someone looks. */
  record Account(
      Supplier<String> sentence,
      Supplier<List<Facts>> facts,
      Supplier<double[]> flows,
      Supplier<List<String>> mesh,
      DoubleSupplier imbalance) {}

  private final int number;
  private final int iteration;
  private final Network network;
  private final double change;

  private final Account account;

  FlowStep(int number, int iteration, Network network, double change, Account account) {
    this.number = number;
    this.iteration = iteration;
    this.network = network;
    this.change = change;

    this.account = account;
  }

  /** A step that moved all flows at once. */
  static FlowStep ofIteration(
      int number,
      int iteration,
      Network network,
      String action,
      String ending,
      double[] before,
      double[] after,
      double change,
      double imbalance) {
    Supplier<String> sentence =
        () ->
            "%s: flows changed by up to %s, and the worst mesh is out by %s.%s"
                .formatted(
                    action,
                    Figures.of(network).flow(change, 3),
                    Figures.of(network).pressure(imbalance, 3),
                    ending);
    Account account =
        new Account(
            sentence,
            () -> List.of(changes(network, before, after)),
            after::clone,
            List::of,
            () -> imbalance);
    return new FlowStep(number, iteration, network, change, account);
  }

  private static Facts changes(Network network, double[] before, double[] after) {
    Unit unit = Unit.flow(network.units());
    Facts.Builder table =
        Facts.titled(
            after.length > MOST_ROWS ? "The flows that changed most" : "Flows",
            "Branch",
            unit.label("Before"),
            unit.label("Change"),
            unit.label("After"));
    IntStream.range(0, after.length)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -Math.abs(after[j] - before[j])))
        .limit(MOST_ROWS)
        .sorted()
        .forEach(
            j ->
                table.row(
                    network.branches().get(j).id(),
                    unit.fromSi(before[j]),
                    unit.fromSi(after[j] - before[j]),
                    unit.fromSi(after[j])));
    return table.build();
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public String sentence() {
    return account.sentence.get();
  }

  @Override
  public List<Facts> facts() {
    return account.facts.get();
  }

  /** The Newton iteration, or the Hardy Cross pass over all meshes, that this step belongs to. */
  public int iteration() {
    return iteration;
  }

  /** The network. */
  public Network network() {
    return network;
  }

  /** All flows after the step, m³/s, in the network's order. */
  public double[] flows() {
    return account.flows.get();
  }

  /** The flow after the step in the branch with this id, m³/s. */
  public double flow(Object id) {
    return flows()[network.indexOf(id)];
  }

  /** The flows after the step with their device pressures, to table or draw. */
  public Airflow airflow() {
    return DevicePressures.airflow(new Circuit(network), flows());
  }

  /** The ids of the branches round the one mesh that was corrected; empty for other steps. */
  public List<String> mesh() {
    return account.mesh.get();
  }

  /** The largest change of a flow in this step, m³/s. */
  public double largestChange() {
    return change;
  }

  /** The largest sum of pressures round a mesh after the step, Pa. */
  public double largestImbalance() {
    return account.imbalance.getAsDouble();
  }

  @Override
  public String toString() {
    return "Step " + number + ": " + sentence();
  }
}
