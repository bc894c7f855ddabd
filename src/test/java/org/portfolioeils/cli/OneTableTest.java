package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioeils.io.GraphFiles;
import org.portfolioeils.io.RuleFiles;

/** Rules and costs in the columns of the main table, in real processes and from Java. */
class OneTableTest extends ProcessFixture {
    @BeforeEach
    void writeTables() throws IOException {
        write("class.csv", """
                First name,Last name,Gender,Level,Friends,Keep apart from
                Ann,Lee,F,1,Bob Ray,Ann Fox
                Bob,Ray,M,5,Ann Lee,
                Ann,Fox,F,4,Cy Dunn,
                Cy,Dunn,M,,"Ann Fox, Bob Ray",
                """);
        write("exams.csv", "Student,Exam\ns1,Art\ns1,Law\ns2,Art\ns3,Zoo\n");
        write("times.json", "{\"Art\": 0.0015625999076291919, \"Law\": 12.5, \"Gone\": 3}");
    }

    private Child.Outcome command(String line) throws Exception {
        return run(line.split(" "));
    }

    @Test
    void anAnswerWithTheUsersColumnsVerifies() throws Exception {
        String rules = " -k 2 --balance Gender --friends column:Friends --balance-mean Level --minimize friends";
        command("class.csv --keep-columns -o out.csv" + rules).expectExit(0).expectErr("1 empty cell");
        String verdict =
                command("verify class.csv out.csv" + rules).expectExit(0).out();
        assertTrue(verdict.contains("friends 0") && verdict.contains("balance 0"), verdict);
        command("verify out.csv column:group" + rules).expectExit(0);
    }

    @Test
    void aVertexMayHaveSeveralRowsInSuchAnAnswer() throws Exception {
        command("exams.csv --weights count --keep-columns -o out.csv").expectExit(0);
        assertTrue(command("verify exams.csv out.csv --weights count")
                .expectExit(0)
                .out()
                .contains("spread 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Age,Friends,Split from/Ann,9,Bob,Cy/Bob,8,,/Cy | --friends column:Friends | the column "Split from"
            Guest,Party,RSVP/Ann,2,yes/Bob,1,no/Cy,3,yes        | --weights column:Party   | --where "RSVP"
            Name,Sex/Ann,F/Bob,M/Cy,m                           | --balance Sex            | "M" and "m" look alike
            a.py 2m 3s/b.py 45s | --layout names --weights roster.txt --imbalance any      | a.py is one name
            """)
    void aRosterHidesNothing(String rows, String options, String remark) throws Exception {
        write("roster.txt", rows.replace('/', '\n') + "\n");
        command("roster.txt -k 2 " + options).expectExit(0).expectErr(remark);
    }

    @Test
    void oldTimesServeNewTests() throws Exception {
        command("exams.csv --weights times.json --skip-unknown --default-weight mean")
                .expectExit(0)
                .expectErr("1 unknown name", "rounded to 13 decimal places", "each weighs 6.2507812999538");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class.csv -k 2 --balance Gendr       | the nearest is "Gender"
            class.csv -k 2 --balance-mean Gender | has no mean
            class.csv -k 2 --minimize wishes     | needs --prefer or --avoid or --ranked
            class.csv -k 2 --minimize joy        | no cost named joy
            class.csv --groups sheet:Rooms       | is no workbook
            exams.csv --weights times.json       | --skip-unknown
            c5.col --weights count               | do not come from a table
            """)
    void aMistakeIsNamed(String line, String cause) throws Exception {
        command(line).expectError(2, cause);
    }

    @Test
    void javaReadsTheSameSources() throws Exception {
        RuleFiles rules = GraphFiles.reader().readTable(folder.resolve("class.csv"), "Gender", "Level", "Friends");
        assertEquals("4 vertices, 1 edge", rules.graph().toString().replace("edges", "edge"));
        assertEquals(
                List.of(List.of("Ann Lee", "Ann Fox"), List.of("Bob Ray", "Cy Dunn")), rules.together("column:Gender"));
        assertEquals(
                List.of("Ann Fox", "Bob Ray"), rules.friends("column:Friends").get("Cy Dunn"));
        assertEquals(
                new BigDecimal("2.5"),
                rules.withDefaultWeight("2.5").weights("column:Level").get("Cy Dunn"));
        assertEquals(Map.of("Ann Lee", 1, "Bob Ray", 5, "Ann Fox", 4), rules.pins("column:Level", List.of()));
        assertEquals("F", rules.values("Gender").get("Ann Fox"));
    }
}
