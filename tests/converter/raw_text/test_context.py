import hinshi


def test_context_rules():
    text = "調査も 行った。\nバスで行ってくる。\n"
    lemmas = [
        [
            line.split(",")[6]
            for line in hinshi.analyze(text, rules=rules).split("\n")
            if line.startswith("行っ")
        ]
        for rules in ((), "ipa-context")
    ]
    assert lemmas[1] == ["行う", "行く"] != lemmas[0]
    assert hinshi.analyze("Zzyzx の猫", rules="ipa-context") == hinshi.analyze("Zzyzx の猫")
