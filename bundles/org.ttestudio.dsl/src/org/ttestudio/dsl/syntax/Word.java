package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Keywords;

/** A token that is neither space nor comment. */
record Word(String text, int offset, boolean startsLine) {
  static List<Word> allOf(ICompositeNode root) {
    List<Word> words = new ArrayList<>();
    boolean startsLine = true;
    for (ILeafNode leaf : root.getLeafNodes()) {
      String text = leaf.getText();
      if (!leaf.isHidden() && !text.isEmpty()) {
        words.add(new Word(text, leaf.getTotalOffset(), startsLine));
        startsLine = false;
      }
      startsLine |= text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }
    return words;
  }

  int end() {
    return offset + text.length();
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isNumber() {
    return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  boolean isName() {
    return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
  }

  /** Whether a statement starts here, perhaps with a misspelt keyword. */
  boolean seemsToStartStatement() {
    return startsLine
        && !Keywords.FLOW_ATTRIBUTES.contains(text)
        && text.length() > 2
        && Spelling.nearest(text, Keywords.STATEMENTS).isPresent();
  }

  boolean startsStatement() {
    return startsLine && Keywords.STATEMENTS.contains(text);
  }
}
