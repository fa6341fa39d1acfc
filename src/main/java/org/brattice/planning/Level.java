package org.brattice.planning;

/** What a variable changes with. A formula reads its own level and those before it. */
enum Level {
  CONSTANT("a constant", "const"),
  FILE("a variable of the data file", "dtran"),
  UNIT("a unit variable", "ctran"),
  SCHEDULE("a schedule variable", "xtran");

  final String noun;
  final String paragraph;

  Level(String noun, String paragraph) {
    this.noun = noun;
    this.paragraph = paragraph;
  }
}
