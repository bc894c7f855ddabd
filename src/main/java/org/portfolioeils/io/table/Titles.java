package org.portfolioeils.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one vocabulary: the words with which people title the columns of any table. */
public final class Titles {
    /** What a title says of its column. Where it has words of several topics, the first of these counts. */
    public enum Topic {
        AVOID("""
                avoid cannot conflict conflicting clash clashes neighbor neighbour adjacent enemy enemies incompatible
                apart separate separation exclude exclusion rival border dislike hate fight"""),
        REMARK("timestamp note comment remark description reason phone date time term semester year"),
        STATUS("status relation relationship type kind rule constraint sign active rsvp attending"),
        TRAIT("gender sex age grade gpa level skill ability rating race ethnicity nationality language geschlecht"),
        QUANTITY("""
                size count weight duration seconds minute hour ms sec min length runtime load cost
                price amount total sum capacity enrolment enrollment enrolled credit score population effort point
                shared qty quantity byte seats limit max maximum distance strength avg average mean median"""),
        CHOICE("""
                choice option elective preference pick exam course subject module workshop session activity activities
                wahl kurs fach prüfung choix cours examen curso asignatura disciplina opción opção"""),
        LIKE("""
                like love friend prefer wish wishes want together buddy buddies companion request roommate
                freund freunde freundin"""),
        PERSON("""
                student pupil candidate attendee participant learner camper delegate person guest employee member
                volunteer schüler teilnehmer étudiant élève alumno estudiante aluno"""),
        NAME("name surname firstname lastname id label email mail who nom nome nombre"),
        THING("""
                node vertex item user player team class event task job entity character gene protein parent child head
                tail endpoint col column v n with department room teacher group resource machine shift element county
                region test spec file title color colour country family school club unit section paper talk lecture
                seminar kid sample patient table slot timeslot period day shard bin allowed available partner pair
                couple household meeting booking suite"""),
        UNKNOWN("");

        private final String words;

        Topic(String words) {
            this.words = words;
        }
    }

    /** Words that hint at one use of a column, whatever its topic. */
    public enum Cue {
        COLOR("color colour"),
        GROUP("group class classe slot timeslot team table room period session shift shard bin plate batch house "
                + "cabin"),
        WEIGHT("weight"),
        CAPACITY("capacity seat size place limit max maximum"),
        START("start begin beginn from von arrival arrive in departure depart"),
        END("end ende finish stop until to bis till departure depart out arrival arrive"),
        /** Words for a start or an end that are never those for the ends of an edge. */
        TIMING("time begin stop finish"),
        /** A start that is hardly that of an edge. */
        OUTSET("start begin"),
        LENGTH("duration length dauer"),
        UNIT("min minute hr hour night"),
        DAY("day date weekday tag datum"),
        TASK("name task job shift event interval meeting variable var booking talk guest lecture class lesson flight"),
        /** One may choose these or belong to them. */
        OFFER("class test event club unit section paper talk lecture seminar"),
        ELEMENT("element elem cell face triangle eid"),
        /** The second end of an edge, although its names may never be first. */
        RELATIVE("child partner other tail head"),
        /** What makes a title a second name for one thing, as in "Course code" and "Course name". */
        IDENTITY("id name first last full surname code title number no nr email mail e address label description "
                + "what is your"),
        /** Who chooses, if the only other column has courses. */
        ACCOUNT("id email user child kid"),
        SIDE_NOTE("note comment timestamp zeitstempel total sum count");

        private final String words;

        Cue(String words) {
            this.words = " " + words + " ";
        }

        /** Whether this lowercase word is one of them, or its plural. */
        public boolean has(String word) {
            return words.contains(" " + word + " ")
                    || (word.endsWith("s") && words.contains(" " + word.substring(0, word.length() - 1) + " "));
        }

        boolean isIn(List<String> title) {
            return title.stream().anyMatch(this::has);
        }
    }

    private static final Map<String, Topic> TOPICS = topics();
    private static final Set<String> SOURCES = set("source src from origin start quelle von origem origen");
    private static final Set<String> TARGETS =
            set("target tgt trg dst dest destination to end ziel nach destino cible nbr");
    private static final Set<String> FIRSTS = set("1 a one first left i u x");
    private static final Set<String> SECONDS = set("2 b two second right j v y");
    private static final Set<String> ORDINALS = set("first second third fourth fifth sixth st nd rd th a b c d e");
    private static final Set<String> FILLERS =
            set("of not no must sit be keep away from full last code number address list");
    private static final Set<String> NEGATIONS = set("not t never no nicht away");
    private static final Set<String> COUNTERS = set("id no nr index row edge number unnamed 0");

    /** No title is longer, and so no time goes into splitting longer cells. */
    private static final int LONGEST = 120;

    /** Nor does any header have its two titles further right. */
    private static final int WIDEST = 50;

    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\d+|\\p{L}+");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern LETTER = Pattern.compile("(?<![^ _-])\\p{L}$");

