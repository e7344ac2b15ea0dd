package dev.wordalign.projection;

import java.util.stream.IntStream;

/** Finds the best tree with one root and no crossing arcs, by the algorithm of Eisner (1996). Its time is cubic. */
final class Eisner {
    /** The best score of the words from a head up to another position, and of those with an arc between the two. */
    private final double[][] complete;

    private final double[][] withArc;
    private final int[][] completeSplits;
    private final int[][] arcSplits;
    private final int[] heads;

    private Eisner(int size) {
        complete = new double[size][size];
        withArc = new double[size][size];
        completeSplits = new int[size][size];
        arcSplits = new int[size][size];
        heads = new int[size];
    }

    /** Returns each word's head, given its score for each head. A word's score for itself is that of being the root. */
    static int[] heads(double[][] scores) {
        int size = scores.length;
        Eisner chart = new Eisner(size);
        for (int width = 1; width < size; width++) {
            for (int left = 0; left + width < size; left++) {
                chart.join(left, left + width, scores);
                chart.finish(left, left + width);
                chart.finish(left + width, left);
            }
        }
        int root = Ranker.best(IntStream.range(0, size)
                .mapToDouble(k -> scores[k][k] + chart.complete[k][0] + chart.complete[k][size - 1])
                .toArray());
        chart.heads[root] = Tree.ROOT;
        chart.follow(root, 0);
        chart.follow(root, size - 1);
        return chart.heads;
    }

    private void join(int left, int right, double[][] scores) {
        int best = left;
        for (int split = left + 1; split < right; split++) {
            best = complete[left][split] + complete[right][split + 1] > complete[left][best] + complete[right][best + 1]
                    ? split
                    : best;
        }
        arcSplits[left][right] = best;
        withArc[left][right] = complete[left][best] + complete[right][best + 1] + scores[right][left];
        withArc[right][left] = complete[left][best] + complete[right][best + 1] + scores[left][right];
    }

    private void finish(int head, int end) {
        int best = end;
        for (int child = end; child != head; child -= Integer.signum(end - head)) {
            best = withArc[head][child] + complete[child][end] > withArc[head][best] + complete[best][end]
                    ? child
                    : best;
        }
        completeSplits[head][end] = best;
        complete[head][end] = withArc[head][best] + complete[best][end];
    }

    private void follow(int head, int end) {
        if (head != end) {
            int child = completeSplits[head][end];
            int left = Math.min(head, child);
            int right = Math.max(head, child);
            heads[child] = head;
            follow(left, arcSplits[left][right]);
            follow(right, arcSplits[left][right] + 1);
            follow(child, end);
        }
    }
}
