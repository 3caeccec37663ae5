from rich.cells import cell_len

from hinshi.support.tables import table


def test_tables_line_up_and_keep_text_as_text():
    lines = table(["word", "n"], [("東京", 1), ("[b]\x1b[2J", 1000)]).split("\n")
    assert len({cell_len(line) for line in lines}) == 1
    assert lines[-1].startswith("[b]\\x1b[2J")
