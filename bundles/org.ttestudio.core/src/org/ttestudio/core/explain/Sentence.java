package org.ttestudio.core.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words in which the names of flows and links are told apart, so that they can lead somewhere. */
public record Sentence(List<Piece> pieces) {
  private static final Pattern LINK = Pattern.compile("[\\p{L}\\p{N}_]+ -[->] [\\p{L}\\p{N}_]+");

  /** A flow may be called "a" or "it", so only a name after these words is taken for one. */
  private static final String BEFORE_FLOWS =
      "(?<=together with |taken by |fits if |moves \\(|move \\()";

  private static final String WORD_END = "(?![\\p{L}\\p{N}_])";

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

  /** Takes the flows and the links that the text may list, in the order in which it would. */
  static Sentence of(String text, List<String> flows, List<String> links) {
    List<Piece> pieces = new ArrayList<>();
    Matcher start =
        Pattern.compile(
                "("
                    + LINK
                    + ")"
                    + (flows.isEmpty()
                        ? ""
                        : "|" + BEFORE_FLOWS + Pattern.quote(flows.get(0)) + WORD_END))
            .matcher(text);
    int done = 0;
    while (start.find(done)) {
      pieces.add(new Piece(Kind.WORDS, text.substring(done, start.start())));
      Kind kind = start.group(1) == null ? Kind.FLOW : Kind.LINK;
      pieces.add(new Piece(kind, start.group()));
      List<String> list = kind == Kind.FLOW ? flows : links;
      done =
          list.indexOf(start.group()) == 0
              ? readList(text, start.end(), kind, list, pieces)
              : start.end();
    }
    pieces.add(new Piece(Kind.WORDS, text.substring(done)));
    return new Sentence(pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
  }

  /** Reads on from a list's first name, and returns where the list ends. */
  private static int readList(
      String text, int from, Kind kind, List<String> names, List<Piece> pieces) {
    int at = from;
    for (int next = 1; next < names.size(); next++) {
      String more = names.size() - next + " more";
      String comma = next == names.size() - 1 ? " and " : ", ";
      if (text.startsWith(" and " + more, at)) {
        pieces.add(new Piece(Kind.WORDS, " and "));
        pieces.add(
            new Piece(
                Kind.MORE,
                more,
                names.stream().skip(next).map(name -> new Piece(kind, name)).toList()));
        return at + " and ".length() + more.length();
      }
      if (!text.startsWith(comma + names.get(next), at)) {
        break;
      }
      pieces.add(new Piece(Kind.WORDS, comma));
      pieces.add(new Piece(kind, names.get(next)));
      at += comma.length() + names.get(next).length();
    }
    return at;
  }

  public String text() {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }
}
