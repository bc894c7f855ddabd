package org.portfolioeils.search.costs;

import static org.portfolioeils.model.Assignment.NONE;

import java.util.Arrays;
import org.portfolioeils.model.CompanyCost;
import org.portfolioeils.sets.IndexSet;
import org.portfolioeils.work.Rng;

/** Prices a {@link CompanyCost} from how many on each list are with its owner. */
final class CompanyLedger extends Ledger {
    /** What the search gives for each friend in one's class. Close circles leave their members free to move. */
    private static final double CLOSENESS = 0.3;

    private final int[] owners;
    private final int[][] lists;

    /** By vertex, the lists that it owns, and those that it is on. */
    private final int[][] owned;

    private final int[][] listedOn;
    private final int[] company;
    private final IndexSet lonely;

    /** For one price: the lists whose owners stay, and what the trade adds to their company. */
    private final IndexSet touched;

    private final int[] gains;

    /** What the trade that was priced last adds to the company of all owners. */
    private int gained;

    CompanyLedger(CostedColoring coloring, CompanyCost term) {
        super(coloring);
        owners = term.owners();
        lists = term.lists();
        int n = coloring.problem.graph().size();
        owned = inverse(Arrays.stream(owners).mapToObj(v -> new int[] {v}).toArray(int[][]::new), n);
        listedOn = inverse(lists, n);
        company = new int[owners.length];
        gains = new int[owners.length];
        lonely = new IndexSet(owners.length);
        touched = new IndexSet(owners.length);
    }

    private static int[][] inverse(int[][] lists, int n) {
        int[] counts = new int[n];
        Arrays.stream(lists).flatMapToInt(Arrays::stream).forEach(v -> counts[v]++);
        int[][] inverse = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0; i < lists.length; i++) {
            for (int v : lists[i]) {
                inverse[v][--counts[v]] = i;
            }
        }
        return inverse;
    }

    @Override
    void estimate(int[] vertices, int count, double weight, double[] estimates) {
        for (int i = 0; i < count; i++) {
            int v = vertices[i];
            int to = trade.destination(v);
            int change = 0;
            gained = 0;
            for (int list : owned[v]) {
                change += change(list, companyIn(list, to));
            }
            for (int list : listedOn[v]) {
                change += change(list, company[list] + gain(list, classes.colorOf(v), to));
            }
            estimates[i] += weight * (change - (weight < TradeWalk.HELD ? CLOSENESS * gained : 0));
            meter.spend(10 + 4L * listedOn[v].length);
        }
    }

    @Override
    long price() {
        gained = 0;
        int change = 0;
        for (int i = 0; i < trade.size; i++) {
            int v = trade.vertices[i];
            int to = trade.destination(v);
            for (int list : owned[v]) {
                int after = 0;
                for (int u : lists[list]) {
                    after += trade.colorAfter(u) == to ? 1 : 0;
                }
                change += change(list, after);
                meter.spend(3L * lists[list].length);
            }
            for (int list : listedOn[v]) {
                int gain = gain(list, classes.colorOf(v), to);
                if (gain != 0 && !trade.holds(owners[list])) {
                    touched.set(list, true);
                    gains[list] += gain;
                }
            }
            meter.spend(30 + 7L * listedOn[v].length);
        }
        while (touched.size() > 0) {
            int list = touched.get(touched.size() - 1);
            change += change(list, company[list] + gains[list]);
            gains[list] = 0;
            touched.set(list, false);
        }
        return change;
    }

    @Override
    double guide(long price) {
        return price - CLOSENESS * gained;
    }

    private int change(int list, int companyAfter) {
        gained += companyAfter - company[list];
        return (companyAfter == 0 ? 1 : 0) - (company[list] == 0 ? 1 : 0);
    }

    /** What the owner gains by a move of somebody on the list. */
    private int gain(int list, int from, int to) {
        int home = classes.colorOf(owners[list]);
        return (home == to ? 1 : 0) - (home == from ? 1 : 0);
    }

    private int companyIn(int list, int color) {
        int count = 0;
        for (int u : lists[list]) {
            count += classes.colorOf(u) == color ? 1 : 0;
        }
        meter.spend(2L * lists[list].length);
        return count;
    }

    /** The count of an owner without a color is wrong, until it gets one. */
    @Override
    void move(int v, int from, int to) {
        for (int list : owned[v]) {
            company[list] = companyIn(list, to);
            lonely.set(list, company[list] == 0);
        }
        for (int list : listedOn[v]) {
            company[list] += gain(list, from, to);
            lonely.set(list, company[list] == 0);
        }
        meter.spend(10 + 6L * listedOn[v].length);
    }

    /** The classes of an owner, often a lonely one, and of somebody on its list. Either may join the other. */
    @Override
    int suggest(Rng rng) {
        if (owners.length == 0) {
            return NONE;
        }
        boolean urgent = lonely.size() > 0 && rng.nextInt(2) == 0;
        int list = urgent ? lonely.get(rng.nextInt(lonely.size())) : rng.nextInt(owners.length);
        int friend = lists[list][rng.nextInt(lists[list].length)];
        trade.one = classes.colorOf(owners[list]);
        trade.other = classes.colorOf(friend);
        return urgent && rng.nextInt(2) == 0 ? friend : owners[list];
    }
}
