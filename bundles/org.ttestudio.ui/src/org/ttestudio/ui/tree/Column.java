package org.ttestudio.ui.tree;

/** A column of a {@link LazyTree}. Figures are set to the right. */
public record Column(String title, int width, boolean figures) {}
