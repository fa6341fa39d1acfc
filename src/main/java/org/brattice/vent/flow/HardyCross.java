package org.brattice.vent.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.brattice.core.BadInputException;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.vent.network.SpanningTree;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.Wording;

/**
 * Natural splitting by correcting one fundamental mesh at a time (Cross, 1936). Like {@link
 * Newton}, it turns to the whole fan curves only if the rising laws leave a fan off its own.
 */
final class HardyCross extends SplittingRun {
  private static final int MOST_PASSES = 20_000;
  private static final double FLOW_TOLERANCE = 1e-8;
  private static final double PRESSURE_TOLERANCE = 1e-10;

  /** The flow, m³/s, that each chord starts with where the user gave none. */
  private static final double FIRST_GUESS = 10;

  private final SpanningTree tree;
  private final List<Mesh> meshes = new ArrayList<>();
  private BranchLaws laws;
  private Pass pass;
  private int next;

  /** One pass over all meshes. Its steps replay their flows from it, and so stay small. */
  private final class Pass {
    private final BranchLaws used = laws;
    private final double[] start = flows.clone();
    private final double[] corrections = new double[meshes.size()];

    double[] flowsAfter(int count) {
      double[] replayed = start.clone();
      for (int i = 0; i < count; i++) {
        meshes.get(i).add(replayed, corrections[i]);
      }
      return replayed;
    }
  }

  HardyCross(Splitting problem) {
    super(problem);
    tree = problem.spanningTree();
    laws = circuit.laws.rising();
    flows = circuit.balanced(problem.guess());
    for (int j = 0; j < flows.length; j++) {
      if (!tree.forest().contains(j) && !laws.isFixed(j)) {
        Mesh mesh = new Mesh(circuit, tree.forest().loop(j));
        requireFree(mesh);
        if (mesh.hasResistance()) {
          meshes.add(mesh);
        }
        if (!problem.hasStart()) {
          mesh.add(flows, FIRST_GUESS - flows[j]);
        }
      }
    }
  }

  private void requireFree(Mesh mesh) {
    for (int entry : mesh.loop()) {
      if (laws.isFixed(Mesh.branch(entry))) {
        throw new BadInputException(
            "Branch %s has a fixed flow, which the mesh of chord %s would change. Leave it out of the tree."
                .formatted(circuit.id(Mesh.branch(entry)), circuit.id(mesh.loop()[0])));
      }
    }
  }

  @Override
  protected FlowStep advance(int number) {
    if (number == 1 || meshes.isEmpty()) {
      return begin(number);
    }
    if (next == 0) {
      pass = new Pass();
      iterations++;
    }
    Pass current = pass;
    int place = next;
    Mesh mesh = meshes.get(place);
    double added = mesh.correction(laws, flows);
    current.corrections[place] = added;
    mesh.add(flows, added);
    next = (next + 1) % meshes.size();
    if (next == 0) {
      endPass();
    }
    int iteration = iterations;
    String ending = ending();
    double[] solution = isDone() ? flows : null;
    Supplier<double[]> after =
        () -> solution == null ? current.flowsAfter(place + 1) : solution.clone();
    return new FlowStep(
        number,
        iteration,
        circuit.network,
        Math.abs(added),
        new FlowStep.Account(
            () ->
                "Pass "
                    + iteration
                    + ", "
                    + describe(mesh, current.used, current.flowsAfter(place), added)
                    + ending,
            () -> List.of(mesh.table(current.used, current.flowsAfter(place), added)),
            after,
            () -> circuit.ids(mesh.loop()),
            () -> worstImbalance(current.used, after.get())));
  }

  private FlowStep begin(int number) {
    if (meshes.isEmpty()) {
      finish();
    }
    double[] first = flows.clone();
    String sentence =
        "Started from flows that balance at every node, with %s to correct (chords: %s).%s"
            .formatted(
                Numbers.count(meshes.size(), "mesh", "meshes"),
                Wording.list(tree.chords()),
                ending());
    FlowStep.Account account =
        new FlowStep.Account(
            () -> sentence,
            () -> List.of(meshTable(first)),
            first::clone,
            List::of,
            () -> worstImbalance(circuit.laws.rising(), first));
    return new FlowStep(number, 0, circuit.network, 0, account);
  }

  private void endPass() {
    double flowScale = Circuit.largest(flows);
    if (!(flowScale < RUNAWAY)) {
      giveUp("The flows grow without limit.");
    } else if (Circuit.largest(pass.corrections) <= FLOW_TOLERANCE * Math.max(flowScale, 1e-6)
        && isBalanced(flows)) {

      conclude();
    } else if (iterations >= MOST_PASSES) {
      giveUp(
          "Hardy Cross did not settle in %s passes: its meshes share too much resistance. Use Newton's method."
              .formatted(Numbers.fixed(MOST_PASSES, 0)));
    }
  }

  private boolean isBalanced(double[] at) {
    return worstImbalance(laws, at)
        <= PRESSURE_TOLERANCE * Math.max(circuit.pressureScale(at), 1e-12);
  }

  /** Each mesh alone may be stable while two together are not, so all are checked at once. */
  private void conclude() {
    if (circuit.laws.agreeAt(flows)) {
      finish();
    } else if (laws != circuit.laws) {
      laws = circuit.laws;
    } else if (jacobian().factorise(Jacobian.tangents(circuit, flows))) {
      if (jacobian().isStable()) {
        finish();
      } else {
        giveUp("Hardy Cross settled on flows at which the fans are unstable. Use Newton's method.");
      }
    }
  }

  private double worstImbalance(BranchLaws by, double[] at) {
    double worst = 0;
    for (Mesh mesh : meshes) {
      worst = Math.max(worst, Math.abs(mesh.imbalance(by, at, 0)));
    }
    return worst;
  }

  private String describe(Mesh mesh, BranchLaws by, double[] before, double added) {
    double imbalance = mesh.imbalance(by, before, 0);
    double slope = mesh.slope(by, before);
    boolean plain = imbalance == 0 || added == -imbalance / slope;
    return "mesh of chord %s: the drops sum to %s and the slopes to %s, %s %s is added round it.%s"
        .formatted(
            circuit.id(mesh.loop()[0]),
            circuit.figures.pressure(imbalance, 4),
            circuit.figures.slope(slope, 4),
            plain ? "so" : "too little to divide by, so a cautious",
            circuit.figures.flow(added, 4),
            mesh.extendsACurve(by, before)
                ? " A fan is off the falling part of its curve, which is extended here."
                : "");
  }

  private Facts meshTable(double[] at) {
    Unit flow = circuit.figures.flowUnit();
    Unit pressure = circuit.figures.pressureUnit();
    Facts.Builder table =
        Facts.titled(
            "Meshes",
            "Chord",
            "Branches",
            flow.label("Chord flow"),
            pressure.label("Out of balance"));
    for (Mesh mesh : meshes) {
      int chord = mesh.loop()[0];
      table.row(
          circuit.id(chord),
          Wording.list(circuit.ids(mesh.loop())),
          flow.fromSi(at[chord]),
          pressure.fromSi(mesh.imbalance(circuit.laws.rising(), at, 0)));
    }
    return table.build();
  }
}
