"""A command hands its options to the public function."""

from hinshi.cli.options import call


def test_an_option_that_is_zero_is_passed_and_one_that_is_left_out_is_not():
    def function(limit=100, rules=(), tell=None):
        return limit, rules, tell

    given = {"limit": 0, "rules": None, "top": 3}
    assert call(function, given, tell=print) == (0, (), print)
