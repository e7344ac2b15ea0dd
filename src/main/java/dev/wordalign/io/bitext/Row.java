package dev.wordalign.io.bitext;

import java.util.List;

/**
 * A row of a table.
 *
 * @param line the line where it begins
 * @param cells its fields, unquoted
 */
record Row(long line, List<String> cells) {
    /** Returns the number of cells up to the last that is not blank. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    long filledCells() {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }
}
