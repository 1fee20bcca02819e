package org.ttestudio.dsl.diagnostics;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.SpecPackage;

/** A stretch of a spec's text, in chars. */
public record Span(int offset, int length) {
  public static final Span START = new Span(0, 0);

  /** A caret at either end counts as inside. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }

  /** Also where one ends just as the other starts. */
  public boolean touches(Span other) {
    return offset <= other.end() && other.offset <= end();
  }

  /** From the start of this to the end of a later one. */
  public Span through(Span last) {
    return new Span(offset, last.end() - offset);
  }

  public int end() {
    return offset + length;
  }

  /** The text of a node of the parse tree, without the space and comments around it. */
  public static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  /** The text of a parsed model element. */
  public static Span of(EObject element) {
    return of(NodeModelUtils.getNode(element));
  }

  /** The text of one value of a feature. */
  public static Span of(EObject element, EStructuralFeature feature, int index) {
    return of(NodeModelUtils.findNodesForFeature(element, feature).get(index));
  }

  public static Span of(EObject element, EStructuralFeature feature) {
    return of(element, feature, 0);
  }

  /** The number of a quantity and its unit; of a range of offsets, both ends. */
  public static Span ofValue(Quantity quantity) {
    return of(quantity, SpecPackage.Literals.QUANTITY__AMOUNT).through(of(quantity));
  }

  /** The same without the second end of a range. */
  public static Span ofOwnValue(Quantity quantity) {
    Span whole = ofValue(quantity);
    if (!(quantity instanceof Offset offset) || offset.getLast() == null) {
      return whole;
    }
    Span last =
        of(
            quantity,
            quantity.getUnit() == null
                ? SpecPackage.Literals.QUANTITY__AMOUNT
                : SpecPackage.Literals.QUANTITY__UNIT);
    return whole.through(last);
  }
}
