package org.landledger.methods.site;

import java.util.Arrays;

/** The runs of a site's years that share one set of parameters, numbered through all sites in the order of their rows. */
final class Spells {
    private final int[] firstOfSite;
    private int[] ends;
    private int[] sets;
    private int count;

    Spells(int sites) {
        this.firstOfSite = new int[sites + 1];
        this.ends = new int[sites];
        this.sets = new int[sites];
    }

    /** Takes a site's next rows, up to the given one. Sites come in order. */
    void add(int site, int end, int set) {
        if (firstOfSite[site] == count || sets[count - 1] != set) {
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, 2 * count);
                sets = Arrays.copyOf(sets, 2 * count);
            }
            sets[count++] = set;
        }
        ends[count - 1] = end;
        firstOfSite[site + 1] = count;
    }

    /** A site's first spell. Its last is the one before the next site's first. */
    int first(int site) {
        return firstOfSite[site];
    }

    /** The spell of one of a site's rows. */
    int at(int site, int row) {
        int spell = firstOfSite[site];
        while (ends[spell] <= row) {
            spell++;
        }
        return spell;
    }

    /** The row after its last. */
    int end(int spell) {
        return ends[spell];
    }

    /** The place of its parameters in {@link SiteModel#parameterSets()}. */
    int set(int spell) {
        return sets[spell];
    }
}
