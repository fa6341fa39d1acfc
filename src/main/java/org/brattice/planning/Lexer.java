package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.planning.Token.Kind;

/** Cuts text into statements of tokens, dropping comments and joining continued lines. */
final class Lexer {
  private static final String DOTTED_WORD = "(?:gt|lt|ge|le|eq|ne|and|or|not)\\.";

  /** Names and numbers hold dots, so each stops short of a dotted operator, as in site.le.2. */
  private static final String DOT = "\\.(?!" + DOTTED_WORD + ")";

  private static final Pattern NAME = Pattern.compile("\\p{L}(?:[\\p{L}\\d_]|" + DOT + ")*+");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++(?:" + DOT + "\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern SIGN =
      Pattern.compile("\\." + DOTTED_WORD + "|\\.pi\\b|\\*\\*|[<>]=|[-+*/\"()<>=&,:−≤≥]");
  private static final Map<String, String> SPELLINGS =
      Map.of(
          ".gt.", ">", ".lt.", "<", ".ge.", ">=", ".le.", "<=", ".eq.", "=", ".and.", "&", "−", "-",
          "≤", "<=", "≥", ">=");

  private Lexer() {}

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  static List<Statement> statements(String text) {
    List<Statement> statements = new ArrayList<>();
    List<Token> pending = new ArrayList<>();
    Token continuation = null;
    int number = 0;
    for (String line : text.lines().toList()) {
      List<Token> tokens = tokens(line, ++number);
      if (tokens.isEmpty()) {
        continue;
      }
      Token last = tokens.get(tokens.size() - 1);
      continuation = last.written().equals(">") ? last : null;
      pending.addAll(continuation == null ? tokens : tokens.subList(0, tokens.size() - 1));
      if (continuation == null) {
        statements.add(new Statement(pending));
        pending = new ArrayList<>();
      }
    }
    if (continuation != null) {
      throw continuation.fault("a final '>' continues the line, but nothing follows.");
    }
    return statements;
  }

  /** The one statement of a text that holds {@code what}, such as a condition. */
  static Statement statement(String text, String what) {
    List<Statement> all = statements(text);
    if (all.isEmpty()) {
      throw new PlanTextException(1, 1, "", "expected " + what + ", but the text is empty.");
    }
    if (all.size() > 1) {
      throw all.get(1).peek().fault("expected " + what + " on one line, but another follows.");
    }
    return all.get(0);
  }

  private static List<Token> tokens(String line, int number) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      char next = line.charAt(at);
      if (Character.isWhitespace(next) || Character.isSpaceChar(next) || next == '\ufeff') {
        at++;
      } else if (next == '!' || (tokens.isEmpty() && (next == '*' || next == ';'))) {
        break;
      } else {
        Token token = token(line, number, at);
        tokens.add(token);
        at = token.end();
      }
    }
    return tokens;
  }

  private static Token token(String line, int number, int at) {
    for (Kind kind : List.of(Kind.SIGN, Kind.NUMBER, Kind.NAME)) {
      Pattern pattern = kind == Kind.SIGN ? SIGN : kind == Kind.NUMBER ? NUMBER : NAME;
      Matcher match = pattern.matcher(line).region(at, line.length());
      if (match.lookingAt()) {
        String text = SPELLINGS.getOrDefault(match.group(), match.group());
        Token token = new Token(kind, text, line, number, at, match.end());
        if (kind == Kind.NUMBER && Double.isInfinite(Double.parseDouble(text))) {
          throw token.fault("this number is too large.");
        }
        return token;
      }
    }
    String found = Character.toString(line.codePointAt(at));
    String hint =
        switch (found) {
          case "^" -> " A power is written **.";
          case "|" -> " 'Or' is written .or.";
          case "#", ";" -> " A comment starts with !.";
          default -> "";
        };
    throw new PlanTextException(
        number, at + 1, line, "'" + found + "' has no meaning here." + hint);
  }
}
