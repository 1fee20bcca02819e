package org.ttestudio.dsl.formatting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.model.spec.Network;

/**
 * Lays a spec out: a statement a line, single spaces, at most one empty line in a row. The author's
 * line breaks within a statement stay, indented, and so does the space before a comment.
 */
public final class SpecFormatter {
  private static final String CONTINUATION = "    ";
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

  private final Set<Integer> statementStarts = new HashSet<>();
  private final List<ILeafNode> tokens = new ArrayList<>();
  private final String text;
  private final String newline;

  private SpecFormatter(Network network) {
    ICompositeNode root = NodeModelUtils.getNode(network).getRootNode();
    text = root.getText();
    newline = new Lines(text).newline();
    statementStarts.add(Span.of(network).offset());
    network.getStatements().forEach(statement -> statementStarts.add(Span.of(statement).offset()));
    for (ILeafNode leaf : root.getLeafNodes()) {
      if (!leaf.isHidden() || leaf.getText().startsWith("/")) {
        tokens.add(leaf);
      }
    }
  }

  /**
   * The edits for a network that was parsed without syntax errors. They change only white space.
   */
  public static List<Edit> edits(Network network) {
    return new SpecFormatter(network).layOut();
  }

  private List<Edit> layOut() {
    List<Edit> edits = new ArrayList<>();
    int end = 0;
    for (int index = 0; index <= tokens.size(); index++) {
      boolean last = index == tokens.size();
      int start = last ? text.length() : tokens.get(index).getTotalOffset();
      String gap = index == 0 ? "" : last ? newline : gapBefore(index);
      if (!gap.equals(text.substring(end, start))) {
        edits.add(new Edit(new Span(end, start - end), gap));
      }
      end = last ? start : start + tokens.get(index).getText().stripTrailing().length();
    }
    return edits;
  }

  private String gapBefore(int index) {
    ILeafNode token = tokens.get(index);
    ILeafNode before = tokens.get(index - 1);
    String gap = text.substring(before.getTotalEndOffset(), token.getTotalOffset());
    int breaks = (int) LINE_BREAK.matcher(gap).results().limit(2).count();
    if (statementStarts.contains(token.getTotalOffset())) {
      return newline.repeat(Math.max(1, breaks));
    }
    if (breaks > 0) {
      return isInsideStatement(index) ? newline + CONTINUATION : newline.repeat(breaks);
    }
    if (token.isHidden()) {
      return " ".repeat(Math.max(1, gap.length()));
    }
    boolean inFraction =
        before.getText().equals("/") || (token.getText().equals("/") && !before.isHidden());
    return inFraction || token.getText().equals(",") ? "" : " ";
  }

  /** A comment belongs to the token after it. */
  private boolean isInsideStatement(int index) {
    int next = index;
    while (next < tokens.size() && tokens.get(next).isHidden()) {
      next++;
    }
    return next < tokens.size() && !statementStarts.contains(tokens.get(next).getTotalOffset());
  }
}
