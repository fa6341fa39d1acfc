package org.brattice.hydro;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.brattice.core.Checks;
import org.brattice.core.Status;

/**
 * What a successive linear programming method arrived at.
 *
 * @param method the method's name
 * @param ending why it stopped
 * @param answer the LP whose policy the method returns; empty if no LP had a solution
 * @param netIterations EMSLP's first-level LPs, the LPs that Grygier's method kept, or all the LPs
 *     of the constant-coefficient iteration
 * @param trace the LPs, in order
 */
public record HydroResult(
    String method,
    Ending ending,
    Optional<HydroStep> answer,
    int netIterations,
    List<HydroStep> trace) {

  /** Why an iteration stopped. */
  public enum Ending {
    /** Its stopping rule was met. */
    CONVERGED("converged"),
    /** An earlier objective came round again. */
    CYCLE("did not converge: it cycles"),
    /** It used up its LPs. */
    ITERATION_LIMIT("did not converge within the iteration limit"),
    /** An LP had no solution, which does not prove that the exact model has none. */
    LP_FAILED("stopped at an LP without a solution"),
    /** Its stopping rule was met by a policy whose exact production cannot meet the load. */
    LOAD_NOT_MET("stopped at a policy that cannot meet the load"),
    /** It has not stopped. */
    PAUSED("is paused");

    private final String phrase;

    Ending(String phrase) {
      this.phrase = phrase;
    }

    /** The words that follow the method's name in a sentence. */
    public String phrase() {
      return phrase;
    }
  }

  /** Copies the list. */
  public HydroResult {
    trace = List.copyOf(trace);
  }

  /** Converged, not converged or paused. None of these methods proves anything. */
  public Status status() {
    return switch (ending) {
      case CONVERGED -> Status.CONVERGED;
      case PAUSED -> Status.PAUSED;
      default -> Status.NOT_CONVERGED;
    };
  }

  /** The policy returned. */
  public HydroPolicy policy() {
    Checks.require(answer.isPresent(), method + " has no policy: it " + ending.phrase() + ".");
    return answer.orElseThrow().policy().orElseThrow();
  }

  /** The LP's own estimate of the returned policy, in dollars; it can exceed the exact optimum. */
  public double lpObjective() {
    return answer.map(HydroStep::lpObjective).orElse(Double.NaN);
  }

  /** What the returned policy is really worth, in dollars; NaN if there is none. */
  public double trueValue() {
    return answer.map(HydroStep::trueValue).orElse(Double.NaN);
  }

  /** The first LP with the best true value, which need not be the one returned. */
  public Optional<HydroStep> best() {
    return trace.stream()
        .filter(step -> Double.isFinite(step.trueValue()))
        .max(Comparator.comparingDouble(HydroStep::trueValue));
  }
}
