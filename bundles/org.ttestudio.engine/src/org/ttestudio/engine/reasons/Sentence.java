package org.ttestudio.engine.reasons;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Words in which the names of flows and links are told apart, so that they can lead somewhere. */
public record Sentence(List<Piece> pieces) {
  private static final int MOST_NAMED = 4;

  /** What a piece of a sentence is. */
  public enum Kind {
    WORDS,
    FLOW,
    /** Such as {@code a -> b}, or {@code a -- b} for both directions. */
    LINK,
    /** Such as "5 more". */
    MORE
  }

  /**
   * A stretch of a sentence.
   *
   * @param hidden the flows or links that {@link Kind#MORE} stands for
   */
  public record Piece(Kind kind, String text, List<Piece> hidden) {
    Piece(Kind kind, String text) {
      this(kind, text, List.of());
    }
  }

  /** Joins sentences, and as plain words whatever else it is given. */
  static Sentence of(Object... parts) {
    List<Piece> pieces = new ArrayList<>();
    for (Object part : parts) {
      for (Piece piece :
          part instanceof Sentence sentence
              ? sentence.pieces
              : List.of(new Piece(Kind.WORDS, part.toString()))) {
        boolean joins =
            piece.kind == Kind.WORDS
                && !pieces.isEmpty()
                && pieces.get(pieces.size() - 1).kind == Kind.WORDS;
        if (joins) {
          pieces.add(new Piece(Kind.WORDS, pieces.remove(pieces.size() - 1).text + piece.text));
        } else if (!piece.text.isEmpty()) {
          pieces.add(piece);
        }
      }
    }
    return new Sentence(List.copyOf(pieces));
  }

  /** Such as "a, b, c, d and 5 more". */
  static Sentence list(Kind kind, List<String> names) {
    int named = names.size() <= MOST_NAMED + 1 ? names.size() : MOST_NAMED;
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < named; index++) {
      if (index > 0) {
        pieces.add(new Piece(Kind.WORDS, index == names.size() - 1 ? " and " : ", "));
      }
      pieces.add(new Piece(kind, names.get(index)));
    }
    if (named < names.size()) {
      pieces.add(new Piece(Kind.WORDS, " and "));
      pieces.add(
          new Piece(
              Kind.MORE,
              names.size() - named + " more",
              names.stream().skip(named).map(name -> new Piece(kind, name)).toList()));
    }
    return new Sentence(pieces);
  }

  /** With a capital first letter, unless it starts with a name. */
  public Sentence capitalized() {
    if (pieces.isEmpty() || pieces.get(0).kind != Kind.WORDS) {
      return this;
    }
    String first = pieces.get(0).text;
    return of(
        Character.toUpperCase(first.charAt(0)) + first.substring(1),
        new Sentence(pieces.subList(1, pieces.size())));
  }

  public String text() {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }
}
