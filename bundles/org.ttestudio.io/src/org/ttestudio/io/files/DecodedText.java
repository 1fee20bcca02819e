package org.ttestudio.io.files;

import java.util.OptionalInt;

/**
 * The text of a file.
 *
 * @param guessedAt where the file turned out not to be Unicode, if it was read as Windows-1252
 */
public record DecodedText(String text, OptionalInt guessedAt) {}
