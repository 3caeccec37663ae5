"""What every floor uses, with nothing Japanese in it."""
