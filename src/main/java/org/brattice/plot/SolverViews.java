package org.brattice.plot;

import java.util.List;
import org.brattice.core.BranchAndBound;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchTree;
import org.brattice.core.Step;
import org.brattice.core.Stepper;
import org.brattice.io.Tables;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.flow.FlowStep;

/** The views of steps, and of solvers while they run. */
final class SolverViews {
  private static final View NOT_STARTED =
      View.empty().text("Not started: step() takes one step, and run() takes them all.");

  private SolverViews() {}

  static void addTo(ViewCatalog catalog) {
    catalog.add(Facts.class, facts -> View.empty().table(Tables.of(facts)));
    catalog.add(Step.class, SolverViews::step);
    catalog.add(SearchStep.class, step -> headed(step).text(standing(step)).then(tables(step)));
    catalog.add(FlowStep.class, SolverViews::flowStep);
    catalog.add(SearchTree.class, tree -> View.empty().then(TreePicture.of(tree)));
    catalog.add(Stepper.class, SolverViews::stepper);
    catalog.add(BranchAndBound.class, SolverViews::search);
  }

  private static View step(Step step) {
    return headed(step).then(tables(step));
  }

  private static View flowStep(FlowStep step) {
    if (step.mesh().isEmpty()) {
      return step(step);
    }
    Drawing drawing = Drawing.of(step.airflow()).highlightAs("the mesh corrected", step.mesh());
    return step(step).then(drawing.view());
  }

  private static View stepper(Stepper<?, ?> stepper) {
    List<? extends Step> steps = stepper.history();
    if (steps.isEmpty()) {
      return NOT_STARTED;
    }
    Step last = steps.get(steps.size() - 1);
    if (last instanceof FlowStep) {
      List<FlowStep> run = steps.stream().map(FlowStep.class::cast).toList();
      return headed(last).chart(FlowCharts.imbalance(List.of(run)));
    }
    return step(last);
  }

  private static View search(BranchAndBound<?> search) {
    List<SearchStep> steps = search.history();
    if (steps.isEmpty()) {
      return NOT_STARTED;
    }
    SearchStep last = steps.get(steps.size() - 1);
    View view = headed(last).text(standing(last)).chart(Charts.convergence(search));
    if (search.result() instanceof DesignResult
        && steps.stream().anyMatch(step -> !step.ranges().isEmpty())) {
      view = view.chart(Charts.flows(search));
    }
    SearchTree tree = search.tree();
    return tree.nodes().size() > 1 ? view.then(TreePicture.of(tree)) : view;
  }

  private static View headed(Step step) {
    return View.empty().headline("Step " + step.number() + ": " + step.sentence());
  }

  private static View tables(Step step) {
    View view = View.empty();
    for (Facts facts : step.facts()) {
      view = facts.rows().isEmpty() ? view : view.table(Tables.of(facts));
    }
    return view;
  }

  private static String standing(SearchStep step) {
    String best = Double.isFinite(step.incumbent()) ? Numbers.brief(step.incumbent(), 8) : "none";
    String bound =
        step.bound() > Double.NEGATIVE_INFINITY ? Numbers.brief(step.bound(), 8) : "none";
    String gap = Double.isFinite(step.gap()) ? " Gap: " + Numbers.percent(step.gap()) + "." : "";
    return "Best so far: " + best + ". Proven bound: " + bound + "." + gap;
  }
}
