package dev.wordalign.links;

/**
 * Reference links for one pair.
 *
 * @param sure the links that an aligner must find
 * @param possible the links that an aligner may find; the sure ones are added to them
 */
public record GoldLinks(Links sure, Links possible) {
    /** Gold without any link. */
    public static final GoldLinks NONE = new GoldLinks(Links.NONE, Links.NONE);

    /** Makes the sure links possible too. */
    public GoldLinks {
        Links.Builder all = Links.builder();
        sure.forEach(all::add);
        possible.forEach(all::add);
        possible = all.build();
    }
}
