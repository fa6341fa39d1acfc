package org.brattice.vent.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/**
 * A mine ventilation network. Immutable: every variation is a new network.
 *
 * <p>Branches are numbered from 0 in the order given, and nodes in the order of first mention. A
 * parameter of type {@code Object} is an id, so that {@code branch(3)} is the branch called "3".
 */
public final class Network {
  // Fields are set only on a fresh copy, inside changed().
  private List<Branch> branches;
  private Graph graph;
  private double powerCost = Double.NaN;
  private double density = 1.2;
  private UnitSystem units = UnitSystem.SI;
  private Map<String, Position> positions = Map.of();
  private List<String> warnings = List.of();

  private Network(List<Branch> branches, Graph graph) {
    this.branches = branches;
    this.graph = graph;
  }

  /** A network of these branches. */
  public static Network of(Branch... branches) {
    return of(List.of(branches));
  }

  /** A network of these branches. */
  public static Network of(List<Branch> branches) {
    return new Network(List.copyOf(branches), new Graph(branches));
  }

  /** The branches, in order. */
  public List<Branch> branches() {
    return branches;
  }

  /** The node ids, in order of first mention. */
  public List<String> nodes() {
    return graph.nodes;
  }

  /** The branch with this id. */
  public Branch branch(Object id) {
    return branches.get(indexOf(id));
  }

  /** Whether a branch has this id. */
  public boolean hasBranch(Object id) {
    return graph.branchIndex.containsKey(Branch.text(id));
  }

  /** The place in {@link #branches()} of the branch with this id. */
  public int indexOf(Object id) {
    return lookUp(graph.branchIndex, id, "branch");
  }

  /** The place in {@link #nodes()} of the node with this id. */
  public int nodeIndexOf(Object id) {
    return lookUp(graph.nodeIndex, id, "node");
  }

  /** The place in {@link #nodes()} of the node that the branch at this place leaves. */
  public int fromIndex(int branchIndex) {
    return graph.from[branchIndex];
  }

  /** The place in {@link #nodes()} of the node that the branch at this place enters. */
  public int toIndex(int branchIndex) {
    return graph.to[branchIndex];
  }

  /** A: a row for each node, +1 where a branch leaves it and −1 where one enters. */
  public LabelledMatrix incidenceMatrix() {
    return LabelledMatrix.incidence(this);
  }

  /**
   * The spanning tree of the branches with these ids. With no ids, the tree takes branches by
   * rising resistance, and leaves fixed flows and fans as chords where it can.
   */
  public SpanningTree tree(Object... ids) {
    return ids.length == 0
        ? SpanningTree.byResistance(this)
        : SpanningTree.named(this, Branch.texts(ids));
  }

  /** Whether the other network has the same branch ids between the same nodes, in order. */
  public boolean hasLayoutOf(Network other) {
    return graph == other.graph
        || (Arrays.equals(graph.from, other.graph.from)
            && Arrays.equals(graph.to, other.graph.to)
            && graph.branchIndex.equals(other.graph.branchIndex));
  }

  /** The price of air power, money per kW per year, where one is set. */
  public OptionalDouble powerCost() {
    return Double.isNaN(powerCost) ? OptionalDouble.empty() : OptionalDouble.of(powerCost);
  }

  /** The density of the air, kg/m³. */
  public double density() {
    return density;
  }

  /** The units in which the network is shown and saved. */
  public UnitSystem units() {
    return units;
  }

  /** The positions of the nodes that have one. */
  public Map<String, Position> positions() {
    return positions;
  }

  /** What was doubtful in the network's source. Results repeat these. */
  public List<String> warnings() {
    return warnings;
  }

  /** This network with one branch changed, as in {@code vary(6, b -> b.withFixedFlow(55))}. */
  public Network vary(Object id, UnaryOperator<Branch> change) {
    int index = indexOf(id);
    List<Branch> varied = new ArrayList<>(branches);
    varied.set(index, change.apply(varied.get(index)));
    return withBranches(varied);
  }

  /** This network with a change applied to every branch. */
  public Network varyAll(UnaryOperator<Branch> change) {
    return withBranches(branches.stream().map(change).toList());
  }

  /** This network with further branches. */
  public Network plus(Branch... added) {
    List<Branch> all = new ArrayList<>(branches);
    all.addAll(List.of(added));
    return withBranches(all);
  }

  /** This network without the branches that have these ids. */
  public Network without(Object... ids) {
    Set<String> gone = new HashSet<>();
    for (Object id : ids) {
      gone.add(branch(id).id());
    }
    return withBranches(branches.stream().filter(branch -> !gone.contains(branch.id())).toList());
  }

  /** This network's settings with other branches. */
  public Network withBranches(List<Branch> others) {
    Graph layout = fits(others) ? graph : new Graph(others);
    return changed(
        copy -> {
          copy.branches = List.copyOf(others);
          copy.graph = layout;
        });
  }

  /** This network with nodes that are all the atmosphere merged into the first of them. */
  public Network withSurface(Object... nodes) {
    Map<String, String> merged = new HashMap<>();
    for (Object node : nodes) {
      merged.put(graph.nodes.get(nodeIndexOf(node)), Branch.text(nodes[0]));
    }
    return varyAll(
        b ->
            b.withEnds(
                merged.getOrDefault(b.from(), b.from()), merged.getOrDefault(b.to(), b.to())));
  }

  /** This network with a price of air power, money per kW per year. */
  public Network withPowerCost(double price) {
    if (!(price >= 0) || Double.isInfinite(price)) {
      throw new BadInputException("The power cost must be 0 or more, but is " + price + ".");
    }
    return changed(copy -> copy.powerCost = price);
  }

  /** This network with a density of air in kg/m³. Resistances stay as they are. */
  public Network withDensity(double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new BadInputException("The density must be above 0, but is " + value + ".");
    }
    return changed(copy -> copy.density = value);
  }

  /** This network, shown and saved in other units. */
  public Network withUnits(UnitSystem system) {
    return changed(copy -> copy.units = system);
  }

  /** This network with positions for its nodes. */
  public Network withPositions(Map<String, Position> byNode) {
    return changed(copy -> copy.positions = Map.copyOf(byNode));
  }

  /** This network with warnings about its source. They take no part in equality. */
  public Network withWarnings(List<String> messages) {
    return changed(copy -> copy.warnings = List.copyOf(messages));
  }

  Graph graph() {
    return graph;
  }

  private boolean fits(List<Branch> others) {
    if (others.size() != branches.size()) {
      return false;
    }
    for (int j = 0; j < others.size(); j++) {
      Branch a = branches.get(j);
      Branch b = others.get(j);
      if (!a.id().equals(b.id()) || !a.from().equals(b.from()) || !a.to().equals(b.to())) {
        return false;
      }
    }
    return true;
  }

  private static int lookUp(Map<String, Integer> index, Object id, String what) {
    Integer found = index.get(Branch.text(id));
    if (found == null) {
      throw new BadInputException("The network has no " + what + " " + Branch.text(id) + ".");
    }
    return found;
  }

  private Network changed(Consumer<Network> change) {
    Network copy = new Network(branches, graph);
    copy.powerCost = powerCost;
    copy.density = density;
    copy.units = units;
    copy.positions = positions;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }

  private List<Object> state() {
    return List.of(branches, powerCost, density, units, positions);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Network network && state().equals(network.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "Network of "
        + Numbers.count(branches.size(), "branch", "branches")
        + " and "
        + Numbers.count(graph.nodes.size(), "node", "nodes");
  }
}
