package dev.wordalign.links;

/** Which side of a pair a directional model is given, and which side it generates. */
public enum Direction {
    /** The source generates the target, so each target token has at most one link. */
    FORWARD,
    /** The target generates the source, so each source token has at most one link. */
    REVERSE;

    /** Returns the other direction. */
    public Direction opposite() {
        return this == FORWARD ? REVERSE : FORWARD;
    }
}
