import pytest

import hinshi
from support import run, write


@pytest.mark.parametrize("to", ["mecab", "cabocha", "conllu"])
def test_only_lf_ends_a_line_in_the_command_and_the_function(tmp_path, to):
    text = "猫が\r鳴く\r\n犬\r\n"
    output = tmp_path / "out"
    assert run("analyze", write(tmp_path / "a.txt", text), "--to", to, "-o", output).returncode == 0
    result = hinshi.analyze(text, to=to)
    assert result.encode() == output.read_bytes()
    assert result == hinshi.analyze("猫が\r鳴く\n犬\n", to=to)
    assert result.count("# sent_id" if to == "conllu" else "EOS") == 2


def test_a_text_with_only_cr_gets_a_warning():
    with pytest.warns(UserWarning, match="all one sentence"):
        hinshi.analyze("猫\r犬\r")
