package org.ttestudio.standalone;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays out controls that wrap, in rows. Narrow columns get the width they want, and wide ones share
 * the rest.
 */
final class Columns extends Layout {
  private final int columns;
  private final int margin;
  private final int gap;

  Columns(int columns, int margin, int gap) {
    this.columns = columns;
    this.margin = margin;
    this.gap = gap;
  }

  @Override
  protected Point computeSize(Composite parent, int width, int height, boolean flush) {
    return arrange(parent, width == SWT.DEFAULT ? Short.MAX_VALUE : width, false);
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    arrange(parent, parent.getClientArea().width, true);
  }

  private Point arrange(Composite parent, int width, boolean move) {
    Control[] cells = parent.getChildren();
    int[] widths = widths(cells, width - 2 * margin - (columns - 1) * gap);
    int y = margin;
    for (int first = 0; first < cells.length; first += columns) {
      int height = 0;
      for (int column = 0; column < columns; column++) {
        height = Math.max(height, heightAt(cells[first + column], widths[column]));
      }
      for (int column = 0, x = margin; move && column < columns; x += widths[column++] + gap) {
        cells[first + column].setBounds(x, y, widths[column], height);
      }
      y += height + gap;
    }
    return new Point(width, y - gap + margin);
  }

  /** Measuring is slow, so each control remembers its height at the last width. */
  private static int heightAt(Control cell, int width) {
    if (cell.getLayoutData() instanceof Point known && known.x == width) {
      return known.y;
    }
    int height = cell.computeSize(Math.max(1, width), SWT.DEFAULT).y;
    cell.setLayoutData(new Point(width, height));
    return height;
  }

  private int[] widths(Control[] cells, int room) {
    if (columns == 1) {
      return new int[] {room};
    }
    int[] widths = new int[columns];
    for (int cell = 0; cell < cells.length; cell++) {
      widths[cell % columns] = Math.max(widths[cell % columns], naturalWidth(cells[cell]));
    }
    int left = room;
    int open = columns;
    for (int column :
        IntStream.range(0, columns)
            .boxed()
            .sorted(Comparator.comparingInt(each -> widths[each]))
            .toList()) {
      widths[column] = open == 1 ? left : Math.min(widths[column], left / open);
      left -= widths[column];
      open--;
    }
    return widths;
  }

  private static int naturalWidth(Control cell) {
    if (!(cell.getData() instanceof Integer)) {
      cell.setData(cell.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2);
    }
    return (Integer) cell.getData();
  }
}