    private Titles() {}

    private static Set<String> set(String words) {
        return Set.of(words.replace('\n', ' ').split(" "));
    }

    private static Map<String, Topic> topics() {
        Map<String, Topic> topics = new HashMap<>();
        for (Topic topic : Topic.values()) {
            set(topic.words).forEach(word -> topics.put(word, topic));
        }
        return topics;
    }

    /** The topic of a word, which may be a plural or end in "id". */
    private static Topic topicOf(String word) {
        String stem = word.substring(0, word.length() - (word.endsWith("s") ? 1 : word.endsWith("id") ? 2 : 0));
        return TOPICS.getOrDefault(word, stem.length() > 1 ? TOPICS.getOrDefault(stem, Topic.UNKNOWN) : Topic.UNKNOWN);
    }

    /** The lowercase words of a cell: FromNodeId has three, and so has exam_id2. */
    public static List<String> words(String cell) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(cell.length() > LONGEST ? "" : cell);
        while (word.find()) {
            words.add(word.group().toLowerCase(Locale.ROOT));
        }
        return words;
    }

    public static Topic topic(String title) {
        return topic(words(title));
    }

    static Topic topic(List<String> words) {
        Topic first = Topic.UNKNOWN;
        for (String word : words) {
            Topic topic = topicOf(word);
            first = topic.compareTo(first) < 0 ? topic : first;
        }
        boolean beside =
                words.contains("with") && !Collections.disjoint(words, List.of("sit", "seat", "be", "put", "works"));
        boolean close = first == Topic.LIKE || !Collections.disjoint(words, List.of("with", "from", "near", "next"));
        if (close
                && !Collections.disjoint(words, NEGATIONS)
                && !words.get(words.size() - 1).equals("no")) {
            return Topic.AVOID;
        }
        return beside && first != Topic.AVOID ? Topic.LIKE : first;
    }

    /** What names of one family, such as S12 and S345, have in common. */
    public static String shape(String cell) {
        return LETTER.matcher(DIGITS.matcher(cell).replaceAll("0")).replaceFirst("A");
    }

    /** What the titles of a series, such as "Choice 1" and "2nd choice", have in common. */
    static List<String> stem(String title) {
        List<String> stem = words(title);
        stem.removeIf(word -> Cells.isDigits(word) || ORDINALS.contains(word));
        return stem;
    }

    /** The places of two titles such as source and target, or from_city and to_city. */
    public static Optional<List<Integer>> directed(List<String> titles) {
        return twins(titles, SOURCES, TARGETS);
    }

    /** The places of two titles such as "Exam 1" and "Exam 2", or u and v. */
    public static Optional<List<Integer>> numbered(List<String> titles) {
        return twins(titles, FIRSTS, SECONDS);
    }

    /** The two columns whose titles are of either kind, and so those of an edge's ends. */
    public static Optional<List<Column>> ends(List<Column> columns) {
        List<String> titles = columns.stream().map(Column::title).toList();
        return directed(titles)
                .or(() -> numbered(titles))
                .map(two -> two.stream().map(columns::get).toList());
    }

    private static Optional<List<Integer>> twins(List<String> cells, Set<String> firsts, Set<String> seconds) {
        List<List<String>> titles =
                cells.stream().limit(WIDEST).map(Titles::words).toList();
        for (int first = 0; first < titles.size(); first++) {
            for (int second = 0; second < titles.size(); second++) {
                if (areTwins(titles.get(first), titles.get(second), firsts, seconds)) {
                    return Optional.of(List.of(first, second));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areTwins(List<String> one, List<String> other, Set<String> firsts, Set<String> seconds) {
        int differences = 0;
        for (int i = 0; one.size() == other.size() && i < one.size(); i++) {
            if (!one.get(i).equals(other.get(i))) {
                differences += firsts.contains(one.get(i)) && seconds.contains(other.get(i)) ? 1 : 2;
            }
        }
        return differences == 1;
    }

    /** Whether the cell names a kind of thing, as "Student" and "node_b" do, or is a question on a form. */
    public static boolean isGeneric(String cell) {
        List<String> words = words(cell);
        boolean telling = cell.length() > 1
                && words.stream()
                        .anyMatch(word -> word.length() > 1 && (topicOf(word) != Topic.UNKNOWN || word.equals("away")));
        boolean identifies = words.size() == 2 && words.get(1).matches("id|name");
        return telling && (identifies || cell.endsWith("?") || words.stream().allMatch(Titles::isPlain));
    }

    private static boolean isPlain(String word) {
        return topicOf(word) != Topic.UNKNOWN
                || Stream.of(FIRSTS, SECONDS, ORDINALS, FILLERS).anyMatch(words -> words.contains(word))
                || (word.length() == 1 && Cells.isDigits(word));
    }

    static boolean isCounter(List<String> title) {
        return COUNTERS.containsAll(title);
    }
}
