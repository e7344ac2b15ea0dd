package dev.wordalign.projection;

/**
 * A run of tokens with a label, such as a named entity.
 *
 * @param begin its first token, from 0
 * @param end the position after its last
 * @param label its kind
 */
public record Span(int begin, int end, String label) {
    /** Checks that there is a token. */
    public Span {
        if (begin < 0 || end <= begin) {
            throw new IllegalArgumentException("no token lies from " + begin + " to " + end);
        }
    }

    int size() {
        return end - begin;
    }

    boolean covers(Span other) {
        return begin <= other.begin && other.end <= end;
    }

    boolean overlaps(Span other) {
        return begin < other.end && other.begin < end;
    }
}
