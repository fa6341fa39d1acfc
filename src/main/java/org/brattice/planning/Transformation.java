package org.brattice.planning;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.brattice.core.BadInputException;

/** Assignments, some under a condition, that are run for each file, unit or schedule in turn. */
final class Transformation {
  private record Assignment(Token name, Formula value) {}

  /** The condition is null for a plain assignment. */
  private record Rule(Formula condition, List<Assignment> then, List<Assignment> otherwise) {}

  private final List<Rule> rules = new ArrayList<>();

  Transformation(List<Statement> statements) {
    Iterator<Statement> lines = statements.iterator();
    while (lines.hasNext()) {
      Statement in = lines.next();
      if (in.peek().is("if")) {
        rules.add(conditional(in, lines));
      } else {
        rules.add(new Rule(null, List.of(assignment(in)), List.of()));
      }
    }
  }

  /** The forest after this transformation, with units divided where it sets {@code split}. */
  Forest apply(Forest forest, Level level) {
    Forest changed = run(forest, level);
    return changed.variables.containsKey("split") ? Regrouping.split(changed) : changed;
  }

  /** The forest with as many copies of each schedule as this sets {@code duplicate} to. */
  Forest duplicate(Forest forest) {
    Forest reset = forest.withScheduleVariable("duplicate", new double[forest.scheduleCount()]);
    return Regrouping.duplicate(apply(reset, Level.SCHEDULE));
  }

  private Forest run(Forest forest, Level level) {
    Scope scope = new Scope(forest, level);
    // Variables to be overwritten are copied first, so that every formula reads the copy.
    for (Rule rule : rules) {
      for (List<Assignment> part : List.of(rule.then, rule.otherwise)) {
        part.stream()
            .filter(assignment -> scope.isStored(assignment.name.text()))
            .forEach(assignment -> scope.writer(assignment.name));
      }
    }
    List<Runnable> actions = new ArrayList<>();
    for (Rule rule : rules) {
      DoubleSupplier condition = rule.condition == null ? () -> 1 : scope.bind(rule.condition);
      List<Runnable> then = bind(rule.then, scope);
      List<Runnable> otherwise = bind(rule.otherwise, scope);
      actions.add(() -> (condition.getAsDouble() != 0 ? then : otherwise).forEach(Runnable::run));
    }
    if (!scope.walk(() -> actions.forEach(Runnable::run))) {
      throw new BadInputException("The transformation was interrupted; the forest is unchanged.");
    }
    return scope.result();
  }

  private static List<Runnable> bind(List<Assignment> assignments, Scope scope) {
    List<Runnable> actions = new ArrayList<>();
    for (Assignment assignment : assignments) {
      DoubleSupplier value = scope.bind(assignment.value);
      DoubleConsumer writer = scope.writer(assignment.name);
      actions.add(() -> writer.accept(value.getAsDouble()));
    }
    return actions;
  }

  private static Rule conditional(Statement in, Iterator<Statement> lines) {
    Token opening = in.next();
    Formula condition = new Formula(in);
    in.expect("then");
    if (!in.atEnd()) {
      return new Rule(condition, List.of(assignment(in)), List.of());
    }
    Rule rule = new Rule(condition, new ArrayList<>(), new ArrayList<>());
    boolean afterElse = false;
    while (lines.hasNext()) {
      Statement line = lines.next();
      if (line.is("end", "if") || line.is("endif")) {
        return rule;
      } else if (line.is("else") && !afterElse) {
        afterElse = true;
      } else {
        (afterElse ? rule.otherwise : rule.then).add(assignment(line));
      }
    }
    throw opening.fault("this block needs an 'end if'.");
  }

  private static Assignment assignment(Statement in) {
    if (in.is("reject")) {
      return new Assignment(in.next(), new Formula(Lexer.statement("-1", "a value")));
    }
    if (in.peek().is("if") || (in.peek().is("else") && in.peek(1).is("if"))) {
      throw in.peek().fault("conditions do not nest. Join them with &.");
    }
    if (in.peek().is("else") || in.is("end", "if") || in.is("endif")) {
      throw in.peek().fault("this needs a line of its own, in a block that 'if … then' opens.");
    }
    Token name = in.name();
    in.expect("=");
    Formula value = new Formula(in);
    in.expectEnd();
    return new Assignment(name, value);
  }
}
