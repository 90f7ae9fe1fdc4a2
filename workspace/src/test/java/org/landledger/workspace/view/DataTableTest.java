package org.landledger.workspace.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;

class DataTableTest {
    @Test
    void aDownloadHasFullPrecisionAndNoFormula() throws IOException {
        DataTable table = new DataTable("areas", "Areas")
                .textColumn("Stratum")
                .numberColumn("Area", "kha")
                .row(Cell.text("=1+1"), Cell.number(-1234.5678, 1))
                .row(Cell.text("North, wet"), Cell.number(Double.NaN, 1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.writeCsv(out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("Stratum,Area (kha)\n'=1+1,-1234.5678\n\"North, wet\",\n");
        assertThat(table.lines().get(0).cells().get(1).text()).isEqualTo("−1,234.6");
    }

    @Test
    void pagesKeepTheFiltersAndEndAtTheLastRow() {
        Link address = Link.to("inventories", "a/b c?").with("stratum", "x&y=z");
        Pager pager = new Pager(Paged.of(Collections.nCopies(150, ""), 50, 50), address);
        assertThat(pager.previous()).hasToString("/inventories/a%2Fb%20c%3F?stratum=x%26y%3Dz");
        assertThat(pager.last()).isEqualTo(pager.next()).isEqualTo(address.with("offset", 100));
        assertThat(new Pager(Paged.of(Collections.nCopies(150, ""), 100, 50), address).hasNext())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.69|0.69", "0.000123456|0.0001235", "12.5|12.5", "999.99|1,000", "-123456.7|−123,457", "0|0"})
    void aNumberOfAnySizeKeepsFourDigits(double value, String shown) {
        assertThat(Digits.significant(value)).isEqualTo(shown);
    }
}
