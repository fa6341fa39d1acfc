package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;
import org.brattice.planning.Token.Kind;

/** The tokens of one line, with its continuations, and a reader's place among them. */
final class Statement {
  private static final int DEEPEST = 100;

  private final List<Token> tokens;
  private int place;
  private int depth;

  Statement(List<Token> words) {
    Token last = words.get(words.size() - 1);
    tokens = new ArrayList<>(words);
    tokens.add(new Token(Kind.END, "", last.lineText(), last.line(), last.end(), last.end()));
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(place + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    place = Math.min(place + 1, tokens.size() - 1);
    return token;
  }

  boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  boolean contains(String text) {
    return tokens.stream().anyMatch(token -> token.is(text));
  }

  /** Whether what is left is exactly these tokens. */
  boolean is(String... texts) {
    for (int k = 0; k < texts.length; k++) {
      if (!peek(k).is(texts[k])) {
        return false;
      }
    }
    return peek(texts.length).kind() == Kind.END;
  }

  /** Passes the next token if it has this text. */
  boolean take(String text) {
    boolean found = peek().is(text);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String text) {
    if (!take(text)) {
      throw peek().expected("'" + text + "'");
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw peek().expected("the end of the line");
    }
  }

  Token name() {
    if (peek().kind() != Kind.NAME) {
      throw peek().expected("a name");
    }
    return next();
  }

  /** A number with an optional sign. */
  double number() {
    double sign = take("-") ? -1 : 1;
    if (sign > 0) {
      take("+");
    }
    if (peek().kind() != Kind.NUMBER) {
      throw peek().expected("a number");
    }
    return sign * Double.parseDouble(next().text());
  }

  /** Reads a part that may hold others, refusing a depth that would exhaust the stack. */
  void nested(Runnable part) {
    if (++depth > DEEPEST) {
      throw peek().fault("this is nested more than " + DEEPEST + " deep.");
    }
    part.run();
    depth--;
  }

  int place() {
    return place;
  }

  /** What was read since an earlier {@link #place()}, as written but with single spaces. */
  String writtenSince(int start) {
    StringBuilder text = new StringBuilder();
    for (int k = start; k < place; k++) {
      Token token = tokens.get(k);
      Token before = tokens.get(Math.max(start, k - 1));
      if (before.line() != token.line() || before.end() < token.start()) {
        text.append(' ');
      }
      text.append(token.written());
    }
    return text.toString();
  }
}
